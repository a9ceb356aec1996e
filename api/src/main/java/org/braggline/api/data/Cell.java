package org.braggline.api.data;

import java.util.Comparator;

/**
 * A patch of sea as one station sees it.
 *
 * @param bearingDeg from the station to the cell
 * @param depthM infinite for deep water
 */
public record Cell(double rangeKm, double bearingDeg, Position position, double depthM) {
  /** The order of the rows of a station's map. */
  public static final Comparator<Cell> BY_RANGE_AND_BEARING =
      Comparator.comparingDouble(Cell::rangeKm).thenComparingDouble(Cell::bearingDeg);

  /**
   * A whole range ring, for a rejection that concerns all bearings. It has no bearing or position.
   */
  public static Cell ring(double rangeKm) {
    return new Cell(
        rangeKm, Double.NaN, new Position(Double.NaN, Double.NaN), Double.POSITIVE_INFINITY);
  }
}
