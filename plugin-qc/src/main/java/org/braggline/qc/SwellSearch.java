package org.braggline.qc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Peak;
import org.braggline.api.data.Spectrum;
import org.braggline.api.data.SwellEchoes;
import org.braggline.api.io.NumberText;
import org.braggline.physics.Sideband;

/** Rules 3 to 7: finds the four swell peaks beside a pair of Bragg lines. */
final class SwellSearch {
  static final Parameter<Double> SNR =
      Parameter.number(
              "swell_snr_db", "dB", 0.5, 60, "Rule 1: a swell peak's least height above the noise")
          .orElse(3.0);
  static final Parameter<Double> SYMMETRY =
      Parameter.number(
              "symmetry_tolerance_bins",
              "bins",
              0.1,
              50,
              "Rule 3: how far the sum of a pair's frequencies may be from twice its line's")
          .orElse(2.0);
  static final Parameter<Double> BRAGG_GUARD =
      Parameter.number(
              "bragg_guard_bins",
              "bins",
              1,
              200,
              "Rule 4: the search starts this far from the Bragg line")
          .orElse(6.0);
  static final Parameter<Double> HARMONIC_GUARD =
      Parameter.number(
              "harmonic_guard_bins",
              "bins",
              0,
              200,
              "Rule 4: the search ends this far short of the second harmonic")
          .orElse(3.0);
  static final Parameter<Integer> CANDIDATES =
      Parameter.integer(
              "nearest_peaks",
              "",
              1,
              20,
              "Rule 6: the strongest of this many peaks nearest the line is taken")
          .orElse(2);
  static final Parameter<Double> BRAGG_WIDTH =
      Parameter.number(
              "max_bragg_width_hz",
              "Hz",
              0.001,
              1,
              "Rule 7: a Bragg line's greatest half-power width")
          .orElse(0.0318);
  static final Parameter<Double> SWELL_WIDTH =
      Parameter.number(
              "max_swell_width_hz",
              "Hz",
              0.001,
              1,
              "Rule 7: a swell peak's greatest half-power width")
          .orElse(0.0485);

  static final Parameter<Integer> FEWEST =
      Parameter.integer(
              "fewest_peaks",
              "",
              2,
              4,
              "Rule 3: with 2 or 3, a cell that lacks some peaks still gives a swell, marked"
                  + " suspect")
          .orElse(4);

  private final Signal signal;
  private final DopplerAxis axis;
  private final BraggSearch.Pair bragg;
  private final Arguments arguments;
  private final double shiftHz;
  private final double braggHz;
  private final double nearestHz;
  private final double furthestHz;

  SwellSearch(Signal signal, BraggSearch.Pair bragg, Arguments arguments) {
    this.signal = signal;
    this.bragg = bragg;
    this.arguments = arguments;
    axis = signal.axis();
    shiftHz = bragg.lines().shiftHz().value();
    braggHz = bragg.lines().braggHz();
    nearestHz = arguments.get(BRAGG_GUARD) * axis.stepHz();
    furthestHz = (Math.sqrt(2) - 1) * braggHz - arguments.get(HARMONIC_GUARD) * axis.stepHz();
  }

  /** The peaks that are there, or the first reason why one is not. */
  Verdict<SwellEchoes.Partial> find() {
    SortedMap<Integer, Integer> tops = new TreeMap<>();
    List<Verdict<SwellEchoes.Partial>> misses = new ArrayList<>();
    for (Sideband band : Sideband.ALL) {
      Verdict<Integer> top = top(band);
      if (top instanceof Verdict.Accepted<Integer> found) {
        tops.put(Sideband.ALL.indexOf(band), found.value());
      } else if (top instanceof Verdict.Rejected<Integer> missed) {
        misses.add(new Verdict.Rejected<>(missed.rule(), missed.detail()));
      }
    }
    return tops.size() < arguments.get(FEWEST) ? misses.get(0) : measure(tops);
  }

  /** Rules 4, 5 and 6 in one band, going outwards from its Bragg line. */
  private Verdict<Integer> top(Sideband band) {
    double lineHz = shiftHz + band.line() * braggHz;
    double edge = axis.bin(lineHz + band.side() * nearestHz);
    double end = axis.bin(lineHz + band.side() * furthestHz);
    if (nearestHz >= furthestHz || edge < 0 || edge > axis.bins() - 1) {
      return new Verdict.Rejected<>(Rule.NO_SWELL_BAND, place(band));
    }
    Spectrum spectrum = signal.spectrum();
    double threshold = signal.threshold(arguments.get(SNR));
    boolean anySignal = false;
    int best = -1;
    int wanted = arguments.get(CANDIDATES);
    int first = (int) (band.side() > 0 ? Math.ceil(edge) : Math.floor(edge));
    for (int bin = first; wanted > 0 && (end - bin) * band.side() >= 0; bin += band.side()) {
      if (spectrum.power(bin) > threshold) {
        anySignal = true;
        if (fallsOnBothSides(bin)) {
          best = best < 0 || spectrum.power(bin) > spectrum.power(best) ? bin : best;
          wanted--;
        }
      }
    }
    return best >= 0
        ? new Verdict.Accepted<>(best)
        : new Verdict.Rejected<>(anySignal ? Rule.NO_SWELL_PEAK : Rule.SWELL_IN_NOISE, place(band));
  }

