package org.braggline.physics.fit;

/**
 * A minimum of a cost within bounds, by Levenberg and Marquardt's method (Moré 1978). Libraries'
 * versions take plain squares without bounds, and these costs are neither. All unknowns are taken
 * to be logarithms, angles or the like, for which 1 is a long step.
 *
 * @param slope that of the cost before the last step
 * @param settled whether it has converged. A search that finds no way down while the slope still
 *     promises one has only stalled
 * @param damping that with which it would go on
 */
public record Descent<S extends Objective.State>(
    S state, Objective.Slope slope, boolean settled, double damping) {
  private static final double SMALL_FALL = 0.15;

  /** A cost that can still fall by this much is one standard deviation from its minimum. */
  static final double SMALL_PROMISE = 1;

  static final double FIRST_DAMPING = 0.003;

  /**
   * Damping adds a multiple of this to each unknown's curvature. That reins in one of which the
   * slope says next to nothing, such as the direction of a swell along the beam.
   */
  private static final double LEAST_DAMPED_CURVATURE = 100;

  /** All further steps together are taken to gain less than so many times the last one. */
  private static final double HOPE = 8;

  private static final double LONGEST_STEP = 1;
  private static final int TRIES = 6;

  public static <S extends Objective.State> Descent<S> from(
      double[] start, Objective<S> objective, int steps) {
    S state = objective.at(bounded(start.clone(), objective));
    return holding(-1, state, objective, steps);
  }

  /** Goes down with one unknown held. */
  static <S extends Objective.State> Descent<S> holding(
      int held, S start, Objective<S> objective, int steps) {
    return down(start, FIRST_DAMPING, held, objective, steps, Double.POSITIVE_INFINITY);
  }

  /**
   * Goes on, unless it has settled, and gives up once it has no hope of getting below a cost.
   *
   * @param objective must not have changed
   */
  public Descent<S> further(Objective<S> objective, int steps, double toBeat) {
    return settled ? this : down(state, damping, -1, objective, steps, toBeat);
  }

  private static <S extends Objective.State> Descent<S> down(
      S start, double firstDamping, int held, Objective<S> objective, int steps, double toBeat) {
    S state = start;
    double damping = firstDamping;
    for (int step = 1; ; step++) {
      Objective.Slope slope = objective.slope(state);
      S next = state;
      for (int attempt = 0; attempt < TRIES && !(next.cost() < state.cost()); attempt++) {
        double[] move = damped(state.p(), slope, damping, held, objective).solve(slope.downhill());
        next = objective.at(bounded(moved(state.p(), move), objective));
        // After many good steps the damping is so small that a few tries could not restore it.
        damping = next.cost() < state.cost() ? damping / 5 : 10 * Math.max(FIRST_DAMPING, damping);
      }
      double fall = state.cost() - next.cost();
      boolean settled = !(fall > SMALL_FALL) && isNearFloor(state, slope, held, objective);
      if (settled || !(fall > 0) || step == steps || next.cost() - HOPE * fall > toBeat) {
        return new Descent<>(fall > 0 ? next : state, slope, settled, damping);
      }
      state = next;
    }
  }

  private static boolean isNearFloor(
      Objective.State state, Objective.Slope slope, int held, Objective<?> objective) {
    return Double.isFinite(state.cost())
        && damped(state.p(), slope, FIRST_DAMPING, held, objective).inverseForm(slope.downhill())
            < SMALL_PROMISE;
  }

  public double cost() {
    return state.cost();
  }

  public double[] p() {
    return state.p();
  }

  static Cholesky damped(
      double[] p, Objective.Slope slope, double damping, int held, Objective<?> objective) {
    double[] diagonal = new double[p.length];
    for (int n = 0; n < p.length; n++) {
      // An unknown that is pressed against its bound stays there, so that the others can move
      // freely.
      Belief prior = objective.prior(n);
      boolean pressed = slope.downhill()[n] > 0 ? p[n] >= prior.high() : p[n] <= prior.low();
      double own = slope.curvature()[n][n];
      diagonal[n] =
          pressed || n == held ? 1e8 * own : own + damping * (own + LEAST_DAMPED_CURVATURE);
    }
    return new Cholesky(slope.curvature(), diagonal);
  }

  /** Makes a move, shortened so that no unknown goes further than the longest step. */
  static double[] moved(double[] p, double[] move) {
    double longest = 0;
    for (double own : move) {
      longest = Math.max(longest, Math.abs(own));
    }
    double share = Math.min(1, LONGEST_STEP / longest);
    double[] next = new double[p.length];
    for (int n = 0; n < p.length; n++) {
      next[n] = p[n] + share * move[n];
    }
    return next;
  }

  static double[] bounded(double[] p, Objective<?> objective) {
    for (int n = 0; n < p.length; n++) {
      p[n] = objective.prior(n).bounded(p[n]);
    }
    return p;
  }
}
