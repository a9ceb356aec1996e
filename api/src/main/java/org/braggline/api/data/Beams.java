package org.braggline.api.data;

import java.util.List;

/** The beams that were formed with an array. */
public record Beams(AntennaArray array, List<Beam> beams) {
  public Beams {
    beams = List.copyOf(beams);
  }

  /**
   * One beam.
   *
   * @param weights the amplitude given to each antenna of the array; they add up to 1
   */
  public record Beam(double bearingDeg, List<Double> weights) {
    public Beam {
      weights = List.copyOf(weights);
    }
  }
}
