package org.braggline.formats.spectra;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.braggline.api.data.Cell;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Spectrum;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;

/** The rows of one spectrum, in any order, on their way to an even axis. */
final class BinList {
  private static final int FEWEST_BINS = 16;

  /** Rounded frequencies may lie this share of a bin off the even axis. */
  private static final double UNEVENNESS = 0.25;

  private static final int SHORTEST_BLANKING = 3;

  private double[] hz = new double[64];
  private double[] power = new double[64];
  private int count;

  /** Adds a bin. Its power is linear, and NaN if the table gives none. */
  void add(double dopplerHz, double linearPower) {
    if (count == hz.length) {
      hz = Arrays.copyOf(hz, 2 * count);
      power = Arrays.copyOf(power, 2 * count);
    }
    hz[count] = dopplerHz;
    power[count++] = linearPower;
  }

  /**
   * The spectrum. Missing rows become blanked bins.
   *
   * @throws InputException if the frequencies lie on no even axis
   */
  Spectrum toSpectrum(Cell cell, OptionalDouble averages) {
    if (count < FEWEST_BINS) {
      throw new InputException("has only " + count + " bins, and needs " + FEWEST_BINS);
    }
    if (2 * Arrays.stream(power, 0, count).filter(value -> value < 0).count() > count) {
      throw new InputException(
          "has negative powers; if they are in dB, name the column 'power_db'");
    }
    DopplerAxis axis = axis();
    // The unit is arbitrary, so powers that a float cannot hold are brought into its range.
    double highest = Arrays.stream(power, 0, count).filter(value -> value > 0).max().orElse(1);
    double scale = highest > 1e30 || highest < 1e-25 ? highest : 1;
    float[] bins = new float[axis.bins()];
    Arrays.fill(bins, Float.NaN);
    for (int row = 0; row < count; row++) {
      int bin = axis.nearestBin(hz[row]);
      if (Math.abs(axis.bin(hz[row]) - bin) > UNEVENNESS) {
        throw uneven(hz[row]);
      }
      float value = (float) (power[row] / scale);
      bins[bin] = value > 0 ? value : Float.NaN;
    }
    unfillBlanks(bins, axis.nearestBin(0));
    return new Spectrum(cell, axis, bins, averages, Quality.PASS);
  }

  private DopplerAxis axis() {
    double[] sorted = Arrays.stream(hz, 0, count).sorted().toArray();
    double[] gaps = IntStream.range(1, count).mapToDouble(n -> sorted[n] - sorted[n - 1]).toArray();
    double usualHz = Arrays.stream(gaps).sorted().toArray()[gaps.length / 2];
    double meanHz =
        Arrays.stream(gaps)
            .filter(gap -> Math.abs(gap - usualHz) <= usualHz / 2)
            .average()
            .orElse(usualHz);
    double steps = 0;
    for (int n = 0; n < gaps.length; n++) {
      if (gaps[n] == 0) {
        throw new InputException("has " + NumberText.show(sorted[n], 7) + " Hz twice");
      }
      double whole = Math.rint(gaps[n] / meanHz);
      steps += whole;
      if (whole == 0 || steps > 4.0 * count) {
        throw uneven(sorted[n + 1]);
      }
    }
    return new DopplerAxis(sorted[0], (sorted[count - 1] - sorted[0]) / steps, (int) steps + 1);
  }

  private static InputException uneven(double dopplerHz) {
    return new InputException(
        "is not evenly spaced in doppler_hz near "
            + NumberText.show(dopplerHz, 7)
            + " Hz; write enough decimals, and one spectrum for each cell and time");
  }

  /**
   * Radars blank bins by giving them all one value: those around zero Doppler, or others with the
   * spectrum's lowest. Left in, they would pass for noise with no scatter.
   */
  private static void unfillBlanks(float[] bins, int zeroBin) {
    double lowest =
        IntStream.range(0, bins.length)
            .mapToDouble(bin -> bins[bin])
            .filter(value -> value > 0)
            .min()
            .orElse(0);
    boolean lowestIsRare =
        4 * IntStream.range(0, bins.length).filter(bin -> bins[bin] == lowest).count()
            < bins.length;
    int from = 0;
    while (from < bins.length) {
      int to = from + 1;
      while (to < bins.length && bins[to] == bins[from]) {
        to++;
      }
      if (to - from >= SHORTEST_BLANKING
          && ((from <= zeroBin && zeroBin < to) || (lowestIsRare && bins[from] == lowest))) {
        Arrays.fill(bins, from, to, Float.NaN);
      }
      from = to;
    }
  }
}
