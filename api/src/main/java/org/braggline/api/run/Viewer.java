package org.braggline.api.run;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.braggline.api.io.Output;
import org.osgi.annotation.versioning.ConsumerType;

/** Shows an output folder. Register it as a service. */
@ConsumerType
public interface Viewer {
  /** Writes the page of a folder anew, from what the folder holds. */
  void report(Path folder, Output output) throws IOException;

  /**
   * Starts to serve a folder, read-only.
   *
   * @param port 0 for any that is free
   * @param hostNames the names under which it may be asked for, beside the machine's own
   * @throws InputException if it cannot listen there
   */
  Server serve(Path folder, String address, int port, List<String> hostNames) throws IOException;

  /** A server that is running. */
  @ConsumerType
  interface Server extends AutoCloseable {
    /** Where a browser finds it. */
    URI address();

    @Override
    void close();
  }
}
