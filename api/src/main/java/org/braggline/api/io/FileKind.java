package org.braggline.api.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.braggline.api.data.Position;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind of file that a bundle knows. Register it as a service for {@code inspect} to use it. */
@ConsumerType
public interface FileKind {
  /** What users call it, such as "WERA recording". */
  String name();

  /** Whether the content is of this kind, whatever the file is called. It may still be damaged. */
  boolean recognises(FileHead head);

  /**
   * Whether a file that nobody recognises was probably meant to be of this kind, say by its name.
   * Such a file is reported, where an unrelated one is passed over.
   */
  default boolean resembles(FileHead head) {
    return false;
  }

  /**
   * Whether the file has all that its header announces. {@code watch} gives one that has not more
   * time to arrive. A format whose scan refuses a short file need not say so here.
   */
  default boolean isWhole(Path file) throws IOException {
    return true;
  }

  /** The built-in pipeline that this kind of input picks when the user names none. */
  default Optional<String> pipeline() {
    return Optional.empty();
  }

  /**
   * What the file holds, for a person to read.
   *
   * @throws InputException if the file is damaged
   */
  List<Fact> describe(Path file) throws IOException;

  /**
   * The points in the file, if it can serve as a grid.
   *
   * @throws InputException if the file is damaged
   */
  default List<Position> points(Path file) throws IOException {
    return List.of();
  }

  /** One line of a description. */
  record Fact(String label, String value) {}
}
