package org.braggline.swell;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.braggline.api.data.Estimate;

/**
 * Least-squares fits of a swell to the energy ratios of any number of peaks. A response is what a
 * swell of unit variance would give, and perturbed ratios carry each independent error in turn.
 */
final class EnergyFit {
  private static final int SCAN_POINTS = 91;
  private static final double SCAN_STEP_DEG = 180.0 / (SCAN_POINTS - 1);

  private EnergyFit() {}

  /**
   * The significant height, with the errors of the ratios and of the direction, whose range gives
   * two more responses.
   */
  static Estimate height(
      double[] ratios,
      List<double[]> perturbed,
      double[] response,
      double[] lowResponse,
      double[] highResponse) {
    double heightM = heightM(ratios, response);
    double variance =
        Math.pow((heightM(ratios, highResponse) - heightM(ratios, lowResponse)) / 2, 2);
    for (double[] changed : perturbed) {
      variance += Math.pow(heightM(changed, response) - heightM, 2);
    }
    return new Estimate(heightM, Math.sqrt(variance));
  }

  /**
   * The angle from 0° to 180° that fits best. The misfit has several minima, so a scan picks the
   * one to refine.
   */
  static Estimate bestAngleDeg(
      double[] ratios, List<double[]> perturbed, DoubleFunction<double[]> response) {
    double[] misfits = new double[SCAN_POINTS];
    int best = 0;
    for (int point = 0; point < SCAN_POINTS; point++) {
      misfits[point] = misfit(ratios, response.apply(point * SCAN_STEP_DEG));
      best = misfits[point] < misfits[best] ? point : best;
    }
    double deg =
        new BrentOptimizer(1e-8, 0.01)
            .optimize(
                new MaxEval(200),
                GoalType.MINIMIZE,
                new UnivariateObjectiveFunction(trial -> misfit(ratios, response.apply(trial))),
                new SearchInterval(
                    Math.max(0, (best - 1) * SCAN_STEP_DEG),
                    Math.min(180, (best + 1) * SCAN_STEP_DEG)))
            .getPoint();
    return new Estimate(deg, uncertaintyDeg(ratios, perturbed, misfits, best));
  }

  /**
   * The RMS distance from the best angle, with each angle weighted by its likelihood. Unlike a
   * slope, that holds at 0° and 180°, and shows a second minimum that fits nearly as well.
   */
  private static double uncertaintyDeg(
      double[] ratios, List<double[]> perturbed, double[] misfits, int best) {
    double expected = 0;
    for (double[] changed : perturbed) {
      for (int j = 0; j < ratios.length; j++) {
        expected += Math.pow(changed[j] - ratios[j], 2) / ratios.length;
      }
    }
    // The height and the angle use up two degrees of freedom.
    double ratioVariance = Math.max(expected, misfits[best] / Math.max(1, ratios.length - 2));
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

  private static double heightM(double[] ratios, double[] response) {
    return 4 * Math.sqrt(varianceM2(ratios, response));
  }

  /** The variance h² that fits best (equation 2-54). */
  private static double varianceM2(double[] ratios, double[] response) {
    double projection = 0;
    double norm = 0;
    for (int j = 0; j < ratios.length; j++) {
      projection += ratios[j] * response[j];
      norm += response[j] * response[j];
    }
    return projection / norm;
  }

  /** Equation 2-53, at the best height. */
  private static double misfit(double[] ratios, double[] response) {
    double varianceM2 = varianceM2(ratios, response);
    double sum = 0;
    for (int j = 0; j < ratios.length; j++) {
      sum += Math.pow(ratios[j] - varianceM2 * response[j], 2);
    }
    return sum;
  }
}
