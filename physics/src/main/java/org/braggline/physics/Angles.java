package org.braggline.physics;

/** Arithmetic on compass directions. */
public final class Angles {
  private Angles() {}

  /** The same direction from 0° up to, but without, 360°. */
  public static double bearingDeg(double deg) {
    double bearing = deg - 360 * Math.floor(deg / 360);
    return bearing < 360 ? bearing : 0;
  }

  /** The turn from one direction to another, from −180° to 180°, clockwise positive. */
  public static double turnDeg(double fromDeg, double toDeg) {
    double turn = toDeg - fromDeg;
    return turn - 360 * Math.rint(turn / 360);
  }

  /** The relative direction, 0° to 180°, of wind or waves that come from a compass direction. */
  public static double relativeDeg(double beamBearingDeg, double fromDeg) {
    return Math.abs(turnDeg(beamBearingDeg, fromDeg + 180));
  }
}
