package org.braggline.api.run;

import java.io.IOException;
import java.nio.file.Path;
import org.braggline.api.io.Output;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Writes a file about a run as a whole. Every such service is called when a run ends, and by a
 * watch now and then.
 */
@ConsumerType
public interface RunWriter {
  /**
   * Writes the file.
   *
   * @param folder the output folder, to read from
   */
  void write(RunRecord run, Path folder, Output output) throws IOException;

  /**
   * Is called instead when nothing came of a run. Whatever the folder holds is an earlier run's,
   * and must stay.
   */
  default void writeWithoutResults(RunRecord run, Path folder, Output output) throws IOException {}
}
