package org.braggline.api.data;

import java.util.List;

/**
 * The working antennas of a phased array.
 *
 * @param origin where ranges and bearings start
 * @param boresightDeg the bearing that the array faces
 */
public record AntennaArray(Position origin, double boresightDeg, List<Antenna> antennas) {
  public AntennaArray {
    antennas = List.copyOf(antennas);
  }
}
