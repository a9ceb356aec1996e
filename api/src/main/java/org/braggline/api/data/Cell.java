package org.braggline.api.data;

/**
 * A patch of sea as one station sees it.
 *
 * @param bearingDeg from the station to the cell
 * @param depthM infinite for deep water
 */
public record Cell(double rangeKm, double bearingDeg, Position position, double depthM) {
  /**
   * A whole range ring, for a rejection that concerns all bearings. It has no bearing or position.
   */
  public static Cell ring(double rangeKm) {
    return new Cell(
        rangeKm, Double.NaN, new Position(Double.NaN, Double.NaN), Double.POSITIVE_INFINITY);
  }
}