  private boolean fallsOnBothSides(int top) {
    Spectrum spectrum = signal.spectrum();
    for (int out = 1; out <= Signal.HALF_PEAK; out++) {
      // A top shared by two equal bins counts once.
      if (!(spectrum.power(top - out) < spectrum.power(top - out + 1)
          && spectrum.power(top + out) <= spectrum.power(top + out - 1))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Rule 3, in bins: the worst of the pairs that are there. Without a pair, both peaks must suit
   * one swell.
   */
  private double asymmetry(SortedMap<Integer, Peak> peaks) {
    IntToDoubleFunction offHz =
        place ->
            Objects.requireNonNull(peaks.get(place)).dopplerHz().value()
                - shiftHz
                - Sideband.ALL.get(place).line() * braggHz;
    double[] pairs =
        IntStream.of(0, 2)
            .filter(first -> peaks.containsKey(first) && peaks.containsKey(first + 1))
            .mapToDouble(
                first ->
                    (offHz.applyAsDouble(first) + offHz.applyAsDouble(first + 1)) / axis.stepHz())
            .toArray();
    if (pairs.length > 0) {
      return Math.abs(pairs[0]) > arguments.get(SYMMETRY) ? pairs[0] : pairs[pairs.length - 1];
    }
    double one = Math.abs(offHz.applyAsDouble(peaks.firstKey()));
    double other = Math.abs(offHz.applyAsDouble(peaks.lastKey()));
    // The direction alone can put them F²/f_B apart.
    return Math.max(0, Math.abs(one - other) - one * other / braggHz) / axis.stepHz();
  }

  private Verdict<SwellEchoes.Partial> measure(SortedMap<Integer, Integer> tops) {
    SortedMap<Integer, Peak> peaks = new TreeMap<>();
    tops.forEach(
        (place, top) ->
            peaks.put(place, signal.peak(top, Signal.Span.around(top, Signal.HALF_PEAK))));
    double offBins = asymmetry(peaks);
    if (Math.abs(offBins) > arguments.get(SYMMETRY)) {
      return new Verdict.Rejected<>(
          Rule.SWELL_SYMMETRY, "off by " + NumberText.show(offBins, 1) + " bins");
    }
    double braggWidthHz =
        Math.max(lineWidthHz(bragg.negativeTop()), lineWidthHz(bragg.positiveTop()));
    if (braggWidthHz > arguments.get(BRAGG_WIDTH)) {
      return tooWide(Rule.BRAGG_WIDTH, braggWidthHz);
    }
    double swellWidthHz =
        tops.values().stream()
            .mapToDouble(top -> signal.gaussianWidthHz(Signal.Span.around(top, Signal.HALF_PEAK)))
            .max()
            .orElseThrow();
    if (swellWidthHz > arguments.get(SWELL_WIDTH)) {
      return tooWide(Rule.SWELL_WIDTH, swellWidthHz);
    }
    return new Verdict.Accepted<>(
        new SwellEchoes.Partial(
            signal.spectrum().cell(), bragg.lines(), peaks, signal.spectrum().quality()));
  }

  private double lineWidthHz(int top) {
    // A swell peak that is itself above a tenth of the line must not be taken for part of it.
    Signal.Span high =
        signal.aboveATenth(top, (int) Math.max(Signal.HALF_PEAK, arguments.get(BRAGG_GUARD)));
    return signal.gaussianWidthHz(
        new Signal.Span(Math.min(high.from(), top - 1), Math.max(high.to(), top + 1)));
  }

  private static Verdict<SwellEchoes.Partial> tooWide(Rule rule, double widthHz) {
    return new Verdict.Rejected<>(
        rule, Double.isFinite(widthHz) ? NumberText.show(widthHz, 4) + " Hz" : "not bell-shaped");
  }

  private static String place(Sideband band) {
    return (band.side() < 0 ? "below" : "above")
        + " the "
        + (band.line() < 0 ? "negative" : "positive")
        + " line";
  }
}
