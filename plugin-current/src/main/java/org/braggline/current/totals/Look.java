package org.braggline.current.totals;

import org.braggline.api.data.Estimate;
import org.braggline.api.data.Position;
import org.braggline.api.data.Radials;
import org.braggline.physics.Geodesy;

/**
 * A radial as one equation for the current: east·u + north·v = its velocity.
 *
 * @param station its place among the stations of the map
 */
record Look(int station, Position position, double east, double north, Estimate mps) {
  static Look of(int station, Radials.Radial radial) {
    double heading = Math.toRadians(Geodesy.towardsRadarDeg(radial.cell()));
    return new Look(
        station,
        radial.cell().position(),
        Math.sin(heading),
        Math.cos(heading),
        radial.towardsRadarMps());
  }
}
