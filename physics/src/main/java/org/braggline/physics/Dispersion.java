package org.braggline.physics;

/** The linear dispersion relation of gravity waves, ω² = gk·tanh(kd). */
public final class Dispersion {
  /** Standard gravity, in m/s². */
  public static final double GRAVITY = 9.80665;

  /** Beyond this kd, tanh(kd) is 1 to double precision. */
  static final double DEEP = 20;

  private Dispersion() {}

  /** The frequency of a wave whose wavenumber is given in rad/m. */
  public static double frequencyHz(double wavenumber, double depthM) {
    return Math.sqrt(GRAVITY * deepEquivalent(wavenumber, depthM)) / (2 * Math.PI);
  }

  /** The wavenumber of a wave, in rad/m. */
  public static double wavenumber(double frequencyHz, double depthM) {
    double omega = 2 * Math.PI * frequencyHz;
    double deep = omega * omega / GRAVITY;
    double target = deep * depthM;
    if (deep == 0 || target > DEEP) {
      return deep;
    }
    // Newton's method on x·tanh(x) = target, from a start that is within 5%.
    double x = target / Math.sqrt(Math.tanh(target));
    for (int i = 0; i < 5; i++) {
      double tanh = Math.tanh(x);
      x -= (x * tanh - target) / (tanh + x * (1 - tanh * tanh));
    }
    return x / depthM;
  }

  /** The speed at which a wave's energy travels, dω/dk. */
  public static double groupSpeedMps(double wavenumber, double depthM) {
    double kd = wavenumber * depthM;
    double shoaling = kd > DEEP ? 0 : 2 * kd / Math.sinh(2 * kd);
    return Math.PI * frequencyHz(wavenumber, depthM) / wavenumber * (1 + shoaling);
  }

  /** K·tanh(Kd): the wavenumber that a wave of the same frequency has in deep water. */
  static double deepEquivalent(double wavenumber, double depthM) {
    double kd = wavenumber * depthM;
    return kd < DEEP ? wavenumber * Math.tanh(kd) : wavenumber;
  }
}
