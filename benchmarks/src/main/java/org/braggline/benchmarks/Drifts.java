package org.braggline.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.braggline.results.ResultFolder;
import org.braggline.runtime.cli.Main;

/**
 * Times {@code braggline drift} in turn with warm runs of the pipeline {@code radials}. Each drift
 * is the whole command: it starts a Felix of its own, whose bundles the JIT compiler has not seen.
 */
public final class Drifts {
  private static final int ROUNDS = 5;

  private static final int HOURS = 24;

  private Drifts() {}

  /** Takes a folder of radials, an output folder with their filled maps, a place and a time. */
  public static void main(String[] arguments) throws IOException {
    String[] command = {
      "drift",
      arguments[1],
      "--at",
      arguments[2],
      "--start",
      arguments[3],
      "--hours",
      String.valueOf(HOURS),
      "--particles",
      "10000",
      "--out",
      arguments[1]
    };
    int threads = Runtime.getRuntime().availableProcessors();
    try (Runner radials = new Runner(Path.of(arguments[0]), Optional.of("radials"), threads)) {
      double[] driftS = new double[ROUNDS];
      double[] radialsS = new double[ROUNDS];
      double[] ratios = new double[ROUNDS];
      for (int n = 0; n < ROUNDS; n++) {
        driftS[n] = seconds(command);
        radialsS[n] = radials.msPerFile() * radials.files().size() / 1e3;
        ratios[n] = driftS[n] / radialsS[n];
      }
      WarmRuns.print("Drift, s", driftS);
      WarmRuns.print("The pipeline radials, s", radialsS);
      WarmRuns.print("Ratio", ratios);
    }
    Instant start = Instant.parse(arguments[3]);
    WarmRuns.printReading(
        new ResultFolder(Path.of(arguments[1]))
                .tables("filled-currents")
                .subMap(start, true, start.plus(Duration.ofHours(HOURS)), true)
                .values()
                .stream()
                .flatMap(List::stream)
                .toList());
  }

  private static double seconds(String[] command) throws IOException {
    StringWriter said = new StringWriter();
    long start = System.nanoTime();
    if (Main.run(new PrintWriter(said), new PrintWriter(said), false, command) != 0) {
      throw new IOException(said.toString());
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
