package org.braggline.qc;

import java.util.function.IntPredicate;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Estimate;
import org.braggline.api.data.Noise;
import org.braggline.api.data.Peak;
import org.braggline.api.data.Spectrum;

/** A spectrum above its noise, and the measurements of a peak in it. */
record Signal(Spectrum spectrum, Noise noise) {
  /** A window makes neighbouring bins share their errors: about this many act as one. */
  private static final double BINS_PER_SAMPLE = 1.9;

  private static final double WIDTH_OF_GAUSSIAN = 2 * Math.sqrt(2 * Math.log(2));

  /** A peak of five points reaches this many bins to each side of its top. */
  static final int HALF_PEAK = 2;

  /** Bins from one to another, both included. */
  record Span(int from, int to) {
    static Span around(int bin, int reach) {
      return new Span(bin - reach, bin + reach);
    }
  }

  DopplerAxis axis() {
    return spectrum.axis();
  }

  /** The same with some bins blanked. */
  Signal without(IntPredicate blanked) {
    float[] power = spectrum.toArray();
    for (int bin = 0; bin < power.length; bin++) {
      power[bin] = blanked.test(bin) ? Float.NaN : power[bin];
    }
    return new Signal(
        new Spectrum(
            spectrum.cell(), spectrum.axis(), power, spectrum.averages(), spectrum.quality()),
        noise);
  }

  /** The power that lies so many dB above the noise. */
  double threshold(double db) {
    return noise.level() * Math.pow(10, db / 10);
  }

  /**
   * The unbroken run of bins about a top that are above a tenth of it, no further out than a reach.
   */
  Span aboveATenth(int top, int reach) {
    double floor = excess(top) / 10;
    int from = top;
    int to = top;
    while (top - from < reach && excess(from - 1) > floor) {
      from--;
    }
    while (to - top < reach && excess(to + 1) > floor) {
      to++;
    }
    return new Span(from, to);
  }

  /** Measures a peak: its centroid over some bins, and its energy in the five at its top. */
  Peak peak(int top, Span centroidBins) {
    return new Peak(
        centroid(centroidBins),
        energy(Span.around(top, HALF_PEAK)),
        10 * Math.log10(spectrum.power(top) / noise.level()));
  }

  /**
   * The half-power width of the Gaussian that fits some bins; infinite if they do not curve down.
   * It is a parabola in the logarithm, weighted by the squared power so that it matches a
   * least-squares fit to the powers themselves (Guo 2011).
   */
  double gaussianWidthHz(Span bins) {
    double middle = (bins.from() + bins.to()) / 2.0;
    double[] moments = new double[5];
    double[] logs = new double[3];
    for (int bin = bins.from(); bin <= bins.to(); bin++) {
      double power = spectrum.power(bin) / noise.level();
      if (power > 0) {
        double term = power * power;
        double log = Math.log(power);
        for (int order = 0; order < moments.length; order++) {
          moments[order] += term;
          if (order < logs.length) {
            logs[order] += term * log;
          }
          term *= bin - middle;
        }
      }
    }
    double xx = moments[2] - moments[1] * moments[1] / moments[0];
    double xq = moments[3] - moments[1] * moments[2] / moments[0];
    double qq = moments[4] - moments[2] * moments[2] / moments[0];
    double xy = logs[1] - moments[1] * logs[0] / moments[0];
    double qy = logs[2] - moments[2] * logs[0] / moments[0];
    double curvature = (xx * qy - xq * xy) / (xx * qq - xq * xq);
    return curvature < 0
        ? WIDTH_OF_GAUSSIAN * Math.sqrt(-0.5 / curvature) * axis().stepHz()
        : Double.POSITIVE_INFINITY;
  }

  /** The power above the noise; zero in a blanked bin. */
  double excess(int bin) {
    double excess = spectrum.power(bin) - noise.level();
    // In the noise the sign is a matter of chance, so a branch on it would be slow.
    return Double.isNaN(excess) ? 0 : (excess + Math.abs(excess)) / 2;
  }

  private Estimate centroid(Span bins) {
    double sum = 0;
    double moment = 0;
    for (int bin = bins.from(); bin <= bins.to(); bin++) {
      sum += excess(bin);
      moment += excess(bin) * bin;
    }
    double centre = moment / sum;
    double spread = 0;
    for (int bin = bins.from(); bin <= bins.to(); bin++) {
      spread += excess(bin) * (bin - centre) * (bin - centre);
    }
    // Barrick (1980): half a bin, times the root of 1.3 × the half-power width in bins over N.
    double widthBins = Math.max(1, WIDTH_OF_GAUSSIAN * Math.sqrt(spread / sum));
    double noisiness = 1 + noise.level() * (bins.to() - bins.from() + 1) / sum;
    return new Estimate(
        axis().hz(centre),
        0.5 * axis().stepHz() * Math.sqrt(1.3 * widthBins / noise.averages()) * noisiness);
  }

  private Estimate energy(Span bins) {
    double sum = 0;
    double squares = 0;
    for (int bin = bins.from(); bin <= bins.to(); bin++) {
      double power = excess(bin) + noise.level();
      sum += excess(bin);
      squares += power * power;
    }
    return new Estimate(sum, Math.sqrt(squares * BINS_PER_SAMPLE / noise.averages()));
  }
}
