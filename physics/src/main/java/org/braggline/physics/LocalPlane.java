package org.braggline.physics;

import org.braggline.api.data.Position;

/**
 * Kilometres east and north of a point, with the ellipsoid's radii there. It serves within some
 * tens of km.
 */
public final class LocalPlane {
  private final Position centre;
  private final double kmPerDegLat;
  private final double kmPerDegLon;

  public LocalPlane(Position centre) {
    this.centre = centre;
    double lat = Math.toRadians(centre.latDeg());
    kmPerDegLat = 111.13295 - 0.55982 * Math.cos(2 * lat) + 0.00117 * Math.cos(4 * lat);
    kmPerDegLon =
        111.41288 * Math.cos(lat) - 0.0935 * Math.cos(3 * lat) + 0.00012 * Math.cos(5 * lat);
  }

  public double eastKm(Position point) {
    return Angles.turnDeg(centre.lonDeg(), point.lonDeg()) * kmPerDegLon;
  }

  public double northKm(Position point) {
    return (point.latDeg() - centre.latDeg()) * kmPerDegLat;
  }

  /** The point at an offset. */
  public Position at(double eastKm, double northKm) {
    return new Position(
        centre.latDeg() + northKm / kmPerDegLat,
        Angles.turnDeg(0, centre.lonDeg() + eastKm / kmPerDegLon));
  }

  /** The point halfway to another. */
  public Position halfwayTo(Position point) {
    return at(eastKm(point) / 2, northKm(point) / 2);
  }
}
