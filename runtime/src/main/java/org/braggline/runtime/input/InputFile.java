package org.braggline.runtime.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.InputException;

/**
 * A file among the inputs, with what its first bytes say.
 *
 * @param root the argument that led to it: a folder, or the file itself
 * @param kinds those that recognise it
 * @param problem why it is reported if no step reads it; empty for a file that is just unrelated
 */
public record InputFile(
    Path path, Path root, long bytes, List<FileKind> kinds, Optional<String> problem) {
  /** Looks at a file. */
  public static InputFile of(Path path, Path root, List<FileKind> known) {
    FileHead head;
    try {
      head = FileHead.of(path);
    } catch (IOException e) {
      return new InputFile(
          path, root, 0, List.of(), Optional.of("cannot be read: " + InputException.explain(e)));
    }
    List<FileKind> kinds = known.stream().filter(kind -> kind.recognises(head)).toList();
    // Hidden files, such as the ._ twins that macOS leaves, borrow the names of real ones.
    boolean hidden = String.valueOf(path.getFileName()).startsWith(".");
    Optional<String> meant =
        known.stream()
            .filter(kind -> !hidden && kind.resembles(head))
            .map(kind -> "is not a " + kind.name())
            .findFirst();
    if (meant.isEmpty() && path.equals(root)) {
      meant = Optional.of("is of no kind that the installed bundles read");
    }
    return new InputFile(
        path,
        root,
        head.size(),
        kinds,
        kinds.isEmpty()
            ? meant.map(problem -> head.size() == 0 ? "is empty" : problem)
            : Optional.empty());
  }

  /** Whether it is of a kind. */
  public boolean is(FileKind kind) {
    return kinds.stream().anyMatch(own -> own.name().equals(kind.name()));
  }

  /** The built-in pipeline that its kind picks. */
  public Optional<String> pipeline() {
    return kinds.stream().flatMap(kind -> kind.pipeline().stream()).findFirst();
  }
}
