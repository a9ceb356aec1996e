package org.braggline.current.totals;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.braggline.api.config.Site;
import org.braggline.api.data.Position;
import org.braggline.physics.Angles;

/**
 * The grid that serves where the site has none. Its points are fixed to the globe and not to the
 * data, so every map of a network has the same ones, and its columns close round the date line.
 */
final class Lattice {
  private static final double KM_PER_DEG = 111.2;
  private static final double LATITUDE_BAND_DEG = 5;

  private Lattice() {}

  /** The usual spacing for radars of a frequency, whose range cells shrink as it rises. */
  static double usualSpacingKm(double radarHz) {
    if (radarHz < 8e6) {
      return 6;
    }
    if (radarHz > 35e6) {
      return 0.5;
    }
    return radarHz > 20e6 ? 1 : 3;
  }

  /**
   * The points near some positions, from south to north.
   *
   * @param latDeg about where the network lies; the cells are square there
   */
  static List<Position> near(
      Stream<Position> positions, double latDeg, double spacingKm, double radiusKm) {
    double latStep = spacingKm / KM_PER_DEG;
    int columns =
        (int)
            Math.round(
                360
                    / latStep
                    * Math.cos(
                        Math.toRadians(
                            Math.min(
                                85,
                                LATITUDE_BAND_DEG
                                    * Math.rint(Math.abs(latDeg) / LATITUDE_BAND_DEG)))));
    double lonStep = 360.0 / columns;
    int reach = (int) Math.ceil(radiusKm / spacingKm + 0.5);
    return positions
        .mapToLong(
            position ->
                Math.round(position.latDeg() / latStep) * columns
                    + Math.floorMod(Math.round(position.lonDeg() / lonStep), columns))
        .distinct()
        .flatMap(
            centre ->
                LongStream.rangeClosed(-reach, reach)
                    .flatMap(
                        up ->
                            LongStream.rangeClosed(-reach, reach)
                                .map(
                                    across ->
                                        (Math.floorDiv(centre, columns) + up) * columns
                                            + Math.floorMod(centre + across, columns))))
        .distinct()
        .limit(Site.MOST_GRID_POINTS + 1)
        .sorted()
        .mapToObj(
            point ->
                new Position(
                    Math.floorDiv(point, columns) * latStep,
                    Angles.turnDeg(0, Math.floorMod(point, columns) * lonStep)))
        .toList();
  }
}
