package org.braggline.qc;

import java.util.Arrays;
import java.util.BitSet;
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
    Profile near = new Profile(beam.subList(0, ranges / 2));
    Profile third = new Profile(beam.subList(ranges / 2, 3 * ranges / 4));
    Profile last = new Profile(beam.subList(3 * ranges / 4, ranges));
    int zero = beam.get(0).axis().nearestBin(0);
    if (IntStream.range(0, beam.get(0).axis().bins())
        .noneMatch(
            bin ->
                Math.abs((long) bin - zero) > WANDER
                    && near.at(bin) > FADING * last.highestNear(bin))) {
      return beam;
    }
    // The median of a quarter of the ranges scatters by this much in plain noise.
    double scatter = 2.5 / Math.sqrt(ranges * beam.get(ranges - 1).noise().averages());
    double least = Math.max(Math.pow(10, leastDb / 10), 1 + 3 * scatter);
    double[] stripe = new double[beam.get(0).axis().bins()];
    for (int bin = 1; bin < stripe.length - 1; bin++) {
      if (last.at(bin) > least
          && third.at(bin) > least
          && near.at(bin) - 1 > (last.at(bin) - 1) / 2
          && third.highestNear(bin) - 1 < STEADY * (last.highestNear(bin) - 1) + scatter) {
        for (int own = bin - 1; own <= bin + 1; own++) {
          stripe[own] = Math.max(stripe[own], last.at(bin) - 1);
        }
      }
    }
    if (Arrays.stream(stripe).allMatch(excess -> excess == 0)) {
      return beam;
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

  /** Each bin's median over some ranges, in units of the noise. Most are never asked for. */
  private static final class Profile {
    private final List<Signal> ranges;
    private final double[] values;
    private final double[] medians;
    private final BitSet known = new BitSet();

    Profile(List<Signal> ranges) {
      this.ranges = ranges;
      values = new double[ranges.size()];
      medians = new double[ranges.get(0).axis().bins()];
    }

    double at(int bin) {
      if (!known.get(bin)) {
        for (int range = 0; range < values.length; range++) {
          values[range] =
              ranges.get(range).spectrum().power(bin) / ranges.get(range).noise().level();
        }
        Arrays.sort(values);
        medians[bin] = (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
        known.set(bin);
      }
      return medians[bin];
    }

    double highestNear(int bin) {
      double highest = 0;
      for (int own = Math.max(0, bin - WANDER);
          own <= Math.min(medians.length - 1, bin + WANDER);
          own++) {
        highest = at(own) > highest ? at(own) : highest;
      }
      return highest;
    }
  }
}
