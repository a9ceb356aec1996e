package org.braggline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * Warms up a pipeline, then runs it once for each line of its input and prints the milliseconds for
 * a file. It asks no more of {@link Runner} than the last release's offers, so it times either.
 */
public final class OnRequest {
  private static final Duration MORE_WARM_UP = Duration.ofSeconds(40);

  private OnRequest() {}

  /** Takes a folder of inputs and a pipeline. */
  public static void main(String[] arguments) throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    try (Runner runner = new Runner(Path.of(arguments[0]), Optional.of(arguments[1]), threads)) {
      settle(runner);
      BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
      while (requests.readLine() != null) {
        System.out.println(runner.msPerFile());
      }
    }
  }

  /** Most of the code runs only once a file, so Java's compiler takes a minute in all to settle. */
  static void settle(Runner runner) throws IOException {
    for (long end = System.nanoTime() + MORE_WARM_UP.toNanos(); System.nanoTime() - end < 0; ) {
      runner.msPerFile();
    }
  }
}
