package org.braggline.seasonde.radials;

import java.util.List;
import org.braggline.physics.Angles;
import org.braggline.physics.music.Covariance;
import org.braggline.physics.music.Manifold;
import org.braggline.physics.music.NullSpectrum;
import org.braggline.seasonde.site.AntennaPattern;

/**
 * MUSIC on one bin of three antennas, with the manufacturer's choice between one bearing and two
 * (Lipa et al. 2006). The pattern is used as it is stored: not normalised and not interpolated. It
 * is a workspace for one thread.
 */
final class BearingFinder {
  private static final double LEAST_SEPARATION_DEG = 20;

  private final AntennaPattern pattern;
  private final double maxEigenvalueRatio;
  private final double maxPowerRatio;
  private final double minDiagonalRatio;
  private final NullSpectrum nulls;

  /**
   * One source.
   *
   * @param angle its index in the pattern
   * @param power as the monopole receives it
   */
  record Source(int angle, double power) {}

  BearingFinder(AntennaPattern pattern, List<Double> thresholds) {
    this.pattern = pattern;
    maxEigenvalueRatio = thresholds.get(0);
    maxPowerRatio = thresholds.get(1);
    minDiagonalRatio = thresholds.get(2);
    nulls = new NullSpectrum(pattern.manifold());
  }

  /** The sources in a covariance that is decomposed: none, one or two. */
  List<Source> find(Covariance covariance) {
    if (covariance.eigenvalue(0) < maxEigenvalueRatio * covariance.eigenvalue(1)) {
      nulls.compute(covariance, 2);
      int first = nulls.deepest(angle -> true);
      int second =
          first < 0
              ? -1
              : nulls.deepest(
                  angle ->
                      Math.abs(Angles.turnDeg(pattern.angleDeg(first), pattern.angleDeg(angle)))
                          > LEAST_SEPARATION_DEG);
      if (second >= 0) {
        Manifold.TwoSources two = pattern.manifold().twoSources(covariance, first, second);
        if (Math.max(two.first(), two.second())
                < maxPowerRatio * Math.min(two.first(), two.second())
            && two.first() * two.second() > minDiagonalRatio * two.crossSquared()) {
          return List.of(new Source(first, two.first()), new Source(second, two.second()));
        }
      }
    }
    nulls.compute(covariance, 1);
    int only = nulls.deepest(angle -> true);
    return only < 0
        ? List.of()
        : List.of(
            new Source(only, covariance.eigenvalue(0) / pattern.manifold().lengthSquared(only)));
  }

  /** The spectrum that gave the last sources. */
  NullSpectrum nulls() {
    return nulls;
  }

  /** A source at the end of a partial pattern probably lies beyond it. */
  boolean isInside(Source source) {
    return pattern.isCircular()
        || (source.angle() > 0 && source.angle() < pattern.manifold().angles() - 1);
  }
}
