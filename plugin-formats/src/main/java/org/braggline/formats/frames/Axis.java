package org.braggline.formats.frames;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Rising coordinates, as arrays. */
final class Axis {
  private Axis() {}

  /** Some values in order, without those that lie within a tolerance of the one before. */
  static double[] distinct(double[] values, double tolerance) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int kept = 0;
    for (double value : sorted) {
      if (kept == 0 || !(value - sorted[kept - 1] <= tolerance)) {
        sorted[kept++] = value;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }

  /** One axis, with those values of another that it has nothing near. */
  static double[] union(double[] axis, double[] other, double tolerance) {
    return DoubleStream.concat(
            Arrays.stream(axis),
            Arrays.stream(other)
                .filter(value -> Math.abs(axis[nearest(axis, value)] - value) > tolerance))
        .sorted()
        .toArray();
  }

  static int nearest(double[] axis, double value) {
    // Most axes are even, so the place can be guessed.
    int last = axis.length - 1;
    int guess = (int) ((value - axis[0]) / (axis[last] - axis[0]) * last + 0.5);
    if (guess > 0
        && guess < last
        && value - axis[guess - 1] > axis[guess] - value
        && value - axis[guess] <= axis[guess + 1] - value) {
      return guess;
    }
    int found = Arrays.binarySearch(axis, value);
    if (found >= 0) {
      return found;
    }
    int above = -found - 1;
    return above == axis.length || (above > 0 && value - axis[above - 1] <= axis[above] - value)
        ? above - 1
        : above;
  }

  /** It is zero for a single value. */
  static double leastGap(double[] axis) {
    return IntStream.range(1, axis.length).mapToDouble(n -> axis[n] - axis[n - 1]).min().orElse(0);
  }

  static double rounded(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.rint(value * scale) / scale + 0.0;
  }

  static double[] rounded(double[] values, int decimals) {
    return Arrays.stream(values).map(value -> rounded(value, decimals)).toArray();
  }

  static double min(double[] values) {
    return Arrays.stream(values).min().orElse(Double.NaN);
  }

  static double max(double[] values) {
    return Arrays.stream(values).max().orElse(Double.NaN);
  }
}
