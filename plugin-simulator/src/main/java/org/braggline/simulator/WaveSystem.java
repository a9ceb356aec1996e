package org.braggline.simulator;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.braggline.physics.Angles;
import org.braggline.physics.Dispersion;
import org.braggline.physics.WaveSpectrum;

/** One wave system, as a frequency spectrum times a spread. Both are tabulated for speed. */
final class WaveSystem implements WaveSpectrum {
  private static final double STEP_HZ = 0.0002;
  private static final double HIGHEST_HZ = 4;
  private static final double STEP_DEG = 0.25;

  private final double[] byFrequency;
  private final double[] byAngle;
  private final double towardsDeg;

  /**
   * The spread is a function of the angle off the mean direction, in radians, and is normalised
   * here.
   */
  private WaveSystem(DoubleUnaryOperator spectrum, DoubleUnaryOperator spread, double fromDeg) {
    byFrequency =
        IntStream.rangeClosed(0, (int) (HIGHEST_HZ / STEP_HZ))
            .mapToDouble(n -> n == 0 ? 0 : spectrum.applyAsDouble(n * STEP_HZ))
            .toArray();
    int halfCircle = (int) (180 / STEP_DEG);
    double[] shape =
        IntStream.rangeClosed(0, halfCircle + 1)
            .mapToDouble(n -> spread.applyAsDouble(Math.toRadians(n * STEP_DEG)))
            .toArray();
    double area =
        (2 * Arrays.stream(shape, 0, halfCircle + 1).sum() - shape[0] - shape[halfCircle])
            * Math.toRadians(STEP_DEG);
    byAngle = Arrays.stream(shape).map(value -> value / area).toArray();
    towardsDeg = fromDeg + 180;
  }

  /** The spectrum of Pierson and Moskowitz (1964), spread as sech²(βθ). */
  static WaveSystem windSea(double speedMps, double fromDeg, double beta) {
    double peakHz = 0.13 * Dispersion.GRAVITY / speedMps;
    double level = 0.0081 * Math.pow(Dispersion.GRAVITY, 2) / Math.pow(2 * Math.PI, 4);
    return new WaveSystem(
        hz -> level * Math.pow(hz, -5) * Math.exp(-1.25 * Math.pow(peakHz / hz, 4)),
        angle -> Math.pow(Math.cosh(beta * angle), -2),
        fromDeg);
  }

  /** A Gaussian in frequency, and a von Mises distribution in direction. */
  static WaveSystem swell(
      double hsM, double frequencyHz, double widthHz, double fromDeg, double spreadDeg) {
    double peak = hsM * hsM / 16 / (widthHz * Math.sqrt(2 * Math.PI));
    double concentration = Math.pow(Math.toRadians(spreadDeg), -2);
    return new WaveSystem(
        hz ->
            Math.abs(hz - frequencyHz) > 8 * widthHz
                ? 0
                : peak * Math.exp(-0.5 * Math.pow((hz - frequencyHz) / widthHz, 2)),
        angle -> Math.exp(concentration * (Math.cos(angle) - 1)),
        fromDeg);
  }

  @Override
  public double density(double frequencyHz, double directionDeg) {
    double energy = interpolate(byFrequency, frequencyHz / STEP_HZ);
    return energy == 0
        ? 0
        : energy
            * interpolate(byAngle, Math.abs(Angles.turnDeg(towardsDeg, directionDeg)) / STEP_DEG);
  }

  /** The value between the entries of a table, and zero outside it. */
  static double interpolate(double[] table, double index) {
    if (index < 0 || index >= table.length - 1) {
      return 0;
    }
    int below = (int) index;
    return table[below] + (index - below) * (table[below + 1] - table[below]);
  }
}
