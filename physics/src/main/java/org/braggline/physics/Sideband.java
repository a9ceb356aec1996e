package org.braggline.physics;

import java.util.List;

/**
 * One of the four echoes that a long wave puts beside the Bragg lines, by Barrick's second-order
 * theory in water of any depth (section 2.4 and appendix A).
 *
 * <p>With Kₛ the long wave's vector and <b>k₀</b> along the beam, the echo comes from the pair K₂ =
 * m₂Kₛ and K₁ = −2<b>k₀</b> − K₂. The constants are in the order of rising Doppler frequency.
 */
public enum Sideband {
  BELOW_NEGATIVE(-1, -1),
  ABOVE_NEGATIVE(-1, 1),
  BELOW_POSITIVE(1, -1),
  ABOVE_POSITIVE(1, 1);

  /** All four, by rising Doppler frequency. */
  public static final List<Sideband> ALL = List.of(values());

  // The normalised surface impedance of sea water.
  private static final double IMPEDANCE_RE = 0.011;
  private static final double IMPEDANCE_IM = -0.012;

  private final int m1;
  private final int m2;

  Sideband(int m1, int m2) {
    this.m1 = m1;
    this.m2 = m2;
  }

  /**
   * A long wave as a radar sees it.
   *
   * @param k0 the radio wavenumber, in rad/m
   * @param wavenumber the long wave's, in rad/m
   * @param cosine that of the angle between the beam and the direction in which the wave travels
   */
  public record Geometry(double k0, double depthM, double wavenumber, double cosine) {
    /** The geometry of a wave of some frequency and relative direction. */
    public static Geometry of(Radar radar, double depthM, double frequencyHz, double relativeDeg) {
      return new Geometry(
          radar.wavenumber(),
          depthM,
          Dispersion.wavenumber(frequencyHz, depthM),
          Math.cos(Math.toRadians(relativeDeg)));
    }
  }

  /** The sign of the Bragg line that this echo lies beside, m₁. */
  public int line() {
    return m1;
  }

  /** The side of that line, m₂. */
  public int side() {
    return m2;
  }

  /** The wavenumber |K₁| of the short wave of the pair. */
  public double shortWavenumber(Geometry wave) {
    double k0 = wave.k0();
    double k2 = wave.wavenumber();
    return Math.sqrt(Math.max(0, 4 * k0 * k0 + k2 * k2 + 4 * m2 * k0 * k2 * wave.cosine()));
  }

  /** The echo's Doppler frequency in still water. */
  public double dopplerHz(Geometry wave) {
    return m1 * Dispersion.frequencyHz(shortWavenumber(wave), wave.depthM())
        + m2 * Dispersion.frequencyHz(wave.wavenumber(), wave.depthM());
  }

  /**
   * The short wave's spectral density over the Bragg wave's, C, for a spectrum that falls as K⁻⁴.
   */
  public double spectrumRatio(Geometry wave) {
    double ratio = 2 * wave.k0() / shortWavenumber(wave);
    return ratio * ratio * ratio * ratio;
  }

  /** The echo's energy over its Bragg line's, for each m² of the wave's variance: 2|Γ|²C. */
  public double energyPerVariance(Geometry wave) {
    return 2 * couplingSquared(wave) * spectrumRatio(wave);
  }

  /** The squared coupling coefficient |Γ|² = |Γ_EM − iΓ_H|², in m⁻². */
  public double couplingSquared(Geometry wave) {
    double k0 = wave.k0();
    double k2 = wave.wavenumber();
    double along2 = m2 * k2 * wave.cosine();
    double along1 = -2 * k0 - along2;
    double dot = -2 * k0 * along2 - k2 * k2;

    // The principal root of K₁·K₂ is real or purely imaginary.
    double re = Math.sqrt(Math.max(dot, 0)) - k0 * IMPEDANCE_RE;
    double im = Math.sqrt(Math.max(-dot, 0)) - k0 * IMPEDANCE_IM;
    double scale = (along1 * along2 - 2 * dot) / (2 * (re * re + im * im));
    double gammaRe = scale * re;
    double gammaIm = -scale * im - hydrodynamic(wave, dot);
    return gammaRe * gammaRe + gammaIm * gammaIm;
  }

  private double hydrodynamic(Geometry wave, double dot) {
    double depthM = wave.depthM();
    double k1 = shortWavenumber(wave);
    double k2 = wave.wavenumber();
    double deep1 = Dispersion.deepEquivalent(k1, depthM);
    double deep2 = Dispersion.deepEquivalent(k2, depthM);
    double omega1 = m1 * Math.sqrt(Dispersion.GRAVITY * deep1);
    double omega2 = m2 * Math.sqrt(Dispersion.GRAVITY * deep2);
    double omega = omega1 + omega2;
    double braggSquared = Dispersion.GRAVITY * Dispersion.deepEquivalent(2 * wave.k0(), depthM);
    double detuning = omega * omega - braggSquared;
    double pair =
        (deep1 * deep2 - dot)
            / (m1 * m2 * Math.sqrt(deep1 * deep2))
            * (omega * omega + braggSquared)
            / detuning;
    double bottom =
        omega
            * (bottomTerm(omega1, k1, deep1) + bottomTerm(omega2, k2, deep2))
            / (Dispersion.GRAVITY * detuning);
    return (deep1 + deep2 - pair + bottom) / 2;
  }

  /** ω³·csch²(Kd), using csch² = coth² − 1. */
  private static double bottomTerm(double omega, double wavenumber, double deepEquivalent) {
    double coth = wavenumber / deepEquivalent;
    return omega * omega * omega * (coth * coth - 1);
  }
}
