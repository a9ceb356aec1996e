package org.braggline.physics;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.braggline.api.data.Position;

/** Geodesics on the WGS84 ellipsoid, by GeographicLib. */
public final class Geodesy {
  private Geodesy() {}

  /**
   * The shortest way between two points.
   *
   * @param bearingDeg at its start
   */
  public record Course(double distanceKm, double bearingDeg) {}

  /** The point at a distance from another along a bearing. */
  public static Position destination(Position start, double bearingDeg, double distanceKm) {
    GeodesicData line =
        Geodesic.WGS84.Direct(start.latDeg(), start.lonDeg(), bearingDeg, distanceKm * 1000);
    return new Position(line.lat2, line.lon2);
  }

  /** The way from one point to another. */
  public static Course course(Position start, Position end) {
    GeodesicData line =
        Geodesic.WGS84.Inverse(start.latDeg(), start.lonDeg(), end.latDeg(), end.lonDeg());
    return new Course(line.s12 / 1000, Angles.bearingDeg(line.azi1));
  }
}
