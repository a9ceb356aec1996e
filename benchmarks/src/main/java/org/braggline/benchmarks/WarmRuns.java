package org.braggline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.braggline.api.run.RunRecord;
import org.braggline.runtime.engine.BatchEngine;
import org.braggline.runtime.engine.Journal;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Container;
import org.braggline.runtime.osgi.Guard;
import org.braggline.runtime.osgi.Installation;
import org.braggline.runtime.run.Request;
import org.braggline.runtime.run.Run;

/**
 * Times whole runs on one thread once the JIT compiler has settled: listing, reading, every step of
 * the pipeline, and writing. Reading the same files is timed beside it, as a yardstick for the
 * machine.
 */
public final class WarmRuns {
  private static final Duration WARM_UP = Duration.ofSeconds(20);
  private static final int RUNS = 21;

  private WarmRuns() {}

  /** Takes a folder of inputs, and optionally a pipeline. */
  public static void main(String[] arguments) throws IOException {
    Path out = Files.createTempDirectory("braggline-benchmark-");
    Request request =
        new Request(
            List.of(Path.of(arguments[0])),
            out,
            Stream.of(arguments).skip(1).findFirst(),
            Optional.empty(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            new Guard(Guard.USUAL.limit(), 1),
            false);
    try (Container container = Container.start(Installation.bundles())) {
      Catalog catalog = container.catalog();
      List<Path> files =
          run(request, catalog).inputs().stream()
              .filter(input -> input.fate() == RunRecord.Fate.USED)
              .map(RunRecord.Input::file)
              .toList();
      long warm = System.nanoTime() + WARM_UP.toNanos();
      while (System.nanoTime() - warm < 0) {
        remove(out);
        run(request, catalog);
      }
      double[] runMs = new double[RUNS];
      double[] readMs = new double[RUNS];
      for (int n = 0; n < RUNS; n++) {
        remove(out);
        long start = System.nanoTime();
        run(request, catalog);
        long middle = System.nanoTime();
        for (Path file : files) {
          Files.readAllBytes(file);
        }
        runMs[n] = (middle - start) / 1e6 / files.size();
        readMs[n] = (System.nanoTime() - middle) / 1e6 / files.size();
      }
      Arrays.sort(runMs);
      Arrays.sort(readMs);
      System.out.printf(
          Locale.ROOT,
          "%d files; median of %d runs: %.1f ms a file (%.1f to %.1f), %.0f times as long as"
              + " reading it%n",
          files.size(),
          RUNS,
          runMs[RUNS / 2],
          runMs[0],
          runMs[RUNS - 1],
          runMs[RUNS / 2] / readMs[RUNS / 2]);
    } finally {
      remove(out);
    }
  }

  /** Each run starts without an output folder, as a first run does. */
  private static void remove(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static RunRecord run(Request request, Catalog catalog) throws IOException {
    return new Run(request, catalog, new Journal(message -> {}))
        .execute(new BatchEngine.Listener() {})
        .orElseThrow(() -> new IOException("nothing usable in " + request.inputs()));
  }
}
