package org.braggline.qc;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.testkit.Examples;

/** A spectrum drawn from Gaussian peaks on noise of power 1. */
final class Sketch {
  static final double BRAGG_HZ = 0.35860;
  static final DopplerAxis AXIS = DopplerAxis.centred(512, 0.26);

  private final double[] power = new double[AXIS.bins()];

  Sketch() {
    Arrays.fill(power, 1);
  }

  Sketch peak(double hz, double db, double widthHz) {
    Arrays.setAll(
        power,
        bin ->
            power[bin]
                + Math.pow(10, db / 10)
                    * Math.pow(0.5, Math.pow(2 * (AXIS.hz(bin) - hz) / widthHz, 2)));
    return this;
  }

  Sketch lines(double shiftHz) {
    return peak(shiftHz - BRAGG_HZ, 35, 0.016).peak(shiftHz + BRAGG_HZ, 40, 0.016);
  }

  Sketch pair(double centreHz, double offsetHz, double db, double widthHz) {
    return peak(centreHz - offsetHz, db, widthHz).peak(centreHz + offsetHz, db, widthHz);
  }

  Sketch swell(double shiftHz, double offsetHz, double db) {
    return pair(shiftHz - BRAGG_HZ, offsetHz, db, 0.02)
        .pair(shiftHz + BRAGG_HZ, offsetHz, db, 0.02);
  }

  /** Scatters each bin as an average of so many spectra does. */
  Sketch averaged(int spectra, long seed) {
    Random random = new Random(seed);
    Arrays.setAll(
        power,
        bin ->
            power[bin]
                * random.doubles(spectra).map(u -> -Math.log(1 - u)).average().orElseThrow());
    return this;
  }

  Sketch blank(int from, int to) {
    Arrays.fill(power, from, to, Double.NaN);
    return this;
  }

  Spectrum spectrum(OptionalDouble averages) {
    float[] bins = new float[power.length];
    for (int bin = 0; bin < bins.length; bin++) {
      bins[bin] = (float) power[bin];
    }
    return new Spectrum(Examples.CELL, AXIS, bins, averages, Quality.PASS);
  }

  Spectra spectra() {
    return new Spectra(Examples.OBSERVATION, List.of(spectrum(OptionalDouble.of(16))));
  }
}
