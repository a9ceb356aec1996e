package org.braggline.api.data;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The averaged spectra of two crossed loops (antennas 0 and 1) and a monopole (antenna 2), with
 * their cross products.
 *
 * <p>They are read on an axis of half bins: an even index is a stored bin, and an odd one the mean
 * of its two neighbours.
 *
 * @param rings the range cells, by rising range
 */
public record CrossSpectra(
    Observation observation, Position origin, Duration span, Scale scale, List<Ring> rings)
    implements StationField {
  public CrossSpectra {
    rings = List.copyOf(rings);
  }

  /**
   * What a half bin means.
   *
   * @param axis that of the half bins
   */
  public record Scale(DopplerAxis axis, double wavelengthM, double braggHz) {
    /** The radial velocity that puts the nearer Bragg line in a half bin. */
    public double towardsRadarMps(int index) {
      double hz = axis.hz(index);
      return (hz - Math.copySign(braggHz, hz)) * wavelengthM / 2;
    }
  }

  /** Half bins from one to another, both included. */
  public record Band(int first, int last) {}

  /** The spectra of one range cell. */
  public static final class Ring {
    private final double rangeKm;
    private final int bins;
    private final float[] values;
    private final float[] recentMonopole;
    private final Optional<List<Band>> storedLimits;

    /**
     * Takes over the arrays.
     *
     * @param values a block of powers for each antenna, then a block of real and imaginary pairs
     *     for each of the products 0-1, 0-2 and 1-2
     * @param recentMonopole the monopole's power, averaged with that of the files just before
     * @param storedLimits the first-order echo, if the radar's own software has marked it
     */
    public Ring(
        double rangeKm, float[] values, float[] recentMonopole, Optional<List<Band>> storedLimits) {
      this.rangeKm = rangeKm;
      this.bins = recentMonopole.length;
      this.values = values;
      this.recentMonopole = recentMonopole;
      this.storedLimits = storedLimits.map(List::copyOf);
    }

    public double rangeKm() {
      return rangeKm;
    }

    public Optional<List<Band>> storedLimits() {
      return storedLimits;
    }

    /** An antenna's power in a half bin. */
    public double power(int antenna, int index) {
      return at(values, antenna * bins, 1, index);
    }

    /** The monopole's power in a half bin, averaged with that of the files just before. */
    public double recentMonopole(int index) {
      return at(recentMonopole, 0, 1, index);
    }

    /** The real part of the product of one antenna with the conjugate of a later one. */
    public double crossRe(int first, int second, int index) {
      return at(values, (1 + 2 * (first + second)) * bins, 2, index);
    }

    /** The imaginary part of that product. */
    public double crossIm(int first, int second, int index) {
      return at(values, (1 + 2 * (first + second)) * bins + 1, 2, index);
    }

    private static double at(float[] array, int start, int stride, int index) {
      return ((double) array[start + stride * (index / 2)]
              + array[start + stride * ((index + 1) / 2)])
          / 2;
    }
  }
}
