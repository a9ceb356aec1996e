package org.braggline.qc;

import java.util.Arrays;
import org.braggline.kernels.spectra.Bins;

/**
 * Hildebrand and Sekhon's set: the most of the lowest values whose variance is at most their mean
 * squared over N.
 *
 * <p>Sorting all values would take most of the time of the quality rules. So they are summed in
 * narrow classes, the set grows by whole classes, and only the class in which it ends is sorted. It
 * is a workspace for one thread.
 */
final class WhiteSet {
  /**
   * The bits of a positive float rise with its value. Without this many, an octave has 16 classes.
   */
  private static final int FINE_BITS = 19;

  /** The last class takes all that lie 36 dB above the lowest value. */
  private static final int CLASSES = 192;

  /** By class: first of its own values, and then of all up to it. */
  private final int[] counts = new int[CLASSES];

  private final double[] sums = new double[CLASSES];
  private final double[] squares = new double[CLASSES];
  private final Bins bins;

  WhiteSet(Bins bins) {
    this.bins = bins;
  }

  /**
   * The mean of that set among some powers, with NaN for none. Without one, it is their lower
   * quartile.
   */
  double level(float[] power, Bins.Span valid, double averages) {
    int values = valid.count();
    int lowest = Float.floatToRawIntBits(valid.least());
    addUp(power, lowest);
    double most = 1 + 1 / averages;
    int last = CLASSES - 2;
    while (last >= 0 && !isWhite(counts[last], sums[last], squares[last], values, most)) {
      last--;
    }
    int count = last < 0 ? 0 : counts[last];
    double sum = last < 0 ? 0 : sums[last];
    double squared = last < 0 ? 0 : squares[last];
    double mean = sum / count;
    float[] next = new float[(last < 0 ? values : counts[last + 1]) - count];
    bins.collect(
        power, start(last + 1, lowest), start(last < 0 ? CLASSES : last + 2, lowest), next);
    Arrays.sort(next);
    for (double value : next) {
      count++;
      sum += value;
      squared += value * value;
      mean = isWhite(count, sum, squared, values, most) ? sum / count : mean;
    }
    return Double.isNaN(mean) ? next[values / 4] : mean;
  }

  private void addUp(float[] power, int lowest) {
    Arrays.fill(counts, 0);
    Arrays.fill(sums, 0);
    Arrays.fill(squares, 0);
    for (float value : power) {
      if (!Float.isNaN(value)) {
        int own = Math.min(CLASSES - 1, (Float.floatToRawIntBits(value) - lowest) >>> FINE_BITS);
        counts[own]++;
        sums[own] += value;
        squares[own] += (double) value * value;
      }
    }
    int count = 0;
    double sum = 0;
    double squared = 0;
    for (int own = 0; own < CLASSES; own++) {
      count += counts[own];
      sum += sums[own];
      squared += squares[own];
      counts[own] = count;
      sums[own] = sum;
      squares[own] = squared;
    }
  }

  /** A few values always look white, so under a quarter of all are not believed. */
  private static boolean isWhite(int count, double sum, double squares, int all, double most) {
    return 4 * count > all && count * squares <= sum * sum * most;
  }

  /** The least value of a class. */
  private static float start(int own, int lowest) {
    long bits = lowest + ((long) own << FINE_BITS);
    return own == CLASSES || bits > Float.floatToRawIntBits(Float.MAX_VALUE)
        ? Float.POSITIVE_INFINITY
        : Float.intBitsToFloat((int) bits);
  }
}
