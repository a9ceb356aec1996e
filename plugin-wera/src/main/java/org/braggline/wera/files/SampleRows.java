package org.braggline.wera.files;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The samples of an acquisition while they are read. They are too many for the processor's cache,
 * so a row is made only when it is about to be filled, and is tallied while it is still at hand.
 */
final class SampleRows {
  private static final float[] NONE = {};

  private final float[][][] samples;
  private final float[][] sizes;

  SampleRows(int ranges, int antennas, int chirps) {
    samples = new float[ranges][antennas][];
    Stream.of(samples).forEach(range -> Arrays.fill(range, NONE));
    sizes = new float[antennas][2 * chirps];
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

  /** Adds some chirps of a row to {@link #sizes}, once they are read. */
  void tally(int range, int antenna, int firstChirp, int chirps) {
    float[] row = samples[range][antenna];
    float[] sum = sizes[antenna];
    for (int at = 2 * firstChirp, end = 2 * (firstChirp + chirps); at < end; at++) {
      sum[at] += Math.abs(row[at]);
    }
  }

  /**
   * The sum of an antenna's absolute values over all ranges. A NaN or a large sample shows in it.
   */
  float[] sizes(int antenna) {
    return sizes[antenna];
  }
}
