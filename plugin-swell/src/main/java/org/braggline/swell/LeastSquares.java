package org.braggline.swell;

import java.util.Optional;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.braggline.api.config.Arguments;
import org.braggline.api.data.Estimate;
import org.braggline.api.step.MapStep;
import org.braggline.api.step.StepInfo;
import org.osgi.service.component.annotations.Component;

/**
 * LS: the direction whose four peak energies best fit the measured ones (Lipa et al. 1981; Wang
 * 2015, section 2.4.3). The misfit has several minima, so a coarse scan picks the one to refine.
 */
@Component(service = MapStep.class)
public final class LeastSquares extends SwellScheme {
  private static final int SCAN_POINTS = 91;
  private static final double SCAN_STEP_DEG = 180.0 / (SCAN_POINTS - 1);

  @Override
  public StepInfo info() {
    return StepInfo.of(
        "swell.ls",
        "Swell with its direction from a least-squares fit to the energies of the four peaks",
        SINGULAR);
  }

  @Override
  Direction direction(FourPeaks peaks, Arguments arguments) {
    double[] ratios = peaks.ratios();
    double[] misfits = new double[SCAN_POINTS];
    int best = 0;
    for (int point = 0; point < SCAN_POINTS; point++) {
      misfits[point] = misfit(ratios, peaks.response(point * SCAN_STEP_DEG));
      best = misfits[point] < misfits[best] ? point : best;
    }
    double scannedDeg = best * SCAN_STEP_DEG;
    double deg =
        new BrentOptimizer(1e-8, 0.01)
            .optimize(
                new MaxEval(200),
                GoalType.MINIMIZE,
                new UnivariateObjectiveFunction(trial -> misfit(ratios, peaks.response(trial))),
                new SearchInterval(
                    Math.max(0, scannedDeg - SCAN_STEP_DEG),
                    Math.min(180, scannedDeg + SCAN_STEP_DEG)))
            .getPoint();
    return new Direction(new Estimate(deg, uncertaintyDeg(peaks, misfits, best)), Optional.empty());
  }

  /**
   * The RMS distance from the best direction, with each direction weighted by its likelihood.
   * Unlike a slope, that holds at 0° and 180°, and shows a second minimum that fits nearly as well.
   */
  private static double uncertaintyDeg(FourPeaks peaks, double[] misfits, int best) {
    double[] ratios = peaks.ratios();
    double expected = 0;
    for (double[] perturbed : peaks.perturbedRatios()) {
      for (int j = 0; j < ratios.length; j++) {
        expected += Math.pow(perturbed[j] - ratios[j], 2) / ratios.length;
      }
    }
    // Four ratios less two unknowns leave two degrees of freedom in the misfit.
    double ratioVariance = Math.max(expected, misfits[best] / 2);
    double weights = 0;
    double squares = 0;
    for (int point = 0; point < misfits.length; point++) {
      double weight =
          point == best ? 1 : Math.exp((misfits[best] - misfits[point]) / (2 * ratioVariance));
      weights += weight;
      squares += weight * (point - best) * (point - best);
    }
    return SCAN_STEP_DEG * Math.sqrt(squares / weights + 1.0 / 12);
  }

  /** Equation 2-53, at the best height. */
  private static double misfit(double[] ratios, double[] response) {
    double varianceM2 = FourPeaks.varianceM2(ratios, response);
    double sum = 0;
    for (int j = 0; j < ratios.length; j++) {
      double residual = ratios[j] - varianceM2 * response[j];
      sum += residual * residual;
    }
    return sum;
  }
}
