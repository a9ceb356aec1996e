package org.braggline.qc;

import java.util.Optional;
import java.util.OptionalInt;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Station;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.FirstOrder;
import org.braggline.api.data.Peak;
import org.braggline.api.data.Spectrum;
import org.braggline.api.io.NumberText;
import org.braggline.physics.Radar;

/**
 * Rule 2: finds the Bragg lines.
 *
 * <p>With a fast current a line may lie anywhere from zero Doppler to twice its own frequency,
 * where land echo and ships can outshine it. What tells the lines from those is that there are two,
 * 2f_B apart. So the search is for the one shift that makes the product of both powers greatest.
 */
final class BraggSearch {
  static final Parameter<Double> SNR =
      Parameter.number(
              "bragg_snr_db",
              "dB",
              0.5,
              60,
              "Rule 2: each Bragg line's least height above the noise")
          .orElse(6.0);
  static final Parameter<Double> TOLERANCE =
      Parameter.number(
              "separation_tolerance_bins",
              "bins",
              0.1,
              50,
              "Rule 2: how far the lines may be from twice the Bragg frequency apart")
          .orElse(2.0);
  static final Parameter<Integer> ZERO_GUARD =
      Parameter.integer(
              "zero_doppler_bins",
              "bins",
              0,
              50,
              "Bins on each side of zero Doppler that hold land echo, and never a Bragg line")
          .orElse(3);

  /**
   * The centroid stays clear of the swell peaks, which lie from about this share of f_B outwards.
   */
  private static final double REACH_IN_BRAGG = 0.125;

  /** Lines are looked for this far out, to tell when the site's search range is too narrow. */
  private static final double FASTEST_IN_BRAGG = 1.5;

  private static final double CLEARLY_STRONGER = 10;
  private static final double LONE_DEVIATIONS = 10;

  private final Signal signal;
  private final DopplerAxis axis;
  private final double braggHz;
  private final double maxShiftHz;
  private final double threshold;
  private final double toleranceHz;
  private final int zeroBin;
  private final int zeroGuard;
  private final int reach;

  /**
   * What was found.
   *
   * @param pair both lines, or why they do not count as a pair
   * @param single the strongest clear line
   */
  record Finding(Verdict<Pair> pair, Optional<FirstOrder.OneLine> single) {}

  /** Both lines, with the bins of their tops. */
  record Pair(FirstOrder.BothLines lines, int negativeTop, int positiveTop) {}

  BraggSearch(Signal signal, Radar radar, Station station, Arguments arguments) {
    this.signal = signal;
    axis = signal.axis();
    braggHz = radar.braggHz(signal.spectrum().cell().depthM());
    maxShiftHz = radar.shiftHz(station.maxCurrentMps());
    threshold = signal.threshold(arguments.get(SNR));
    toleranceHz = arguments.get(TOLERANCE) * axis.stepHz();
    zeroBin = axis.nearestBin(0);
    zeroGuard = arguments.get(ZERO_GUARD);
    reach =
        Math.max(
            Signal.HALF_PEAK,
            (int) Math.round(Math.min(axis.bins(), REACH_IN_BRAGG * braggHz / axis.stepHz())));
  }

  Finding find() {
    int first = negativeBin(-maxShiftHz);
    int last = negativeBin(maxShiftHz);
    Shift best = bestShift(first, last);
    int lowest = negativeBin(-FASTEST_IN_BRAGG * braggHz);
    int highest = negativeBin(FASTEST_IN_BRAGG * braggHz);
    Shift below = bestShift(lowest, Math.min(highest, first - 1));
    Shift above = bestShift(Math.max(lowest, last + 1), highest);
    Shift beyond = above.product() > below.product() ? above : below;
    if (beyond.weaker() > threshold && beyond.product() > CLEARLY_STRONGER * best.product()) {
      return new Finding(
          new Verdict.Rejected<>(
              Rule.BEYOND_SEARCH, "shifted by " + NumberText.show(beyond.hz(), 3) + " Hz"),
          Optional.empty());
    }
    double shiftHz = best.hz();
    OptionalInt negative = topNear(shiftHz - braggHz);
    OptionalInt positive = topNear(shiftHz + braggHz);
    if (negative.isEmpty() || positive.isEmpty()) {
      return alone();
    }
    FirstOrder.BothLines lines =
        new FirstOrder.BothLines(line(negative.getAsInt()), line(positive.getAsInt()), braggHz);
    double errorHz =
        lines.positive().dopplerHz().value() - lines.negative().dopplerHz().value() - 2 * braggHz;
    if (Math.abs(errorHz) > toleranceHz) {
      return new Finding(
          new Verdict.Rejected<>(
              Rule.BRAGG_SEPARATION,
              "off by " + NumberText.show(errorHz / axis.stepHz(), 1) + " bins"),
          Optional.of(lines.stronger()));
    }
    return new Finding(
        new Verdict.Accepted<>(new Pair(lines, negative.getAsInt(), positive.getAsInt())),
        Optional.of(lines.stronger()));
  }

