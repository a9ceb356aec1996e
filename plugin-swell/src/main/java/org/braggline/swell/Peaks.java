package org.braggline.swell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Estimate;
import org.braggline.api.data.FirstOrder;
import org.braggline.api.data.Peak;
import org.braggline.api.data.Quality;
import org.braggline.api.data.SwellEchoes;
import org.braggline.physics.Dispersion;
import org.braggline.physics.Radar;
import org.braggline.physics.Sideband;

/**
 * What the peaks of one narrow swell say about it (Wang 2015, section 2.4), in water of any depth.
 * Errors of different peaks are taken to be independent. A missing peak is placed opposite its
 * partner, by rule 3. It is for one thread.
 */
final class Peaks {
  private final Cell cell;
  private final FirstOrder.BothLines lines;
  private final SortedMap<Integer, Peak> peaks;
  private final Quality quality;
  private final double k0;
  private final double wavenumber;

  /** The places of the peaks that are there, and their ratios. */
  private final int[] places;

  private final double[] ratios;

  /** All four echoes' energies by whole degrees up to 90, as far as they have been asked for. */
  private final Map<Integer, double[]> byDegree = new HashMap<>();

  Peaks(SwellEchoes.Echo echo, Radar radar) {
    this(
        new SwellEchoes.Partial(
            echo.cell(),
            echo.lines(),
            new TreeMap<>(
                IntStream.range(0, 4).boxed().collect(Collectors.toMap(j -> j, echo.peaks()::get))),
            echo.quality()),
        radar);
  }

  Peaks(SwellEchoes.Partial echo, Radar radar) {
    cell = echo.cell();
    lines = echo.lines();
    peaks = echo.peaks();
    quality =
        peaks.size() < 4
            ? echo.quality().suspect("only " + peaks.size() + " of the four peaks")
            : echo.quality();
    k0 = radar.wavenumber();
    wavenumber = Dispersion.wavenumber(frequencyHz().value(), cell.depthM());
    places = peaks.keySet().stream().mapToInt(place -> place).toArray();
    ratios = Arrays.stream(places).mapToDouble(this::ratio).toArray();
  }

  /** Those of all cells, the complete ones first. */
  static Stream<Peaks> of(SwellEchoes echoes) {
    Radar radar = new Radar(echoes.observation().radarHz());
    return Stream.concat(
        echoes.cells().stream().map(echo -> new Peaks(echo, radar)),
        echoes.partial().stream().map(echo -> new Peaks(echo, radar)));
  }

  Cell cell() {
    return cell;
  }

  Quality quality() {
    return quality;
  }

  /** Whether each line has a peak, without which their positions give no direction. */
  boolean spanBothLines() {
    return peaks.firstKey() < 2 && peaks.lastKey() >= 2;
  }

  /** F = (Δ⁺ + Δ⁻)/4, where Δ is the distance between the peaks of a line. Exact at any depth. */
  Estimate frequencyHz() {
    if (spanBothLines()) {
      return new Estimate((spacingHz(0) + spacingHz(2)) / 4, spacingErrorHz() / 4);
    }
    // One line's spacing is off by up to f_B·K/4k₀, with the direction.
    double hz = spacingHz(peaks.firstKey()) / 2;
    return new Estimate(
        hz,
        Math.hypot(
            spacingErrorHz() / 2,
            lines.braggHz() * Dispersion.wavenumber(hz, cell.depthM()) / (4 * Math.sqrt(2) * k0)));
  }

  /**
   * The cosine of the relative direction from Δ⁺ − Δ⁻, by the exact positions of the peaks. Noise
   * can carry it beyond ±1, where the relation is continued as a straight line.
   */
  Estimate cosineFromPositions() {
    double measuredHz = spacingHz(2) - spacingHz(0);
    UnivariateFunction asymmetryHz =
        cosine ->
            2
                * (Sideband.ABOVE_POSITIVE.dopplerHz(wave(cosine))
                    + Sideband.BELOW_NEGATIVE.dopplerHz(wave(cosine)));
    double slopeHz = asymmetryHz.value(1);
    double cosine =
        Math.abs(measuredHz) >= slopeHz
            ? measuredHz / slopeHz
            : new BrentSolver(1e-9).solve(100, c -> asymmetryHz.value(c) - measuredHz, -1, 1);
    return new Estimate(cosine, spacingErrorHz() / slopeHz);
  }

  /** A peak's energy over that of its Bragg line; NaN if it is missing. */
  double ratio(int place) {
    Peak peak = peaks.get(place);
    return peak == null ? Double.NaN : peak.energy().value() / lineOf(place).energy().value();
  }

  /** The ratios of the peaks that are there. */
  double[] ratios() {
    return ratios.clone();
  }

  /** The ratios as they would be with each independent error in turn, at one standard deviation. */
  List<double[]> perturbedRatios() {
    List<double[]> perturbed = new ArrayList<>();
    peaks.forEach((place, peak) -> perturbed.add(ratios(other -> other == place.intValue(), peak)));
    for (int line : new int[] {0, 1}) {
      perturbed.add(ratios(place -> place / 2 == line, lineOf(2 * line)));
    }
    return perturbed;
  }

  /** The ratios that a swell of unit variance would give. */
  double[] response(double relativeDeg) {
    // Waves that run the opposite way give the mirror image of the echoes, which halves a scan.
    boolean mirrored = relativeDeg > 90;
    double deg = mirrored ? 180 - relativeDeg : relativeDeg;
    double[] all =
        deg == (int) deg ? byDegree.computeIfAbsent((int) deg, this::energies) : energies(deg);
    double[] response = new double[places.length];
    for (int n = 0; n < places.length; n++) {
      response[n] = all[mirrored ? 3 - places[n] : places[n]];
    }
    return response;
  }

  private double[] energies(double relativeDeg) {
    Sideband.Geometry wave = wave(Math.cos(Math.toRadians(relativeDeg)));
    double[] energies = new double[4];
    for (int place = 0; place < energies.length; place++) {
      energies[place] = Sideband.ALL.get(place).energyPerVariance(wave);
    }
    return energies;
  }

  private double[] ratios(IntPredicate changed, Peak erring) {
    double factor = 1 + erring.energy().uncertainty() / erring.energy().value();
    double[] some = ratios();
    for (int n = 0; n < some.length; n++) {
      some[n] *= changed.test(places[n]) ? factor : 1;
    }
    return some;
  }

  private Sideband.Geometry wave(double cosine) {
    return new Sideband.Geometry(k0, cell.depthM(), wavenumber, cosine);
  }

  private Peak lineOf(int place) {
    return place < 2 ? lines.negative() : lines.positive();
  }

  private double spacingHz(int lower) {
    return dopplerHz(lower + 1) - dopplerHz(lower);
  }

  private double dopplerHz(int place) {
    Peak peak = peaks.get(place);
    return peak != null
        ? peak.dopplerHz().value()
        : 2 * lineOf(place).dopplerHz().value()
            - Objects.requireNonNull(peaks.get(place ^ 1)).dopplerHz().value();
  }

  /** A peak that also stands for its partner counts double, and brings in the error of its line. */
  private double spacingErrorHz() {
    return Math.sqrt(
        peaks.entrySet().stream()
            .mapToDouble(
                peak ->
                    peaks.containsKey(peak.getKey() ^ 1)
                        ? Math.pow(peak.getValue().dopplerHz().uncertainty(), 2)
                        : 4
                            * (Math.pow(peak.getValue().dopplerHz().uncertainty(), 2)
                                + Math.pow(lineOf(peak.getKey()).dopplerHz().uncertainty(), 2)))
            .sum());
  }
}
