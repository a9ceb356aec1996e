package org.braggline.qc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Interference from other transmitters, which fills the same Doppler bins at every range while the
 * sea's echo fades.
 */
final class Stripes {
  private static final int FEWEST_RANGES = 8;

  /** The sea has faded along a beam if its strongest echo falls by this factor. */
  private static final double FADING = 10;

  /** A stripe falls by less than this from the third quarter of the ranges to the last. */
  private static final double STEADY = 1.5;

  /** A Bragg line wanders by this many bins with the current. */
  private static final int WANDER = 3;

  /** Where the sea is so many times as strong as a stripe, it is kept. */
  private static final double OUTSHONE = 4;

  private Stripes() {}

  /** Masks the spectra of one beam, which are given by rising range. */
  static List<Signal> masked(List<Signal> beam, double leastDb) {
    int ranges = beam.size();
    if (ranges < FEWEST_RANGES) {
      return beam;
    }
    double[] near = profile(beam.subList(0, ranges / 2));
    double[] third = profile(beam.subList(ranges / 2, 3 * ranges / 4));
    double[] last = profile(beam.subList(3 * ranges / 4, ranges));
    int zero = beam.get(0).axis().nearestBin(0);
    if (IntStream.range(0, last.length)
        .noneMatch(
            bin ->
                Math.abs((long) bin - zero) > WANDER && near[bin] > FADING * highest(last, bin))) {
      return beam;
    }
    // The median of a quarter of the ranges scatters by this much in plain noise.
    double scatter = 2.5 / Math.sqrt(ranges * beam.get(ranges - 1).noise().averages());
    double least = Math.max(Math.pow(10, leastDb / 10), 1 + 3 * scatter);
    double[] stripe = new double[last.length];
    for (int bin = 1; bin < stripe.length - 1; bin++) {
      if (Math.min(third[bin], last[bin]) > least
          && near[bin] - 1 > (last[bin] - 1) / 2
          && highest(third, bin) - 1 < STEADY * (highest(last, bin) - 1) + scatter) {
        for (int own = bin - 1; own <= bin + 1; own++) {
          stripe[own] = Math.max(stripe[own], last[bin] - 1);
        }
      }
    }
    return beam.stream()
        .map(
            signal ->
                signal.without(
                    bin ->
                        stripe[bin] > 0
                            && signal.excess(bin)
                                < (1 + OUTSHONE) * stripe[bin] * signal.noise().level()))
        .toList();
  }

  /** Each bin's median over some ranges, in units of the noise. */
  private static double[] profile(List<Signal> ranges) {
    double[] profile = new double[ranges.get(0).axis().bins()];
    double[] values = new double[ranges.size()];
    for (int bin = 0; bin < profile.length; bin++) {
      for (int range = 0; range < values.length; range++) {
        values[range] = ranges.get(range).spectrum().power(bin) / ranges.get(range).noise().level();
      }
      Arrays.sort(values);
      profile[bin] = (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
    return profile;
  }

  private static double highest(double[] profile, int bin) {
    double highest = 0;
    for (int own = Math.max(0, bin - WANDER);
        own <= Math.min(profile.length - 1, bin + WANDER);
        own++) {
      highest = profile[own] > highest ? profile[own] : highest;
    }
    return highest;
  }
}
