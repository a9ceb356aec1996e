package org.braggline.qc;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Station;
import org.braggline.api.data.FirstOrder;
import org.braggline.physics.Radar;

/**
 * Echoes that are confined to one or two ranges, as those of ships and of the ionosphere are. A
 * cell is set against its neighbours both as they are and as they would be with its own current and
 * strength, so that a jet is not taken for a ship.
 */
final class Ships {
  /** The share of the Bragg frequency on each side of a line that is never masked. */
  private static final double LINE_IN_BRAGG = 0.125;

  private static final int SLACK = 2;

  private Ships() {}

  private record Ring(Signal signal, Optional<FirstOrder.BothLines> lines) {}

  /**
   * Masks the spectra of one beam, which are given by rising range. The first has no nearer one to
   * go by.
   */
  static List<Signal> masked(List<Signal> beam, Radar radar, Station station, double leastDb) {
    List<Ring> rings =
        beam.stream()
            .map(
                signal ->
                    new Ring(
                        signal,
                        new BraggSearch(signal, radar, station, Arguments.DEFAULTS).find().pair()
                                instanceof Verdict.Accepted<BraggSearch.Pair> pair
                            ? Optional.of(pair.value().lines())
                            : Optional.empty()))
            .toList();
    double factor = Math.pow(10, leastDb / 10);
    return IntStream.range(0, beam.size())
        .mapToObj(
            range -> {
              Ring ring = rings.get(range);
              Signal signal = ring.signal();
              BitSet ship = new BitSet();
              for (int bin = 0; range > 0 && bin < signal.axis().bins(); bin++) {
                double power = signal.spectrum().power(bin);
                if (power > factor * signal.noise().level()
                    && standsOut(rings, range, bin, power / factor)
                    && !isLine(ring, bin)) {
                  ship.set(Math.max(0, bin - SLACK), bin + SLACK + 1);
                }
              }
              return ship.isEmpty()
                  ? signal
                  : signal.without(bin -> ship.get(bin) && !isLine(ring, bin));
            })
        .toList();
  }

  /** A ship may lie across the border of two ranges, so on one side the next but one will do. */
  private static boolean standsOut(List<Ring> rings, int range, int bin, double limit) {
    IntPredicate low =
        other ->
            other >= rings.size()
                || (other >= 0 && expected(rings.get(range), rings.get(other), bin) < limit);
    return (low.test(range - 1) && (low.test(range + 1) || low.test(range + 2)))
        || (low.test(range + 1) && low.test(range - 2) && range + 1 < rings.size());
  }

  private static double expected(Ring ring, Ring other, int bin) {
    double expected = highest(other.signal(), bin);
    if (ring.lines().isPresent() && other.lines().isPresent()) {
      FirstOrder.BothLines own = ring.lines().get();
      FirstOrder.BothLines its = other.lines().get();
      int shifted =
          bin
              + (int)
                  Math.round(
                      (its.shiftHz().value() - own.shiftHz().value())
                          / ring.signal().axis().stepHz());
      double stronger =
          Math.max(
              own.negative().energy().value() / its.negative().energy().value(),
              own.positive().energy().value() / its.positive().energy().value());
      return Math.max(expected, highest(other.signal(), shifted)) * Math.max(1, stronger);
    }
    // A neighbour without lines is hidden or far away, and says nothing about this cell's sea.
    return ring.lines().isPresent() ? Double.POSITIVE_INFINITY : expected;
  }

  private static double highest(Signal signal, int bin) {
    double highest = 0;
    for (int own = bin - SLACK; own <= bin + SLACK; own++) {
      double excess = signal.excess(own);
      highest = excess > highest ? excess : highest;
    }
    return highest + signal.noise().level();
  }

  private static boolean isLine(Ring ring, int bin) {
    return ring.lines()
        .filter(
            lines ->
                Math.abs(
                        Math.abs(ring.signal().axis().hz(bin) - lines.shiftHz().value())
                            - lines.braggHz())
                    < LINE_IN_BRAGG * lines.braggHz())
        .isPresent();
  }
}
