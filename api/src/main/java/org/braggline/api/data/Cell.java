package org.braggline.api.data;

/**
 * A patch of sea as one station sees it.
 *
 * @param bearingDeg from the station to the cell
 * @param depthM infinite for deep water
 */
public record Cell(double rangeKm, double bearingDeg, Position position, double depthM) {}
