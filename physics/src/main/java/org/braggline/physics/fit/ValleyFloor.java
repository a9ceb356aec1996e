package org.braggline.physics.fit;

/**
 * The least cost with one unknown held.
 *
 * @param slope that of the cost before the last step
 */
@SuppressWarnings("ArrayRecordComponent") // It is a working value, and is never compared.
public record ValleyFloor(double[] p, double cost, Objective.Slope slope) {
  /** The end of a descent. */
  public static ValleyFloor of(Descent<?> descent) {
    return new ValleyFloor(descent.p(), descent.cost(), descent.slope());
  }

  /**
   * Finds it from a guess. Within a standard deviation of the floor, the slope tells the way and
   * the fall well enough, so the step is not tried out. From further away it takes a descent.
   *
   * @param steps the most for that descent
   */
  public static <S extends Objective.State> ValleyFloor near(
      double[] guess, int held, Objective<S> objective, int steps) {
    S state = objective.at(Descent.bounded(guess.clone(), objective));
    Objective.Slope slope = objective.slope(state);
    double[] move =
        Descent.damped(state.p(), slope, Descent.FIRST_DAMPING, held, objective)
            .solve(slope.downhill());
    double promise = 0;
    for (int n = 0; n < move.length; n++) {
      promise += move[n] * slope.downhill()[n];
    }
    return promise < Descent.SMALL_PROMISE
        ? new ValleyFloor(
            Descent.bounded(Descent.moved(state.p(), move), objective),
            state.cost() - promise,
            slope)
        : of(Descent.holding(held, state, objective, steps));
  }
}
