package org.braggline.qc;

import java.util.Arrays;
import org.braggline.api.data.Noise;
import org.braggline.api.data.Spectrum;

/**
 * Rule 1: the noise level by Hildebrand and Sekhon (1974). The noise is the largest set of lowest
 * bins that scatter no more than white noise averaged N times: variance ≤ mean²/N.
 *
 * <p>Windows, overlap and interpolation change N, and imported spectra do not state it. So N is
 * measured from the spectrum's own scatter, and a stated N serves only as an upper limit.
 */
final class NoiseFloor {
  private static final int FEWEST_BINS = 16;

  /** Bins this far apart are independent under the usual windows. */
  private static final int INDEPENDENT_LAG = 3;

  private static final int CONTRAST_CLASSES = 512;
  private static final double MEDIAN_OF_HALF_NORMAL = 0.6745;

  private NoiseFloor() {}

  static Verdict<Noise> of(Spectrum spectrum) {
    float[] power = spectrum.toArray();
    double averages =
        Math.min(measuredAverages(power), spectrum.averages().orElse(Double.POSITIVE_INFINITY));
    int valid = 0;
    for (float value : power) {
      if (value > 0 && value < Float.POSITIVE_INFINITY) {
        power[valid++] = value;
      }
    }
    if (valid < FEWEST_BINS) {
      return new Verdict.Rejected<>(Rule.NO_NOISE_LEVEL, valid + " bins");
    }
    return new Verdict.Accepted<>(new Noise(WhiteSet.level(power, valid, averages), averages));
  }

  /**
   * For two independent bins of equal mean, the contrast (a − b)/(a + b) has the variance 1/(2N +
   * 1) whatever that mean is. Its median size ignores the minority of bins on a peak's flank.
   */
  private static double measuredAverages(float[] power) {
    int[] classes = new int[CONTRAST_CLASSES + 1];
    int pairs = 0;
    // The divisions have a loop of their own, so that they are vectorised.
    float[] contrasts =
        Arrays.copyOfRange(power, Math.min(power.length, INDEPENDENT_LAG), power.length);
    for (int bin = 0; bin < contrasts.length; bin++) {
      float a = contrasts[bin];
      float b = power[bin];
      contrasts[bin] = Math.abs(a - b) / (a + b) * CONTRAST_CLASSES;
    }
    for (int bin = 0; bin < contrasts.length; bin++) {
      if (power[bin] > 0 && power[bin + INDEPENDENT_LAG] > 0) {
        classes[(int) contrasts[bin]]++;
        pairs++;
      }
    }
    int median = 0;
    for (int seen = classes[0]; 2 * seen < pairs; seen += classes[median]) {
      median++;
    }
    double deviation = (median + 0.5) / CONTRAST_CLASSES / MEDIAN_OF_HALF_NORMAL;
    return Math.max(1, 0.5 / (deviation * deviation));
  }
}
