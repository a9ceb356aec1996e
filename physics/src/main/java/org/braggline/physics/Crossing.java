package org.braggline.physics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Quality;

/**
 * The absolute direction from two stations' relative ones. Each leaves two candidates, one on each
 * side of its beam, and the closest pair of the four is taken.
 *
 * @param fromDeg where the wind or the waves come from: halfway between that pair
 * @param mismatchDeg how far apart that pair is
 * @param ambiguous whether a quite different direction fits nearly as well
 */
public record Crossing(double fromDeg, double mismatchDeg, boolean ambiguous) {
  private static final double NEARLY_AS_WELL_DEG = 10;
  private static final double QUITE_DIFFERENT_DEG = 45;

  /** Crosses the relative directions in two cells. */
  public static Crossing of(
      Cell first, double firstRelativeDeg, Cell second, double secondRelativeDeg) {
    List<Crossing> candidates = new ArrayList<>();
    for (int sides = 0; sides < 4; sides++) {
      double a = Geodesy.towardsRadarDeg(first) + (sides % 2 == 0 ? 1 : -1) * firstRelativeDeg;
      double turn =
          Angles.turnDeg(
              a, Geodesy.towardsRadarDeg(second) + (sides < 2 ? 1 : -1) * secondRelativeDeg);
      candidates.add(new Crossing(Angles.bearingDeg(a + turn / 2), Math.abs(turn), false));
    }
    Crossing best = Collections.min(candidates, Comparator.comparingDouble(Crossing::mismatchDeg));
    return new Crossing(
        best.fromDeg,
        best.mismatchDeg,
        candidates.stream()
            .anyMatch(
                other ->
                    other.mismatchDeg < best.mismatchDeg + NEARLY_AS_WELL_DEG
                        && Math.abs(Angles.turnDeg(best.fromDeg, other.fromDeg))
                            > QUITE_DIFFERENT_DEG));
  }

  /** A quality, lowered if the stations disagree or leave the side open. */
  public Quality judge(Quality quality) {
    if (mismatchDeg > QUITE_DIFFERENT_DEG) {
      return quality.suspect("the stations disagree on the direction");
    }
    return ambiguous ? quality.suspect("a mirrored direction fits as well") : quality;
  }
}
