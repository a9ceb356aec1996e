package org.braggline.wera.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Station;
import org.braggline.api.data.AntennaSeries;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Solutions;
import org.braggline.physics.Angles;
import org.braggline.physics.Radar;
import org.braggline.physics.music.Covariance;
import org.braggline.physics.music.Manifold;
import org.braggline.physics.music.NullSpectrum;
import org.braggline.wera.fourier.Taper;

/**
 * MUSIC in one range cell, with the Doppler segments as snapshots.
 *
 * <p>MUSIC finds a bearing for second-order echo as readily as for first-order. A solution is taken
 * for first-order if a beam on its bearing is nearly as strong in its bin as at the top of the
 * line.
 */
final class RingMusic {
  private static final double STEP_DEG = 1;

  /**
   * What all range cells of an acquisition share.
   *
   * @param searched the bins in which a Bragg line may lie
   */
  record Setup(
      AntennaSeries series,
      DopplerTransform doppler,
      Radar radar,
      double braggHz,
      List<Integer> searched,
      List<Double> bearingsDeg,
      Manifold manifold,
      Steering steering,
      Arguments arguments) {
    static Setup of(
        AntennaSeries series, DopplerTransform doppler, Station station, Arguments arguments) {
      Radar radar = new Radar(series.observation().radarHz());
      double braggHz = radar.braggHz(station.depthM());
      DopplerAxis axis = doppler.axis();
      List<Integer> searched =
          IntStream.range(0, axis.bins())
              .filter(
                  bin ->
                      Math.abs(bin - axis.nearestBin(0)) > arguments.get(ArrayMusic.ZERO_GUARD)
                          && Math.abs(Math.abs(axis.hz(bin)) - braggHz)
                              <= radar.shiftHz(station.maxCurrentMps()))
              .boxed()
              .toList();
      // The search covers the half plane, so that a source outside the sector is not forced into
      // it.
      int side = (int) (Math.max(90, arguments.get(BeamForming.SECTOR)) / STEP_DEG);
      List<Double> bearings =
          IntStream.rangeClosed(-side, side)
              .mapToObj(n -> Angles.bearingDeg(series.array().boresightDeg() + n * STEP_DEG))
              .toList();
      Function<DoubleUnaryOperator, double[][]> table =
          part ->
              series.array().antennas().stream()
                  .map(
                      antenna ->
                          bearings.stream()
                              .mapToDouble(
                                  bearing ->
                                      part.applyAsDouble(
                                          radar.wavenumber() * antenna.leadM(bearing)))
                              .toArray())
                  .toArray(double[][]::new);
      return new Setup(
          series,
          doppler,
          radar,
          braggHz,
          searched,
          bearings,
          new Manifold(table.apply(Math::cos), table.apply(Math::sin)),
          new Steering(series.array(), radar, bearings, Taper.HAMMING),
          arguments);
    }
  }

  private final Setup setup;
  private final Arguments arguments;
  private final double rangeKm;
  private final DopplerAxis axis;
  private final List<Snapshot> snapshots = new ArrayList<>();
  private final Map<Integer, float[]> beams = new HashMap<>();
  private final Covariance covariance;
  private final NullSpectrum nulls;
  private final double[] meanPower;
  private final double noise;

  RingMusic(Setup setup, int range) {
    this.setup = setup;
    arguments = setup.arguments();
    rangeKm = setup.series().sampling().rangeKm(range);
    DopplerTransform doppler = setup.doppler();
    axis = doppler.axis();
    covariance = new Covariance(doppler.antennas());
    nulls = new NullSpectrum(setup.manifold());
    meanPower = new double[axis.bins()];
    double share = 1.0 / (doppler.segments() * doppler.antennas());
    for (int segment = 0; segment < doppler.segments(); segment++) {
      Snapshot snapshot = doppler.snapshot(range, segment);
      snapshots.add(snapshot);
      for (int antenna = 0; antenna < doppler.antennas(); antenna++) {
        float[] re = snapshot.re[antenna];
        float[] im = snapshot.im[antenna];
        for (int bin = 0; bin < meanPower.length; bin++) {
          meanPower[bin] += share * (re[bin] * re[bin] + im[bin] * im[bin]);
        }
      }
    }
    // The average over antennas and segments is smooth, and sea echo fills under half the bins.
    noise = Arrays.stream(meanPower).sorted().toArray()[meanPower.length / 2];
  }

