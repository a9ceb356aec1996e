package org.braggline.current;

import org.braggline.api.data.Spread;

/** The uncertainty of a radial that is the mean of direction-finding solutions. */
final class MeanError {
  private MeanError() {}

  /**
   * The error of a mean of solutions that scatter like those around them. It is never below what
   * the size of a bin allows, and is a whole bin where there is no scatter to measure.
   */
  static double mps(Spread around, int averaged, double resolutionMps) {
    return Math.max(
        around.standardError() * Math.sqrt((double) around.count() / averaged),
        resolutionMps / Math.sqrt(around.count() > 1 ? 12 : 1));
  }
}
