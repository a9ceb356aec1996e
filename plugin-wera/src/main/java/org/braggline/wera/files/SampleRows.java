package org.braggline.wera.files;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * The samples of an acquisition while they are read. They are too many for the processor's cache,
 * so a row is made only when it is about to be filled, and is tallied while it is still at hand.
 */
final class SampleRows {
  /** So many chirps, spread over a file, tell its power. */
  static final int CHIRPS_FOR_POWER = 32;

  private static final float[] NONE = {};

  private final float[][][] samples;
  private final float[][] sizes;
  private final double[][] changes;

  SampleRows(int ranges, int antennas, int chirps) {
    samples = new float[ranges][antennas][];
    Stream.of(samples).forEach(range -> Arrays.fill(range, NONE));
    sizes = new float[antennas][2 * chirps];
    changes = new double[antennas][ranges];
  }

  /** The row of a range and an antenna, with I and Q in turn. */
  float[] row(int range, int antenna) {
    if (samples[range][antenna].length == 0) {
      samples[range][antenna] = new float[sizes[antenna].length];
    }
    return samples[range][antenna];
  }

  /** All rows, by range and antenna. */
  float[][][] all() {
    for (int range = 0; range < samples.length; range++) {
      for (int antenna = 0; antenna < sizes.length; antenna++) {
        samples[range][antenna] = row(range, antenna);
      }
    }
    return samples;
  }

  /** Adds some chirps of a row to {@link #sizes} and {@link #changes}, once they are read. */
  void tally(int range, int antenna, int firstChirp, int chirps) {
    float[] row = samples[range][antenna];
    float[] sum = sizes[antenna];
    for (int at = 2 * firstChirp, end = 2 * (firstChirp + chirps); at < end; at++) {
      sum[at] += Math.abs(row[at]);
    }
    changes[antenna][range] = change(row, chirps, n -> firstChirp + n);
  }

  /**
   * The sum of an antenna's absolute values over all ranges. A NaN or a large sample shows in it.
   */
  float[] sizes(int antenna) {
    return sizes[antenna];
  }

  /** By range, the power of the change between the chirps that were last tallied. */
  double[] changes(int antenna) {
    return changes[antenna];
  }

  /** The same for only some chirps. */
  double[] changes(int antenna, int[] chirps) {
    return Stream.of(samples)
        .mapToDouble(range -> change(range[antenna], chirps.length, n -> chirps[n]))
        .toArray();
  }

  private static double change(float[] row, int chirps, IntUnaryOperator chirp) {
    int stride = Math.max(1, chirps / CHIRPS_FOR_POWER);
    double power = 0;
    for (int n = stride; n < chirps; n += stride) {
      int at = 2 * chirp.applyAsInt(n);
      int before = 2 * chirp.applyAsInt(n - stride);
      double i = row[at] - row[before];
      double q = row[at + 1] - row[before + 1];
      power += i * i + q * q;
    }
    return power;
  }
}
