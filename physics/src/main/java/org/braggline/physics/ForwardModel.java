package org.braggline.physics;

import java.util.ArrayList;
import java.util.List;
import org.braggline.api.data.DopplerAxis;

/**
 * The first- and second-order echo of a sea in still water (equations 2-9 and 2-11), up to one
 * common factor.
 *
 * <p>Bragg line m₁ carries S(−2m₁<b>k₀</b>). Each wave component of variance v adds 2v·|Γ|²·S(m₁K₁)
 * at the Doppler frequency of each {@link Sideband}, counted where it is the longer wave of its
 * pair. The geometry is worked out once, so an instance serves any sea and any beam.
 */
public final class ForwardModel {
  private static final int DIRECTIONS = 120;
  private static final double LOWEST_WAVE_HZ = 0.03;
  private static final double HIGHEST_WAVE_IN_BRAGG = 1.6;

  /**
   * The frequency grid is geometric: fine for narrow swell, and coarser for the smooth wind sea.
   */
  private static final double FREQUENCY_RATIO = 1.008;

  private final double depthM;
  private final double braggHz;
  private final double braggJacobian;
  private final List<Component> components = new ArrayList<>();

  /** A cell of the grid of long waves, with the echoes that it takes part in. */
  private record Component(double frequencyHz, double relativeDeg, List<Pair> pairs) {}

  /** One echo: the short wave, what multiplies both densities, and where the energy lands. */
  private record Pair(double shortHz, double shortRelativeDeg, double weight, double dopplerHz) {}

  /** Prepares the model for a radar and a depth. */
  public ForwardModel(Radar radar, double depthM) {
    this.depthM = depthM;
    this.braggHz = radar.braggHz(depthM);
    double k0 = radar.wavenumber();
    this.braggJacobian = jacobian(2 * k0);
    for (double hz = LOWEST_WAVE_HZ; hz < HIGHEST_WAVE_IN_BRAGG * braggHz; hz *= FREQUENCY_RATIO) {
      double area = hz * Math.log(FREQUENCY_RATIO) * 2 * Math.PI / DIRECTIONS;
      double wavenumber = Dispersion.wavenumber(hz, depthM);
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        double relativeDeg = (direction + 0.5) * 360 / DIRECTIONS;
        components.add(
            new Component(
                hz, relativeDeg, pairs(k0, wavenumber, Math.toRadians(relativeDeg), area)));
      }
    }
  }

  /** The energy of the negative (−1) or the positive (+1) Bragg line. */
  public double firstOrder(WaveSpectrum sea, double bearingDeg, int line) {
    return sea.density(braggHz, line > 0 ? bearingDeg + 180 : bearingDeg) * braggJacobian;
  }

  /** The energy of the second order in each bin of an axis, in the unit of {@link #firstOrder}. */
  public double[] secondOrder(WaveSpectrum sea, double bearingDeg, DopplerAxis axis) {
    double[] energy = new double[axis.bins()];
    for (Component component : components) {
      double density = sea.density(component.frequencyHz(), bearingDeg + component.relativeDeg());
      if (density == 0) {
        continue;
      }
      for (Pair pair : component.pairs()) {
        double bin = axis.bin(pair.dopplerHz());
        if (bin >= 0 && bin < energy.length - 1) {
          double echo =
              pair.weight()
                  * density
                  * sea.density(pair.shortHz(), bearingDeg + pair.shortRelativeDeg());
          int below = (int) bin;
          energy[below] += echo * (below + 1 - bin);
          energy[below + 1] += echo * (bin - below);
        }
      }
    }
    return energy;
  }

  private List<Pair> pairs(double k0, double wavenumber, double relative, double area) {
    Sideband.Geometry wave = new Sideband.Geometry(k0, depthM, wavenumber, Math.cos(relative));
    List<Pair> pairs = new ArrayList<>(4);
    for (Sideband sideband : Sideband.ALL) {
      double k1 = sideband.shortWavenumber(wave);
      if (k1 > wavenumber) {
        double along = sideband.line() * (-2 * k0 - sideband.side() * wavenumber * wave.cosine());
        double across = -sideband.line() * sideband.side() * wavenumber * Math.sin(relative);
        pairs.add(
            new Pair(
                Dispersion.frequencyHz(k1, depthM),
                Math.toDegrees(Math.atan2(across, along)),
                2 * area * sideband.couplingSquared(wave) * jacobian(k1),
                sideband.dopplerHz(wave)));
      }
    }
    return pairs;
  }

  /** Turns a density in frequency and direction into one in the wave vector: (df/dK)/K. */
  private double jacobian(double wavenumber) {
    return Dispersion.groupSpeedMps(wavenumber, depthM) / (2 * Math.PI * wavenumber);
  }
}
