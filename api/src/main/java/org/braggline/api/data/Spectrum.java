package org.braggline.api.data;

import java.util.OptionalDouble;

/** The Doppler power spectrum of one cell, in any linear unit. */
public final class Spectrum {
  private final Cell cell;
  private final DopplerAxis axis;
  private final float[] power;
  private final OptionalDouble averages;
  private final Quality quality;

  /**
   * Takes over {@code power}.
   *
   * @param power one value a bin; NaN marks a blanked bin
   * @param averages the number of independent spectra averaged, where it is known
   * @param quality what every result made from this spectrum inherits
   */
  public Spectrum(
      Cell cell, DopplerAxis axis, float[] power, OptionalDouble averages, Quality quality) {
    if (power.length != axis.bins()) {
      throw new IllegalArgumentException(power.length + " powers for " + axis.bins() + " bins");
    }
    this.cell = cell;
    this.axis = axis;
    this.power = power;
    this.averages = averages;
    this.quality = quality;
  }

  public Cell cell() {
    return cell;
  }

  public DopplerAxis axis() {
    return axis;
  }

  /** The power in a bin. It is NaN if the bin is blanked or off the axis, so it compares false. */
  public float power(int bin) {
    return bin >= 0 && bin < power.length ? power[bin] : Float.NaN;
  }

  /** A copy of the power in all bins. */
  public float[] toArray() {
    return power.clone();
  }

  public OptionalDouble averages() {
    return averages;
  }

  public Quality quality() {
    return quality;
  }
}
