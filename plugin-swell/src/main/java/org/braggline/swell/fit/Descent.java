package org.braggline.swell.fit;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * The bottom of a valley of the cost, by Levenberg and Marquardt's method. Libraries' versions take
 * plain squares without bounds, and this cost is neither.
 *
 * @param slope that before the last step
 * @param settled whether the cost had stopped falling
 */
record Descent(Likelihood.State state, Likelihood.Slope slope, boolean settled) {
  private static final double SMALL_FALL = 0.15;
  private static final double LONGEST_STEP = 1;
  private static final int TRIES = 6;

  static Descent from(double[] start, Likelihood likelihood, int steps) {
    return holding(-1, start, likelihood, steps);
  }

  /** Goes down with one unknown held. */
  static Descent holding(int held, double[] start, Likelihood likelihood, int steps) {
    Likelihood.State state = likelihood.at(likelihood.priors.bounded(start.clone()));
    double damping = 0.003;
    for (int step = 1; ; step++) {
      Likelihood.Slope slope = likelihood.slope(state);
      Likelihood.State next = state;
      for (int attempt = 0; attempt < TRIES && !(next.cost() < state.cost()); attempt++) {
        next = likelihood.at(moved(state.p(), slope, damping, held, likelihood.priors));
        damping *= next.cost() < state.cost() ? 0.2 : 10;
      }
      double fall = state.cost() - next.cost();
      state = fall > 0 ? next : state;
      if (!(fall > SMALL_FALL) || step == steps) {
        return new Descent(state, slope, !(fall > SMALL_FALL) && Double.isFinite(state.cost()));
      }
    }
  }

  double cost() {
    return state.cost();
  }

  double[] p() {
    return state.p();
  }

  /** Factors a curvature. */
  static CholeskyDecomposition factors(double[][] curvature) {
    return new CholeskyDecomposition(new Array2DRowRealMatrix(curvature, false), 1e-9, 0);
  }

  private static double[] moved(
      double[] p, Likelihood.Slope slope, double damping, int held, Priors priors) {
    double[][] damped = new double[p.length][];
    for (int n = 0; n < p.length; n++) {
      damped[n] = slope.curvature()[n].clone();
      // An unknown that is pressed against its bound stays there, so that the others can move
      // freely.
      boolean pressed =
          slope.downhill()[n] > 0 ? p[n] >= priors.of(n).high() : p[n] <= priors.of(n).low();
      damped[n][n] *= pressed || n == held ? 1e8 : 1 + damping;
    }
    RealVector step =
        factors(damped).getSolver().solve(new ArrayRealVector(slope.downhill(), false));
    return priors.bounded(
        step.mapMultiplyToSelf(Math.min(1, LONGEST_STEP / step.getLInfNorm()))
            .add(new ArrayRealVector(p, false))
            .toArray());
  }
}
