package org.braggline.qc;

import org.braggline.api.data.Noise;
import org.braggline.api.data.Spectrum;
import org.braggline.kernels.spectra.Bins;

/**
 * Rule 1: the noise level by Hildebrand and Sekhon (1974). The noise is the largest set of lowest
 * bins that scatter no more than white noise averaged N times: variance ≤ mean²/N.
 *
 * <p>Windows, overlap and interpolation change N, and imported spectra do not state it. So N is
 * measured from the spectrum's own scatter, and a stated N serves only as an upper limit.
 *
 * <p>It is a workspace for one thread.
 */
final class NoiseFloor {
  private static final Bins BINS = Bins.fastest();

  private static final int FEWEST_BINS = 16;

  /** Bins this far apart are independent under the usual windows. */
  private static final int INDEPENDENT_LAG = 3;

  private static final int CONTRAST_CLASSES = 512;
  private static final double MEDIAN_OF_HALF_NORMAL = 0.6745;

  private final WhiteSet white = new WhiteSet(BINS);
  private float[] contrasts = new float[0];

  Verdict<Noise> of(Spectrum spectrum) {
    float[] power = spectrum.toArray();
    Bins.Span valid = BINS.span(power);
    if (valid.count() < FEWEST_BINS) {
      return new Verdict.Rejected<>(Rule.NO_NOISE_LEVEL, valid.count() + " bins");
    }
    for (int bin = 0; valid.count() < power.length && bin < power.length; bin++) {
      power[bin] = power[bin] > 0 && power[bin] < Float.POSITIVE_INFINITY ? power[bin] : Float.NaN;
    }
    double averages =
        Math.min(measuredAverages(power), spectrum.averages().orElse(Double.POSITIVE_INFINITY));
    return new Verdict.Accepted<>(new Noise(white.level(power, valid, averages), averages));
  }

  /**
   * For two independent bins of equal mean, the contrast (a − b)/(a + b) has the variance 1/(2N +
   * 1) whatever that mean is. Its median size ignores the minority of bins on a peak's flank.
   */
  private double measuredAverages(float[] power) {
    if (contrasts.length != power.length - INDEPENDENT_LAG) {
      contrasts = new float[power.length - INDEPENDENT_LAG];
    }
    // With both at the same index, the loop is vectorised.
    System.arraycopy(power, INDEPENDENT_LAG, contrasts, 0, contrasts.length);
    for (int bin = 0; bin < contrasts.length; bin++) {
      float a = contrasts[bin];
      float b = power[bin];
      contrasts[bin] = Math.abs(a - b) / (a + b) * CONTRAST_CLASSES;
    }
    int pairs = BINS.countBelow(contrasts, Float.POSITIVE_INFINITY);
    // The median's class is found by halving.
    int median = 0;
    for (int step = CONTRAST_CLASSES / 2; step > 0; step /= 2) {
      median += 2 * BINS.countBelow(contrasts, (float) (median + step)) < pairs ? step : 0;
    }
    double deviation = (median + 0.5) / CONTRAST_CLASSES / MEDIAN_OF_HALF_NORMAL;
    return Math.max(1, 0.5 / (deviation * deviation));
  }
}
