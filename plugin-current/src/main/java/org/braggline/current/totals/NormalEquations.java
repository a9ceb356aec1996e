package org.braggline.current.totals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.braggline.api.data.Estimate;

/** The least-squares current of some looks. */
final class NormalEquations {
  private final List<Look> looks;
  private final ToDoubleFunction<Look> weight;
  private double ee;
  private double en;
  private double nn;
  private double er;
  private double nr;

  /** Both components of a current. */
  record Vector(Estimate eastMps, Estimate northMps) {}

  NormalEquations(List<Look> looks, ToDoubleFunction<Look> weight) {
    this.looks = looks;
    this.weight = weight;
    for (Look look : looks) {
      double w = weight.applyAsDouble(look);
      ee += w * look.east() * look.east();
      en += w * look.east() * look.north();
      nn += w * look.north() * look.north();
      er += w * look.east() * look.mps().value();
      nr += w * look.north() * look.mps().value();
    }
  }

  /** Whether the looks are all parallel. */
  boolean isSingular() {
    return !(determinant() > 1e-9 * (ee + nn) * (ee + nn));
  }

  /** The root of the trace of the inverse: the GDOP, if all weights are 1. */
  double dilution() {
    return Math.sqrt((ee + nn) / determinant());
  }

  /**
   * The current. Its errors are the larger of those that the radials state and those that their
   * misfit shows.
   */
  Vector solve() {
    double u = (nn * er - en * nr) / determinant();
    double v = (ee * nr - en * er) / determinant();
    double misfit = 0;
    double statedEast = 0;
    double statedNorth = 0;
    for (Look look : looks) {
      double w = weight.applyAsDouble(look);
      misfit += w * Math.pow(look.mps().value() - look.east() * u - look.north() * v, 2);
      if (look.mps().uncertainty() > 0) {
        double gain = w * look.mps().uncertainty() / determinant();
        statedEast += Math.pow(gain * (nn * look.east() - en * look.north()), 2);
        statedNorth += Math.pow(gain * (ee * look.north() - en * look.east()), 2);
      }
    }
    double scale = looks.size() > 2 ? misfit / (looks.size() - 2) / determinant() : 0;
    boolean known = looks.size() > 2 || statedEast + statedNorth > 0;
    return new Vector(
        new Estimate(u, known ? Math.sqrt(Math.max(statedEast, scale * nn)) : Double.NaN),
        new Estimate(v, known ? Math.sqrt(Math.max(statedNorth, scale * ee)) : Double.NaN));
  }

  private double determinant() {
    return ee * nn - en * en;
  }
}
