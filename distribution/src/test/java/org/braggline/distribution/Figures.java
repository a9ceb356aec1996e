package org.braggline.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Statistics of errors. Each figure is printed, as docs/accuracy.md quotes them. */
final class Figures {
  private Figures() {}

  static <T> double rms(String label, List<T> rows, ToDoubleFunction<T> error) {
    return show(
        label + ", RMS",
        rows.size(),
        Math.sqrt(
            rows.stream()
                .mapToDouble(row -> Math.pow(error.applyAsDouble(row), 2))
                .average()
                .orElseThrow()));
  }

  /** The median size of the errors. One that is missing counts as the largest. */
  static <T> double median(String label, List<T> rows, ToDoubleFunction<T> error) {
    return show(
        label + ", median",
        rows.size(),
        median(rows.stream().mapToDouble(row -> Math.abs(error.applyAsDouble(row))).toArray()));
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static double show(String label, int count, double value) {
    System.out.printf(Locale.ROOT, "figure: %s: %.5f (n = %d)%n", label, value, count);
    return value;
  }
}
