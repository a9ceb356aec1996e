package org.braggline.api.data;

import java.util.List;

/** A spectrum of sea waves on a grid of frequencies, with or without directions. */
public final class WaveField {
  private final List<Double> frequenciesHz;
  private final int directions;
  private final float[] density;

  /**
   * Takes over {@code density}.
   *
   * @param frequenciesHz rising
   * @param directions the number of equal sectors, of which the first is centred on waves from the
   *     north; 1 for none
   * @param density in m² for each Hz and degree, by frequency and then by sector; NaN where it is
   *     unknown
   */
  public WaveField(List<Double> frequenciesHz, int directions, float[] density) {
    if (directions < 1 || density.length != frequenciesHz.size() * directions) {
      throw new IllegalArgumentException(
          density.length
              + " densities for "
              + frequenciesHz.size()
              + " frequencies and "
              + directions
              + " directions");
    }
    this.frequenciesHz = List.copyOf(frequenciesHz);
    this.directions = directions;
    this.density = density;
  }

  public List<Double> frequenciesHz() {
    return frequenciesHz;
  }

  public int directions() {
    return directions;
  }

  /** Where the waves of a sector come from. */
  public double fromDeg(int direction) {
    return 360.0 * direction / directions;
  }

  /** In m² for each Hz and degree. */
  public double density(int frequency, int direction) {
    return density[frequency * directions + direction];
  }

  /** In m² for each Hz, over all directions. */
  public double density(int frequency) {
    double sum = 0;
    for (int direction = 0; direction < directions; direction++) {
      sum += density(frequency, direction);
    }
    return sum * 360 / directions;
  }
}
