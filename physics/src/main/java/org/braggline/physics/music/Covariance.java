package org.braggline.physics.music;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A Hermitian matrix and its eigenvectors, by Jacobi's rotations. It is a workspace for one thread:
 * fill it, decompose it, read it, and fill it again, with no allocation.
 *
 * <p>Commons Math has no complex eigensolver, and its real one on the doubled matrix is far slower.
 */
public final class Covariance {
  private static final int MOST_SWEEPS = 30;

  /** Entries off the diagonal count as zero below this share of the trace, squared. */
  private static final double NEGLIGIBLE = 1e-20;

  private final int size;
  private final double[][] re;
  private final double[][] im;
  private final double[][] vectorRe;
  private final double[][] vectorIm;
  private final int[] ranked;

  /** A workspace for so many antennas. */
  public Covariance(int size) {
    this.size = size;
    re = new double[size][size];
    im = new double[size][size];
    vectorRe = new double[size][size];
    vectorIm = new double[size][size];
    ranked = new int[size];
  }

  /** Sets the mean product of one antenna with the conjugate of another, and its mirror image. */
  public void set(int row, int column, double real, double imaginary) {
    re[row][column] = real;
    re[column][row] = real;
    im[column][row] = -imaginary;
    im[row][column] = imaginary;
  }

  /** Finds the eigenvectors. The entries are used up. */
  public void decompose() {
    if (size != 3 || !ThreeByThree.decompose(re, im, vectorRe, vectorIm)) {
      rotateUntilDiagonal();
    }
    for (int n = 0; n < size; n++) {
      int at = n;
      for (; at > 0 && re[ranked[at - 1]][ranked[at - 1]] < re[n][n]; at--) {
        ranked[at] = ranked[at - 1];
      }
      ranked[at] = n;
    }
  }

  private void rotateUntilDiagonal() {
    double trace = 0;
    for (int n = 0; n < size; n++) {
      Arrays.fill(vectorRe[n], 0);
      Arrays.fill(vectorIm[n], 0);
      vectorRe[n][n] = 1;
      trace += re[n][n];
    }
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
      turned = false;
      for (int p = 0; p < size; p++) {
        for (int q = p + 1; q < size; q++) {
          double squared = re[p][q] * re[p][q] + im[p][q] * im[p][q];
          if (squared > NEGLIGIBLE * trace * trace) {
            rotate(p, q, Math.sqrt(squared));
            turned = true;
          }
        }
      }
    }
  }

  /** An eigenvalue by its rank, 0 being the largest. */
  public double eigenvalue(int rank) {
    return re[ranked[rank]][ranked[rank]];
  }

  /** The three largest eigenvalues over a noise power, in dB. */
  public List<Double> largestDb(double noise) {
    return IntStream.range(0, 3)
        .mapToObj(rank -> rank < size ? 10 * Math.log10(eigenvalue(rank) / noise) : Double.NaN)
        .toList();
  }

  double[] vectorRe(int rank) {
    return vectorRe[ranked[rank]];
  }

  double[] vectorIm(int rank) {
    return vectorIm[ranked[rank]];
  }

  /** Turns the plane of two axes so that the entry between them vanishes. */
  private void rotate(int p, int q, double magnitude) {
    double theta = (re[q][q] - re[p][p]) / (2 * magnitude);
    double tan = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
    double cos = 1 / Math.sqrt(tan * tan + 1);
    double sinRe = tan * cos * re[p][q] / magnitude;
    double sinIm = tan * cos * im[p][q] / magnitude;
    double first = re[p][p] - tan * magnitude;
    double second = re[q][q] + tan * magnitude;
    mix(re[p], im[p], re[q], im[q], cos, sinRe, -sinIm);
    mix(vectorRe[p], vectorIm[p], vectorRe[q], vectorIm[q], cos, sinRe, sinIm);
    for (int n = 0; n < size; n++) {
      re[n][p] = re[p][n];
      im[n][p] = -im[p][n];
      re[n][q] = re[q][n];
      im[n][q] = -im[q][n];
    }
    set(p, p, first, 0);
    set(q, q, second, 0);
    set(p, q, 0, 0);
  }

  /** x becomes cos·x − conj(sin)·y, and y becomes sin·x + cos·y. */
  private static void mix(
      double[] xRe,
      double[] xIm,
      double[] yRe,
      double[] yIm,
      double cos,
      double sinRe,
      double sinIm) {
    for (int n = 0; n < xRe.length; n++) {
      double a = xRe[n];
      double b = xIm[n];
      double c = yRe[n];
      double d = yIm[n];
      xRe[n] = cos * a - sinRe * c - sinIm * d;
      xIm[n] = cos * b - sinRe * d + sinIm * c;
      yRe[n] = cos * c + sinRe * a - sinIm * b;
      yIm[n] = cos * d + sinRe * b + sinIm * a;
    }
  }
}
