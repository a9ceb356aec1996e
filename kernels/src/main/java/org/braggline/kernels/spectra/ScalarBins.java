package org.braggline.kernels.spectra;

/**
 * The loops in plain Java. Each can start at any bin, so the vector form leaves its rest to them.
 */
final class ScalarBins implements Bins {
  @Override
  public Span span(float[] values) {
    return widened(new Span(0, Float.POSITIVE_INFINITY, 0), values, 0);
  }

  @Override
  public int countBelow(float[] values, float limit) {
    return countBelow(values, 0, limit);
  }

  @Override
  public void collect(float[] values, float from, float to, float[] found) {
    collect(values, 0, values.length, from, to, found, 0);
  }

  static Span widened(Span span, float[] values, int first) {
    int count = span.count();
    float least = span.least();
    float most = span.most();
    for (int bin = first; bin < values.length; bin++) {
      float value = values[bin];
      if (isPower(value)) {
        count++;
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
    }
    return new Span(count, least, most);
  }

  static int countBelow(float[] values, int first, float limit) {
    int count = 0;
    for (int bin = first; bin < values.length; bin++) {
      count += values[bin] < limit ? 1 : 0;
    }
    return count;
  }

  /** Adds those of some bins to so many that are found, and returns the new number. */
  static int collect(
      float[] values, int first, int end, float from, float to, float[] found, int before) {
    int count = before;
    for (int bin = first; bin < end && count < found.length; bin++) {
      // The next value overwrites one that does not count, which spares a branch.
      found[count] = values[bin];
      count += (values[bin] >= from ? 1 : 0) & (values[bin] < to ? 1 : 0);
    }
    return count;
  }

  private static boolean isPower(float value) {
    return value > 0 && value < Float.POSITIVE_INFINITY;
  }
}
