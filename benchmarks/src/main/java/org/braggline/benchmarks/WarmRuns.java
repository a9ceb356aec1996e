package org.braggline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.braggline.api.io.InputBytes;

/**
 * Times whole runs in turn with a yardstick for the machine: reading the same files, or another
 * program that prints its milliseconds for each file.
 */
public final class WarmRuns {
  private static final int ROUNDS = 21;

  private WarmRuns() {}

  /**
   * Takes the number of threads, a folder of inputs, and optionally a pipeline and then the other
   * program's command.
   */
  public static void main(String[] arguments) throws IOException {
    List<String> other = Stream.of(arguments).skip(3).toList();
    int threads = Integer.parseInt(arguments[0]);
    try (Runner runner =
        new Runner(
            Path.of(arguments[1]),
            Stream.of(arguments).skip(2).findFirst(),
            threads > 0 ? threads : Runtime.getRuntime().availableProcessors())) {
      OnRequest.settle(runner);
      double[] own = new double[ROUNDS];
      double[] yardstick = new double[ROUNDS];
      double[] ratios = new double[ROUNDS];
      for (int n = 0; n < ROUNDS; n++) {
        own[n] = runner.msPerFile();
        yardstick[n] = other.isEmpty() ? readingMs(runner.files()) : printedMs(other);
        ratios[n] = own[n] / yardstick[n];
      }
      System.out.println(
          runner.files().size() + " files, " + ROUNDS + " rounds: median (lowest to highest)");
      print("Braggline, ms a file", own);
      print((other.isEmpty() ? "Reading" : "The baseline") + ", ms a file", yardstick);
      print("Ratio", ratios);
    }
  }

  /** The time to read a file on one thread, and to unpack it if it is gzipped. */
  static double readingMs(List<Path> files) throws IOException {
    byte[] block = new byte[1 << 16];
    long start = System.nanoTime();
    for (Path file : files) {
      try (InputStream in = InputBytes.open(file)) {
        while (in.read(block) >= 0) {
          // Only the time counts.
        }
      }
    }
    return (System.nanoTime() - start) / 1e6 / files.size();
  }

  /** Prints that time, from several passes. */
  static void printReading(List<Path> files) throws IOException {
    double[] passes = new double[ROUNDS];
    for (int n = 0; n < ROUNDS; n++) {
      passes[n] = readingMs(files);
    }
    print("Reading each of " + files.size() + " files, ms", passes);
  }

  private static double printedMs(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    return Double.parseDouble(
        new String(process.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .reduce((earlier, later) -> later)
            .orElseThrow(() -> new IOException(command + " printed nothing")));
  }

  static void print(String what, double[] values) {
    Arrays.sort(values);
    System.out.printf(
        Locale.ROOT,
        "%-24s %6.2f (%.2f to %.2f)%n",
        what,
        values[values.length / 2],
        values[0],
        values[values.length - 1]);
  }
}
