package org.braggline.simulator;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.braggline.api.config.Arguments;
import org.braggline.api.data.Antenna;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.io.InputException;
import org.braggline.physics.ForwardModel;
import org.braggline.physics.Radar;
import org.braggline.physics.WaveSpectrum;

/**
 * The samples that a station records. The half plane before it is cut into narrow sectors, each an
 * independent Gaussian source with the forward model's spectrum, shifted by its own radial current.
 * The sum reaches each antenna with the phase of a plane wave, so side lobes leak as real ones do.
 */
final class EchoSynthesis {
  private static final int SECTORS = 72;

  /** A source this far below the noise is not drawn. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Sea sea;
  private final SimulatedStation station;
  private final DopplerAxis axis;
  private final double[][] stillWater;

  EchoSynthesis(Sea sea, SimulatedStation station) {
    this.sea = sea;
    this.station = station;
    Arguments keys = station.keys();
    // The transform needs a power of two; the surplus chirps are dropped.
    axis =
        DopplerAxis.centred(
            Integer.highestOneBit(2 * Math.max(keys.get(SimulatedStation.CHIRPS), 1024) - 1),
            keys.get(SimulatedStation.CHIRP));
    Radar radar = station.radar();
    if (radar.braggHz(sea.depthM()) + radar.shiftHz(sea.fastestMps()) > -0.95 * axis.firstHz()) {
      throw new InputException(
          "station "
              + station.id()
              + ": the Bragg lines lie beyond the Doppler range; shorten chirp_s");
    }
    ForwardModel model = new ForwardModel(radar, sea.depthM());
    WaveSpectrum waves = sea.waves();
    stillWater =
        IntStream.range(0, SECTORS)
            .parallel()
            .mapToObj(sector -> spectrum(model, waves, bearingDeg(sector)))
            .toArray(double[][]::new);
    double total = Arrays.stream(stillWater).flatMapToDouble(Arrays::stream).sum();
    for (double[] energy : stillWater) {
      Arrays.setAll(energy, bin -> energy[bin] / total);
    }
  }

  /** The rows of one range cell, by antenna, with I and Q in turn. The noise has unit power. */
  float[][] range(Instant time, int range, SplittableRandom random) {
    Arguments keys = station.keys();
    double echo =
        Math.pow(
            10,
            (keys.get(SimulatedStation.SNR)
                    - keys.get(SimulatedStation.LOSS)
                        * range
                        * keys.get(SimulatedStation.RANGE_STEP))
                / 10);
    List<Antenna> antennas = station.antennas();
    int bins = axis.bins();
    double[][][] spectra = new double[antennas.size()][2][bins];
    double[] re = new double[bins];
    double[] im = new double[bins];
    for (int sector = 0; sector < SECTORS; sector++) {
      double shiftBins =
          station.radar().shiftHz(sea.towardsRadarMps(time, bearingDeg(sector))) / axis.stepHz();
      for (int bin = 0; bin < bins; bin++) {
        double energy = echo * WaveSystem.interpolate(stillWater[sector], bin - shiftBins);
        boolean drawn = energy * bins * SECTORS > NEGLIGIBLE;
        // The transform has zero frequency first.
        int at = bin ^ (bins / 2);
        re[at] = drawn ? Math.sqrt(energy / 2) * random.nextGaussian() : 0;
        im[at] = drawn ? Math.sqrt(energy / 2) * random.nextGaussian() : 0;
      }
      for (int a = 0; a < antennas.size(); a++) {
        addTurned(
            spectra[a],
            re,
            im,
            station.radar().wavenumber() * antennas.get(a).leadM(bearingDeg(sector)));
      }
    }
    float[][] rows = new float[antennas.size()][2 * keys.get(SimulatedStation.CHIRPS)];
    for (int a = 0; a < rows.length; a++) {
      FastFourierTransformer.transformInPlace(
          spectra[a], DftNormalization.STANDARD, TransformType.INVERSE);
      for (int at = 0; at < rows[a].length; at++) {
        rows[a][at] =
            (float) (bins * spectra[a][at % 2][at / 2] + Math.sqrt(0.5) * random.nextGaussian());
      }
    }
    return rows;
  }

  private static void addTurned(double[][] sum, double[] re, double[] im, double phase) {
    double cos = Math.cos(phase);
    double sin = Math.sin(phase);
    double[] sumRe = sum[0];
    double[] sumIm = sum[1];
    for (int bin = 0; bin < re.length; bin++) {
      sumRe[bin] += cos * re[bin] - sin * im[bin];
      sumIm[bin] += sin * re[bin] + cos * im[bin];
    }
  }

  private double bearingDeg(int sector) {
    return station.boresightDeg() - 90 + (sector + 0.5) * 180 / SECTORS;
  }

  private double[] spectrum(ForwardModel model, WaveSpectrum waves, double bearingDeg) {
    double[] energy = model.secondOrder(waves, bearingDeg, axis);
    for (int line = -1; line <= 1; line += 2) {
      double bin = axis.bin(line * station.radar().braggHz(sea.depthM()));
      int below = (int) bin;
      double first = model.firstOrder(waves, bearingDeg, line);
      energy[below] += first * (below + 1 - bin);
      energy[below + 1] += first * (bin - below);
    }
    return broadened(
        energy,
        Math.max(0.1, station.radar().shiftHz(sea.keys().get(Sea.TURBULENCE)) / axis.stepHz()));
  }

  private static double[] broadened(double[] energy, double deviationBins) {
    int reach = (int) Math.ceil(6 * deviationBins);
    double[] broad = new double[energy.length];
    for (int lag = -reach; lag <= reach; lag++) {
      double weight = Math.exp(-0.5 * Math.pow(lag / deviationBins, 2));
      for (int bin = Math.max(0, lag); bin < Math.min(energy.length, energy.length + lag); bin++) {
        broad[bin] += weight * energy[bin - lag];
      }
    }
    return broad;
  }
}
