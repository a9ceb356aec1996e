package org.braggline.qc;

import java.util.Arrays;

/**
 * Hildebrand and Sekhon's set: the most of the lowest values whose variance is at most their mean
 * squared over N.
 *
 * <p>Sorting all values would take most of the time of the quality rules. So they are summed in
 * narrow classes, the set grows by whole classes, and only the class in which it ends is sorted.
 */
final class WhiteSet {
  /**
   * The bits of a positive float rise with its value. Without this many, an octave has 16 classes.
   */
  private static final int FINE_BITS = 19;

  /** The last class takes all that lie 36 dB above the lowest value. */
  private static final int CLASSES = 192;

  private final double most;
  private final int values;
  private int count;
  private double sum;
  private double squares;
  private double mean = Double.NaN;

  private WhiteSet(int values, double averages) {
    this.values = values;
    most = 1 + 1 / averages;
  }

  /**
   * The mean of that set among the first values, which are positive. Without one, it is their lower
   * quartile.
   */
  static double level(float[] power, int values, double averages) {
    int lowest = Integer.MAX_VALUE;
    for (int n = 0; n < values; n++) {
      lowest = Math.min(lowest, Float.floatToRawIntBits(power[n]));
    }
    int[] counts = new int[CLASSES];
    double[] sums = new double[2 * CLASSES];
    for (int n = 0; n < values; n++) {
      double value = power[n];
      int own = classOf(power[n], lowest);
      counts[own]++;
      sums[2 * own] += value;
      sums[2 * own + 1] += value * value;
    }
    WhiteSet growing = new WhiteSet(values, averages);
    int last = -1;
    for (int own = 0; own < CLASSES - 1; own++) {
      last = growing.add(counts[own], sums[2 * own], sums[2 * own + 1]) ? own : last;
    }
    WhiteSet set = new WhiteSet(values, averages);
    for (int own = 0; own <= last; own++) {
      set.add(counts[own], sums[2 * own], sums[2 * own + 1]);
    }
    float[] next =
        last < 0
            ? Arrays.copyOf(power, values)
            : ofClass(power, values, lowest, last + 1, counts[last + 1]);
    Arrays.sort(next);
    for (double value : next) {
      set.add(1, value, value * value);
    }
    return Double.isNaN(set.mean) ? next[values / 4] : set.mean;
  }

  /**
   * Returns whether the values so far are white. A few always look so, so under a quarter are not
   * believed.
   */
  private boolean add(int more, double theirSum, double theirSquares) {
    count += more;
    sum += theirSum;
    squares += theirSquares;
    boolean white = 4 * count > values && count * squares <= sum * sum * most;
    if (white && more > 0) {
      mean = sum / count;
    }
    return white;
  }

  private static float[] ofClass(float[] power, int values, int lowest, int wanted, int count) {
    float[] found = new float[count];
    for (int n = 0, at = 0; at < count && n < values; n++) {
      if (classOf(power[n], lowest) == wanted) {
        found[at++] = power[n];
      }
    }
    return found;
  }

  private static int classOf(float value, int lowest) {
    return Math.min(CLASSES - 1, (Float.floatToRawIntBits(value) - lowest) >>> FINE_BITS);
  }
}