  private Finding alone() {
    OptionalInt top = highestTop(0, axis.bins() - 1);
    // A line without a partner must also stand clear of what chance makes of lightly averaged
    // noise.
    double chance =
        signal.noise().level() * (1 + LONE_DEVIATIONS / Math.sqrt(signal.noise().averages()));
    if (top.isEmpty() || signal.spectrum().power(top.getAsInt()) < chance) {
      return new Finding(new Verdict.Rejected<>(Rule.NO_BRAGG_LINE, ""), Optional.empty());
    }
    Peak line = line(top.getAsInt());
    return new Finding(
        new Verdict.Rejected<>(Rule.ONE_BRAGG_LINE, ""),
        Optional.of(
            new FirstOrder.OneLine(line, Math.copySign(braggHz, line.dopplerHz().value()))));
  }

  /** A shift, with the product of the powers at both lines, and the smaller of them. */
  private record Shift(double hz, double product, double weaker) {}

  /** Where a shift puts the negative line, but at most one bin off the axis. */
  private int negativeBin(double shiftHz) {
    return Math.max(-1, Math.min(axis.bins(), axis.nearestBin(shiftHz - braggHz)));
  }

  /** The best of the shifts that put the negative line from one bin to another. */
  private Shift bestShift(int from, int to) {
    int separation = (int) Math.round(Math.min(axis.bins(), 2 * braggHz / axis.stepHz()));
    int first = Math.max(0, from);
    int last = Math.min(axis.bins() - 1, to);
    double level = signal.noise().level();
    double negativeBefore = seaEcho(first - 1);
    double positiveBefore = seaEcho(first + separation - 1);
    double negativeOwn = seaEcho(first);
    double positiveOwn = seaEcho(first + separation);
    int best = -1;
    double most = 0;
    double weaker = 0;
    for (int bin = first; bin <= last; bin++) {
      double negativeNext = seaEcho(bin + 1);
      double positiveNext = seaEcho(bin + separation + 1);
      // Each line is smoothed over three bins.
      double negative = level + (negativeBefore + 2 * negativeOwn + negativeNext) / 4;
      double positive = level + (positiveBefore + 2 * positiveOwn + positiveNext) / 4;
      if (negative * positive > most) {
        best = bin;
        most = negative * positive;
        weaker = Math.min(negative, positive);
      }
      negativeBefore = negativeOwn;
      positiveBefore = positiveOwn;
      negativeOwn = negativeNext;
      positiveOwn = positiveNext;
    }
    return best < 0 ? new Shift(0, 0, 0) : new Shift(axis.hz(best) + braggHz, most, weaker);
  }

  private double seaEcho(int bin) {
    return isLandEcho(bin) ? 0 : signal.excess(bin);
  }

  private boolean isLandEcho(int bin) {
    return zeroGuard > 0 && Math.abs((long) bin - zeroBin) <= zeroGuard;
  }

  private OptionalInt topNear(double hz) {
    int slack = Math.max(reach, (int) Math.ceil(toleranceHz / axis.stepHz()));
    return highestTop(
        Math.max(0, axis.nearestBin(hz - slack * axis.stepHz())),
        Math.min(axis.bins() - 1, axis.nearestBin(hz + slack * axis.stepHz())));
  }

  /** The highest local maximum that could be a Bragg line. A spike's skirt has none. */
  private OptionalInt highestTop(int from, int to) {
    Spectrum spectrum = signal.spectrum();
    int top = -1;
    double highest = threshold;
    for (int bin = from; bin <= to; bin++) {
      float power = spectrum.power(bin);
      if (power > highest
          && power >= spectrum.power(bin - 1)
          && power >= spectrum.power(bin + 1)
          && !isLandEcho(bin)
          && Math.abs(Math.abs(axis.hz(bin)) - braggHz) <= maxShiftHz + axis.stepHz()) {
        top = bin;
        highest = power;
      }
    }
    return top < 0 ? OptionalInt.empty() : OptionalInt.of(top);
  }

  private Peak line(int top) {
    Signal.Span high = signal.aboveATenth(top, reach);
    int from = high.from() - 1;
    int to = high.to() + 1;
    while (isLandEcho(from)) {
      from++;
    }
    while (isLandEcho(to)) {
      to--;
    }
    return signal.peak(top, new Signal.Span(from, to));
  }
}
