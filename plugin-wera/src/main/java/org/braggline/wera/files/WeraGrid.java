package org.braggline.wera.files;

import java.util.Optional;
import org.braggline.api.data.Position;
import org.braggline.physics.Angles;

/**
 * WERA's grid: regular in latitude and longitude, counted from 1 at its north-west corner, with
 * square cells halfway down it. A degree is 60 nautical miles.
 */
record WeraGrid(Position corner, double stepKm, int columns, int rows) {
  private static final double KM_PER_DEG = 60 * 1.852;

  /** The position of a cell, if it is on the grid. */
  Optional<Position> at(double ix, double iy) {
    double stepDeg = stepKm / KM_PER_DEG;
    double middleDeg = corner.latDeg() - stepDeg * rows / 2;
    return Optional.of(
            new Position(
                corner.latDeg() - (iy - 1) * stepDeg,
                Angles.turnDeg(
                    0, corner.lonDeg() + (ix - 1) * stepDeg / Math.cos(Math.toRadians(middleDeg)))))
        .filter(
            position ->
                ix >= 1
                    && ix <= columns
                    && iy >= 1
                    && iy <= rows
                    && Math.abs(position.latDeg()) <= 90);
  }
}
