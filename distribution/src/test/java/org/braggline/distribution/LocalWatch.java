package org.braggline.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.braggline.runtime.journal.Journal;
import org.braggline.runtime.live.Watch;
import org.braggline.runtime.osgi.Container;
import org.braggline.runtime.osgi.Guard;
import org.braggline.runtime.osgi.Installation;
import org.braggline.runtime.run.Request;

/** A watch in this process, so that its class loaders, threads and heap can be looked at. */
final class LocalWatch implements AutoCloseable {
  private final Container container;
  private final Watch watch;
  private final FutureTask<Boolean> running;
  private final Path staged;

  LocalWatch(Watcher folders, String pipeline, Consumer<String> console) throws IOException {
    staged = folders.in.resolveSibling("on its way");
    container = Container.start(Installation.bundles());
    watch =
        new Watch(
            new Request(
                List.of(folders.in),
                folders.out,
                Optional.of(pipeline),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Guard.USUAL,
                false),
            new Watch.Timing(Duration.ofMillis(2), Duration.ZERO),
            Optional.of(folders.plugins),
            container,
            new Journal(console));
    running =
        new FutureTask<>(
            () -> {
              watch.run(() -> {}, catalog -> {});
              return true;
            });
    new Thread(running).start();
  }

  /** Copies a file so that it appears whole. */
  void put(Path file, Path place) throws IOException {
    Files.move(Files.copy(file, staged), place, StandardCopyOption.ATOMIC_MOVE);
  }

  /** The least of a few readings, as jobs may still be at work. */
  static long heapInUse() throws InterruptedException {
    long least = Long.MAX_VALUE;
    for (int reading = 0; reading < 12; reading++) {
      Thread.sleep(200);
      System.gc();
      least =
          Math.min(least, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
    return least;
  }

  @Override
  public void close() throws ExecutionException, IOException {
    try (container) {
      watch.stop();
      running.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
