package org.braggline.physics.music;

import java.util.Arrays;

/** The complex response of each antenna to a source at each of a series of angles. */
public final class Manifold {
  private final double[][] re;
  private final double[][] im;

  /** Takes over the arrays, which are indexed by antenna and then by angle. */
  public Manifold(double[][] re, double[][] im) {
    this.re = re;
    this.im = im;
  }

  public int angles() {
    return re[0].length;
  }

  /** The squared length of the response at an angle. */
  public double lengthSquared(int angle) {
    double sum = 0;
    for (int antenna = 0; antenna < re.length; antenna++) {
      sum += re[antenna][angle] * re[antenna][angle] + im[antenna][angle] * im[antenna][angle];
    }
    return sum;
  }

  /**
   * The powers of two sources, and the squared size of their cross product.
   *
   * @param first the power of the source at the first angle
   */
  public record TwoSources(double first, double second, double crossSquared) {}

  /**
   * The covariance of two sources that would give the two largest eigenvectors: G⁻ᴴ·diag(e₁,
   * e₂)·G⁻¹, where G holds the products of the responses with those eigenvectors.
   */
  public TwoSources twoSources(Covariance covariance, int firstAngle, int secondAngle) {
    double[] a = product(covariance, 0, firstAngle);
    double[] b = product(covariance, 1, firstAngle);
    double[] c = product(covariance, 0, secondAngle);
    double[] d = product(covariance, 1, secondAngle);
    double determinant =
        squared(
            a[0] * d[0] - a[1] * d[1] - b[0] * c[0] + b[1] * c[1],
            a[0] * d[1] + a[1] * d[0] - b[0] * c[1] - b[1] * c[0]);
    double e1 = covariance.eigenvalue(0) / determinant;
    double e2 = covariance.eigenvalue(1) / determinant;
    return new TwoSources(
        e1 * squared(d[0], d[1]) + e2 * squared(c[0], c[1]),
        e1 * squared(b[0], b[1]) + e2 * squared(a[0], a[1]),
        squared(
            e1 * (d[0] * b[0] + d[1] * b[1]) + e2 * (c[0] * a[0] + c[1] * a[1]),
            e1 * (d[0] * b[1] - d[1] * b[0]) + e2 * (c[0] * a[1] - c[1] * a[0])));
  }

  /**
   * Writes the products of all responses with an eigenvector, in loops that the JIT compiler
   * vectorises.
   */
  void project(Covariance covariance, int rank, double[] outRe, double[] outIm) {
    if (re.length == 3) {
      // One pass for each part, as the rows are too short to pay for a loop for each antenna.
      double[] x = covariance.vectorRe(rank);
      double[] y = covariance.vectorIm(rank);
      combine(outRe, x, re, y, im, 1);
      combine(outIm, y, re, x, im, -1);
      return;
    }
    Arrays.fill(outRe, 0);
    Arrays.fill(outIm, 0);
    for (int antenna = 0; antenna < re.length; antenna++) {
      double x = covariance.vectorRe(rank)[antenna];
      double y = covariance.vectorIm(rank)[antenna];
      addScaled(outRe, x, re[antenna], y, im[antenna]);
      addScaled(outIm, y, re[antenna], -x, im[antenna]);
    }
  }

  private static void combine(
      double[] sum, double[] a, double[][] x, double[] b, double[][] y, int sign) {
    setScaled(sum, a[0], x[0], a[1], x[1], a[2], x[2]);
    addScaled(sum, sign * b[0], y[0], sign * b[1], y[1], sign * b[2], y[2]);
  }

  private static void setScaled(
      double[] sum, double a, double[] x, double b, double[] y, double c, double[] z) {
    for (int n = 0; n < sum.length; n++) {
      sum[n] = a * x[n] + b * y[n] + c * z[n];
    }
  }

  private static void addScaled(
      double[] sum, double a, double[] x, double b, double[] y, double c, double[] z) {
    for (int n = 0; n < sum.length; n++) {
      sum[n] += a * x[n] + b * y[n] + c * z[n];
    }
  }

  private static void addScaled(double[] sum, double a, double[] x, double b, double[] y) {
    for (int n = 0; n < sum.length; n++) {
      sum[n] += a * x[n] + b * y[n];
    }
  }

  private double[] product(Covariance covariance, int rank, int angle) {
    double[] sum = new double[2];
    for (int antenna = 0; antenna < re.length; antenna++) {
      double x = covariance.vectorRe(rank)[antenna];
      double y = covariance.vectorIm(rank)[antenna];
      sum[0] += x * re[antenna][angle] + y * im[antenna][angle];
      sum[1] += y * re[antenna][angle] - x * im[antenna][angle];
    }
    return sum;
  }

  private static double squared(double real, double imaginary) {
    return real * real + imaginary * imaginary;
  }
}
