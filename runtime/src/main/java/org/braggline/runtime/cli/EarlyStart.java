package org.braggline.runtime.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.braggline.runtime.osgi.Container;
import org.braggline.runtime.osgi.Installation;
import org.jspecify.annotations.Nullable;

/** Felix, started on another thread while the command line is still being read. */
final class EarlyStart {
  private @Nullable FutureTask<Container> started;

  void begin() {
    started = new FutureTask<>(() -> Container.start(Installation.bundles()));
    new Thread(started, "braggline-start").start();
  }

  /** The framework that was started early, or else a new one. */
  Container take() throws IOException {
    FutureTask<Container> task = started;
    started = null;
    try {
      return task == null ? Container.start(Installation.bundles()) : task.get();
    } catch (ExecutionException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  /** Stops it if the command did not get as far as needing it. */
  void discard() {
    try {
      if (started != null) {
        take().close();
      }
    } catch (IOException e) {
      // Nothing depended on it.
    }
  }
}
