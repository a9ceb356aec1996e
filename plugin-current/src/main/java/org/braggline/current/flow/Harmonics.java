package org.braggline.current.flow;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.braggline.physics.Angles;

/**
 * A least-squares fit of a mean and some sinusoids to both components of a series, which may have
 * gaps.
 */
final class Harmonics {
  /** One vector of a series. */
  record Sample(Instant time, double hours, double eastMps, double northMps) {}

  /** A sinusoid as cos·cos(ωt) + sin·sin(ωt). */
  record Wave(double cos, double sin) {
    double amplitude() {
      return Math.hypot(cos, sin);
    }

    /** The lag of its crest behind the start of the series. */
    double phaseDeg() {
      return Angles.bearingDeg(Math.toDegrees(Math.atan2(sin, cos)));
    }
  }

  private final List<Double> periodsH;
  private final RealVector east;
  private final RealVector north;

  private Harmonics(List<Double> periodsH, RealVector east, RealVector north) {
    this.periodsH = periodsH;
    this.east = east;
    this.north = north;
  }

  /** The fit, unless the samples cannot tell the sinusoids apart. */
  static Optional<Harmonics> fit(List<Sample> series, List<Double> periodsH) {
    if (series.size() <= 2 * periodsH.size()) {
      return Optional.empty();
    }
    double[][] terms =
        series.stream().map(sample -> terms(periodsH, sample.hours())).toArray(double[][]::new);
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(terms, false), 0.05 * Math.sqrt(series.size()))
            .getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    return Optional.of(
        new Harmonics(
            periodsH,
            solver.solve(
                new ArrayRealVector(series.stream().mapToDouble(Sample::eastMps).toArray())),
            solver.solve(
                new ArrayRealVector(series.stream().mapToDouble(Sample::northMps).toArray()))));
  }

  Wave east(int wave) {
    return new Wave(east.getEntry(2 * wave + 1), east.getEntry(2 * wave + 2));
  }

  Wave north(int wave) {
    return new Wave(north.getEntry(2 * wave + 1), north.getEntry(2 * wave + 2));
  }

  /** A sample without the sinusoids. The mean stays in it. */
  Sample residual(Sample sample) {
    RealVector waves = new ArrayRealVector(terms(periodsH, sample.hours()));
    waves.setEntry(0, 0);
    return new Sample(
        sample.time(),
        sample.hours(),
        sample.eastMps() - east.dotProduct(waves),
        sample.northMps() - north.dotProduct(waves));
  }

  private static double[] terms(List<Double> periodsH, double hours) {
    double[] terms = new double[1 + 2 * periodsH.size()];
    terms[0] = 1;
    for (int n = 0; n < periodsH.size(); n++) {
      terms[2 * n + 1] = Math.cos(2 * Math.PI * hours / periodsH.get(n));
      terms[2 * n + 2] = Math.sin(2 * Math.PI * hours / periodsH.get(n));
    }
    return terms;
  }
}
