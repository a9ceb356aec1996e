package org.braggline.api.io;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** An output folder whose files appear whole or not at all. */
@ProviderType
public interface Output {
  /**
   * Writes a file, replacing any of the same name.
   *
   * @param path below the folder, with {@code /} between its parts
   */
  void write(String path, Content content) throws IOException;

  /** Removes a file that an earlier run left and that no longer holds, if there is one. */
  void remove(String path) throws IOException;

  /** The bytes of a file. */
  @FunctionalInterface
  @ConsumerType
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }
}
