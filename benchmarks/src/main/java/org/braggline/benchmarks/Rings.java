package org.braggline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.braggline.api.data.Products;

/**
 * Times the waves of a SeaSonde on one thread, as the difference between runs with and without
 * them.
 */
public final class Rings {
  private static final int ROUNDS = 9;

  private Rings() {}

  /** Takes a folder of cross-spectra, and the pipeline without its steps for waves. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    try (Runner with = new Runner(folder, Optional.empty(), 1);
        Runner off =
            new Runner(
                folder,
                Optional.empty(),
                Optional.empty(),
                List.of("ring-waves.enabled=false"),
                1);
        Runner without = new Runner(folder, Optional.of(arguments[1]), 1)) {
      long rings = with.run().rows().getOrDefault(Products.RING_WAVES.name(), 0L);
      double[] whole = new double[ROUNDS];
      double[] each = new double[ROUNDS];
      double[] ratios = new double[ROUNDS];
      for (int n = 0; n < ROUNDS; n++) {
        double offMs = off.msPerFile();
        whole[n] = with.msPerFile();
        each[n] = (whole[n] - offMs) * with.files().size() / rings;
        ratios[n] = offMs / without.msPerFile();
      }
      WarmRuns.print("With waves, ms a file", whole);
      WarmRuns.printReading(with.files());
      WarmRuns.print("Each of " + rings + " rings, ms", each);
      WarmRuns.print("Turned off, over absent", ratios);
    }
  }
}
