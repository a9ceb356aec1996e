package org.braggline.api.io;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.braggline.api.data.Position;
import org.braggline.api.data.Reference;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of file with a buoy's or a model's waves or wind. Register it as a service for {@code
 * validate} to use it.
 */
@ConsumerType
public interface ReferenceKind extends FileKind {
  /**
   * Gives each place and time in a file to a consumer.
   *
   * @throws InputException if the file is damaged
   */
  void read(Path file, Consumer<Reference> each) throws IOException;

  @Override
  default List<Fact> describe(Path file) throws IOException {
    NavigableSet<Instant> times = new TreeSet<>();
    Set<Optional<Position>> places = new HashSet<>();
    Set<String> holds = new TreeSet<>();
    read(
        file,
        reference -> {
          times.add(reference.time());
          places.add(reference.position());
          holds.addAll(reference.values().keySet());
          if (!reference.spectrum().isEmpty()) {
            holds.add("spectra of " + reference.spectrum().size() + " frequencies");
          }
        });
    return List.of(
        new Fact(
            "times",
            times.size()
                + (times.isEmpty() ? "" : ", from " + times.first() + " to " + times.last())),
        new Fact(
            "places",
            places.size() != 1
                ? Integer.toString(places.size())
                : places
                    .iterator()
                    .next()
                    .map(
                        place ->
                            NumberText.show(place.latDeg(), 4)
                                + ", "
                                + NumberText.show(place.lonDeg(), 4))
                    .orElse("not stated")),
        new Fact("holds", String.join(", ", holds)));
  }
}
