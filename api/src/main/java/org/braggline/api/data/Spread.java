package org.braggline.api.data;

/**
 * How some values scatter.
 *
 * @param deviation their population standard deviation
 */
public record Spread(int count, double deviation, double min, double max) {
  /** The spread of one value or more. */
  public static Spread of(double[] values) {
    double sum = 0;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      sum += value;
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    double squares = 0;
    for (double value : values) {
      squares += (value - sum / values.length) * (value - sum / values.length);
    }
    return new Spread(values.length, Math.sqrt(squares / values.length), min, max);
  }

  /** The standard error of their mean; zero for a single value. */
  public double standardError() {
    return count > 1 ? deviation / Math.sqrt(count - 1.0) : 0;
  }
}