  List<Solutions.Solution> solve() {
    List<Solutions.Solution> solutions = new ArrayList<>();
    int antennas = setup.doppler().antennas();
    double weakest = noise * Math.pow(10, arguments.get(ArrayMusic.SNR) / 10);
    for (int bin : setup.searched()) {
      // The trace holds the weakest source and the noise of the other antennas.
      if (meanPower[bin] * antennas > weakest + (antennas - 1) * noise) {
        fill(bin);
        covariance.decompose();
        double least =
            Math.max(
                weakest,
                covariance.eigenvalue(0)
                    * Math.pow(10, -arguments.get(ArrayMusic.SOURCE_RANGE) / 10));
        int sources =
            (int)
                IntStream.range(0, Math.min(arguments.get(ArrayMusic.SOURCES), antennas - 1))
                    .filter(rank -> covariance.eigenvalue(rank) >= least)
                    .count();
        addBearings(bin, sources, solutions);
      }
    }
    return solutions;
  }

  private void fill(int bin) {
    int antennas = setup.doppler().antennas();
    for (int row = 0; row < antennas; row++) {
      for (int column = row; column < antennas; column++) {
        double re = 0;
        double im = 0;
        for (Snapshot snapshot : snapshots) {
          double a = snapshot.re[row][bin];
          double b = snapshot.im[row][bin];
          re += a * snapshot.re[column][bin] + b * snapshot.im[column][bin];
          im += b * snapshot.re[column][bin] - a * snapshot.im[column][bin];
        }
        covariance.set(row, column, re / snapshots.size(), im / snapshots.size());
      }
    }
  }

  private void addBearings(int bin, int sources, List<Solutions.Solution> solutions) {
    nulls.compute(covariance, sources);
    BitSet taken = new BitSet();
    taken.set(0);
    taken.set(setup.bearingsDeg().size() - 1);
    double hz = axis.hz(bin);
    for (int source = 0; source < sources; source++) {
      int angle = nulls.deepest(candidate -> !taken.get(candidate));
      if (angle < 0) {
        return;
      }
      taken.set(angle);
      double bearingDeg = setup.bearingsDeg().get(angle);
      boolean inSector =
          Math.abs(Angles.turnDeg(setup.series().array().boresightDeg(), bearingDeg))
              <= arguments.get(BeamForming.SECTOR) + 1e-9;
      if (inSector
          && nulls.misfit(angle) <= arguments.get(ArrayMusic.MISFIT)
          && isFirstOrder(angle, bin)) {
        Optional<Solutions.Metrics> metrics =
            arguments.get(ArrayMusic.METRICS)
                ? Optional.of(
                    new Solutions.Metrics(
                        hz,
                        sources,
                        covariance.largestDb(noise),
                        10 * Math.log10(meanPower[bin] / noise),
                        nulls.peakDb(angle),
                        STEP_DEG * nulls.peakWidth(angle, false)))
                : Optional.empty();
        solutions.add(
            new Solutions.Solution(
                rangeKm,
                bearingDeg,
                setup.radar().towardsRadarMps(hz - Math.copySign(setup.braggHz(), hz)),
                hz < 0 ? -1 : 1,
                beam(angle)[bin],
                metrics));
      }
    }
  }

  private boolean isFirstOrder(int angle, int bin) {
    float[] beam = beam(angle);
    double top = 0;
    for (int other : setup.searched()) {
      if (axis.hz(other) * axis.hz(bin) > 0) {
        top = Math.max(top, beam[other]);
      }
    }
    return beam[bin] >= top * Math.pow(10, -arguments.get(ArrayMusic.FIRST_ORDER) / 10);
  }

  private float[] beam(int angle) {
    return beams.computeIfAbsent(
        angle,
        key -> {
          float[] power = new float[axis.bins()];
          float[] sumRe = new float[power.length];
          float[] sumIm = new float[power.length];
          snapshots.forEach(
              snapshot ->
                  setup.steering().addPower(angle, snapshot.re, snapshot.im, sumRe, sumIm, power));
          return power;
        });
  }
}
