package org.braggline.api.step;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.braggline.api.data.Field;
import org.braggline.api.io.FileKind;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Turns files into fields. The engine first scans every file, then has the parts grouped into
 * acquisitions, and then reads those in time order.
 *
 * @param <O> what it yields
 */
@ConsumerType
public non-sealed interface ReadStep<O extends Field> extends Step {
  /** The files that this step reads. */
  FileKind kind();

  Class<O> output();

  /**
   * Tells which stations and times a file holds, as cheaply as the format allows.
   *
   * @throws InputException if the file is damaged; it is then skipped
   */
  List<Part> scan(Path file, ReadContext context) throws IOException;

  /**
   * Groups parts into acquisitions, each of which takes the time of its first part. By default,
   * parts of the same time go together. One that is left out is passed over, and one may serve in
   * more than one acquisition.
   *
   * @param parts all those of one station, by time and then by path
   */
  default List<List<Part>> group(List<Part> parts, ReadContext context) {
    return List.copyOf(
        parts.stream()
            .collect(Collectors.groupingBy(Part::time, TreeMap::new, Collectors.toList()))
            .values());
  }

  /**
   * Whether an acquisition has all its parts. {@code watch} holds back a station's newest one while
   * it has not.
   */
  default boolean isComplete(List<Part> parts, ReadContext context) throws IOException {
    return true;
  }

  /**
   * Tells {@code braggline init} which of a station's files are at hand, and which of its keys
   * cannot be done without.
   *
   * @param part the station's first
   * @param nearby the other files among the inputs and beside it
   */
  default List<SiteHint> hints(Part part, List<Path> nearby) throws IOException {
    return List.of();
  }

  /**
   * Reads one acquisition. The result has the station and the time of the first part.
   *
   * @return nothing if every file had to be skipped
   * @throws InputException if none of the files can be used
   */
  Optional<O> read(List<Part> parts, ReadContext context) throws IOException;
}
