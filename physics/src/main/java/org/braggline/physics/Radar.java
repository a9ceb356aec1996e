package org.braggline.physics;

/** What follows from a monostatic radar's frequency. */
public record Radar(double frequencyHz) {
  private static final double LIGHT_MPS = 299_792_458;

  public double wavelengthM() {
    return LIGHT_MPS / frequencyHz;
  }

  /** The radio wavenumber k₀, in rad/m. */
  public double wavenumber() {
    return 2 * Math.PI / wavelengthM();
  }

  /** The frequency of the sea wave that is half a radio wavelength long. */
  public double braggHz(double depthM) {
    return Dispersion.frequencyHz(2 * wavenumber(), depthM);
  }

  /** The radial velocity that causes a Doppler shift (equation 2-13). */
  public double towardsRadarMps(double shiftHz) {
    return wavelengthM() * shiftHz / 2;
  }

  /** The Doppler shift that a radial velocity causes. */
  public double shiftHz(double towardsRadarMps) {
    return 2 * towardsRadarMps / wavelengthM();
  }

  /** The highest significant wave height that second-order theory covers (equation 2-55). */
  public double heightLimitM() {
    return 1.2 / wavenumber();
  }
}
