package org.braggline.physics.music;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * For each angle, how much of the antennas' response lies outside the subspace of the sources. Its
 * minima are their bearings, and its inverse is the MUSIC spectrum. It is a workspace for one
 * thread.
 */
public final class NullSpectrum {
  private final Manifold manifold;

  /**
   * The spectrum for each number of sources. With none, it is the squared length of the response.
   */
  private final double[][] bySources;

  private final double[] productRe;
  private final double[] productIm;
  private final int[] minima;
  private int minimumCount;
  private double[] values;

  /** A workspace for up to so many sources. */
  public NullSpectrum(Manifold manifold, int mostSources) {
    this.manifold = manifold;
    bySources = new double[mostSources + 1][manifold.angles()];
    Arrays.setAll(bySources[0], manifold::lengthSquared);
    values = bySources[0];
    productRe = new double[values.length];
    productIm = new double[values.length];
    minima = new int[values.length];
  }

  /** Works out the spectrum for so many sources, from a covariance that is decomposed. */
  public void compute(Covariance covariance, int sources) {
    for (int rank = 0; rank < sources; rank++) {
      manifold.project(covariance, rank, productRe, productIm);
      subtractSquares(bySources[rank], productRe, productIm, bySources[rank + 1]);
    }
    assume(sources);
  }

  /** Goes back to fewer sources than were last computed, at little cost. */
  public void assume(int sources) {
    values = bySources[sources];
    minimumCount = 0;
    int last = values.length - 1;
    // The first and the last angle count as neighbours.
    boolean falling = values[0] < values[last];
    for (int angle = 0; angle < last; angle++) {
      boolean fallsOn = values[angle + 1] < values[angle];
      if (falling && !fallsOn) {
        minima[minimumCount++] = angle;
      }
      falling = fallsOn;
    }
    if (falling && values[last] <= values[0]) {
      minima[minimumCount++] = last;
    }
  }

  /** The deepest local minimum among some angles, or −1 if they have none. */
  public int deepest(IntPredicate allowed) {
    int deepest = -1;
    for (int n = 0; n < minimumCount; n++) {
      if ((deepest < 0 || values[minima[n]] < values[deepest]) && allowed.test(minima[n])) {
        deepest = minima[n];
      }
    }
    return deepest;
  }

  /** The share of the response at an angle that the sources do not explain, from 0 to 1. */
  public double misfit(int angle) {
    return Math.max(0, values[angle] / bySources[0][angle]);
  }

  /** The height of the MUSIC spectrum at an angle. */
  public double peakDb(int angle) {
    return -10 * Math.log10(Math.max(misfit(angle), 1e-12));
  }

  /**
   * The number of angles around a minimum at which the MUSIC spectrum is above half its peak.
   *
   * @param circular whether the angles go all the way round
   */
  public int peakWidth(int angle, boolean circular) {
    int width = 1;
    for (int side = -1; side <= 1; side += 2) {
      int at = angle + side;
      while (width < values.length
          && (circular || (at >= 0 && at < values.length))
          && values[Math.floorMod(at, values.length)] < 2 * values[angle]) {
        width++;
        at += side;
      }
    }
    return width;
  }

  private static void subtractSquares(double[] from, double[] re, double[] im, double[] to) {
    for (int n = 0; n < to.length; n++) {
      to[n] = from[n] - (re[n] * re[n] + im[n] * im[n]);
    }
  }
}
