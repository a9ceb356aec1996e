package org.braggline.swell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.braggline.api.data.Estimate;
import org.braggline.api.data.Peak;
import org.braggline.api.data.SwellEchoes;
import org.braggline.physics.Dispersion;
import org.braggline.physics.Radar;
import org.braggline.physics.Sideband;

/**
 * What the four peaks of one narrow swell say about it (Wang 2015, section 2.4), in water of any
 * depth. Errors of different peaks are taken to be independent.
 */
final class FourPeaks {
  private final SwellEchoes.Echo echo;
  private final double k0;
  private final double wavenumber;
  private final double[] ratios = new double[4];

  FourPeaks(SwellEchoes.Echo echo, Radar radar) {
    this.echo = echo;
    k0 = radar.wavenumber();
    wavenumber = Dispersion.wavenumber(frequencyHz().value(), echo.cell().depthM());
    Arrays.setAll(
        ratios, j -> echo.peaks().get(j).energy().value() / echo.lineOf(j).energy().value());
  }

  /** F = (Δ⁺ + Δ⁻)/4, where Δ is the distance between the peaks of a line. Exact at any depth. */
  Estimate frequencyHz() {
    return new Estimate((spacingHz(0) + spacingHz(2)) / 4, spacingErrorHz() / 4);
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

  /** Each peak's energy over that of its Bragg line. */
  double[] ratios() {
    return ratios.clone();
  }

  /** The ratios as they would be with each independent error in turn, at one standard deviation. */
  List<double[]> perturbedRatios() {
    List<double[]> perturbed = new ArrayList<>();
    for (int j = 0; j < 4; j++) {
      double[] changed = ratios();
      changed[j] *= 1 + relativeError(echo.peaks().get(j));
      perturbed.add(changed);
    }
    for (int j = 0; j < 4; j += 2) {
      double[] changed = ratios();
      changed[j] *= 1 + relativeError(echo.lineOf(j));
      changed[j + 1] *= 1 + relativeError(echo.lineOf(j));
      perturbed.add(changed);
    }
    return perturbed;
  }

  /** The ratios that a swell of unit variance would give. */
  double[] response(double relativeDeg) {
    Sideband.Geometry wave = wave(Math.cos(Math.toRadians(relativeDeg)));
    double[] response = new double[4];
    Arrays.setAll(response, j -> Sideband.ALL.get(j).energyPerVariance(wave));
    return response;
  }

  private Sideband.Geometry wave(double cosine) {
    return new Sideband.Geometry(k0, echo.cell().depthM(), wavenumber, cosine);
  }

  private double spacingHz(int lower) {
    return echo.peaks().get(lower + 1).dopplerHz().value()
        - echo.peaks().get(lower).dopplerHz().value();
  }

  private double spacingErrorHz() {
    return Math.sqrt(
        echo.peaks().stream()
            .mapToDouble(peak -> Math.pow(peak.dopplerHz().uncertainty(), 2))
            .sum());
  }

  private static double relativeError(Peak peak) {
    return peak.energy().uncertainty() / peak.energy().value();
  }
}
