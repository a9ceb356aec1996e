package org.braggline.runtime.yaml;

import java.nio.file.Path;
import org.braggline.api.io.InputException;

/**
 * Where a setting was written.
 *
 * @param name a file, a built-in pipeline or a command-line option
 * @param line from 1; 0 where there are no lines
 * @param folder where relative paths start
 */
public record Source(String name, int line, Path folder) {
  /** A mistake at this place. */
  public InputException error(String problem) {
    return new InputException(name + (line > 0 ? ", line " + line : "") + ": " + problem);
  }

  Source atLine(int other) {
    return new Source(name, other, folder);
  }
}
