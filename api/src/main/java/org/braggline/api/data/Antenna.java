package org.braggline.api.data;

/**
 * A receiving antenna, placed relative to the middle of its array.
 *
 * @param number its channel in the recording, from 1
 */
public record Antenna(int number, double eastM, double northM) {
  /** How much nearer than the array's middle this antenna is to a far source on a bearing. */
  public double leadM(double bearingDeg) {
    double bearing = Math.toRadians(bearingDeg);
    return eastM * Math.sin(bearing) + northM * Math.cos(bearing);
  }
}
