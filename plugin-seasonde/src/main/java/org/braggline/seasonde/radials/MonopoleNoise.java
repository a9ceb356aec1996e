package org.braggline.seasonde.radials;

import org.braggline.api.data.CrossSpectra;
import org.braggline.api.data.DopplerAxis;

/** The monopole's noise floor: the mean of the bins well outside the sea echo, less any spikes. */
final class MonopoleNoise {
  /** The sea echo has faded this far beyond the Bragg lines. */
  private static final double CLEARANCE_HZ = 0.37;

  /** A slow sweep leaves nothing that far out, so at least the outermost bins are taken. */
  private static final double OUTERMOST = 0.85;

  private static final double SPIKE_DEVIATIONS = 4;

  private MonopoleNoise() {}

  /** The noise power in a bin; NaN if no bin has a value. */
  static double of(CrossSpectra.Ring ring, CrossSpectra.Scale scale) {
    DopplerAxis axis = scale.axis();
    double edgeHz = Math.min(scale.braggHz() + CLEARANCE_HZ, -OUTERMOST * axis.firstHz());
    double ceiling = Double.POSITIVE_INFINITY;
    double mean = Double.NaN;
    for (int pass = 0; pass < 2; pass++) {
      double sum = 0;
      double squares = 0;
      int count = 0;
      for (int index = 0; index < axis.bins(); index += 2) {
        double power = ring.power(2, index);
        if (Math.abs(axis.hz(index)) > edgeHz && Double.isFinite(power) && power <= ceiling) {
          sum += power;
          squares += power * power;
          count++;
        }
      }
      mean = sum / count;
      ceiling =
          mean * (1 + 1e-9)
              + SPIKE_DEVIATIONS * Math.sqrt(Math.max(0, squares / count - mean * mean));
    }
    return mean;
  }
}
