package org.braggline.api.data;

/** Evenly spaced, rising Doppler frequencies. */
public record DopplerAxis(double firstHz, double stepHz, int bins) {
  public DopplerAxis {
    if (!(stepHz > 0) || bins < 1) {
      throw new IllegalArgumentException("an axis needs a positive step and at least one bin");
    }
  }

  /** The axis of a Fourier transform whose zero frequency is moved to bin {@code bins / 2}. */
  public static DopplerAxis centred(int bins, double sampleIntervalS) {
    double stepHz = 1 / (bins * sampleIntervalS);
    int zeroBin = bins / 2;
    return new DopplerAxis(-zeroBin * stepHz, stepHz, bins);
  }

  /** The frequency of a bin, which may be fractional. */
  public double hz(double bin) {
    return firstHz + bin * stepHz;
  }

  /** The fractional bin of a frequency, which may lie off the axis. */
  public double bin(double hz) {
    return (hz - firstHz) / stepHz;
  }

  /** The bin nearest to a frequency, which may lie off the axis. */
  public int nearestBin(double hz) {
    return (int) Math.floor(bin(hz) + 0.5);
  }
}
