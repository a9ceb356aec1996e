package org.braggline.validation;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.braggline.api.table.Archive;

/**
 * One of the two things that are compared.
 *
 * @param label a step, or else a model; empty for all of the run
 */
record Side(Archive run, String label) {
  /** Reads {@code DIR}, {@code DIR LABEL LABEL}, or two of {@code DIR} and {@code DIR:LABEL}. */
  static List<Side> parse(List<String> operands) throws IOException {
    if (operands.size() == 3) {
      Archive run = Results.archive(Path.of(operands.get(0)));
      return List.of(new Side(run, operands.get(1)), new Side(run, operands.get(2)));
    }
    List<Side> sides = new ArrayList<>();
    for (String operand : operands) {
      // A colon in second place is that of a Windows drive.
      int colon = operand.lastIndexOf(':');
      boolean labelled =
          colon > 0
              && !operand.substring(colon).matches(".*[/\\\\].*")
              && !new File(operand).isDirectory();
      sides.add(
          new Side(
              Results.archive(Path.of(labelled ? operand.substring(0, colon) : operand)),
              labelled ? operand.substring(colon + 1) : ""));
    }
    return sides;
  }

  /** How it is shown beside another. */
  String nameBeside(Side other) {
    if (run.equals(other.run) && !label.isEmpty()) {
      return label;
    }
    return run.folder() + (label.isEmpty() ? "" : ":" + label);
  }
}
