package org.braggline.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.braggline.api.data.Antenna;
import org.braggline.api.data.AntennaArray;
import org.braggline.api.data.AntennaSeries;
import org.braggline.api.data.BraggEchoes;
import org.braggline.api.data.Solutions;
import org.braggline.api.data.Spectra;
import org.braggline.qc.BraggDetection;
import org.braggline.wera.beams.ArrayMusic;
import org.braggline.wera.beams.BeamForming;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The steps that a full-size acquisition goes through. The beams include their transforms. */
@State(Scope.Thread)
public class Acquisition {
  private final Path file = Recordings.of("full-size").get(0);
  private final AntennaSeries series = Recordings.read(file);
  private final AntennaSeries surveyed = surveyed(series);
  private final Spectra spectra = Recordings.apply(new BeamForming(), series);

  @Benchmark
  public AntennaSeries read() {
    return Recordings.read(file);
  }

  @Benchmark
  public Spectra beamsOfAnEvenArray() {
    return Recordings.apply(new BeamForming(), series);
  }

  @Benchmark
  public Spectra beamsOfASurveyedArray() {
    return Recordings.apply(new BeamForming(), surveyed);
  }

  @Benchmark
  public BraggEchoes qualityControl() {
    return Recordings.apply(new BraggDetection(), spectra);
  }

  @Benchmark
  public Solutions music() {
    return Recordings.apply(new ArrayMusic(), series);
  }

  /** With each antenna a little off its place, an array has no symmetry to save work by. */
  private static AntennaSeries surveyed(AntennaSeries series) {
    Random random = new Random(1);
    List<Antenna> antennas =
        series.array().antennas().stream()
            .map(
                antenna ->
                    new Antenna(
                        antenna.number(),
                        antenna.eastM() + 0.2 * random.nextGaussian(),
                        antenna.northM() + 0.2 * random.nextGaussian()))
            .toList();
    float[][][] samples =
        new float[series.ranges()][antennas.size()]
            [2 * series.sampling().stretches().get(0).chirps()];
    for (int range = 0; range < samples.length; range++) {
      for (int antenna = 0; antenna < antennas.size(); antenna++) {
        series.copy(range, antenna, 0, samples[range][antenna]);
      }
    }
    return new AntennaSeries(
        series.observation(),
        new AntennaArray(series.array().origin(), series.array().boresightDeg(), antennas),
        series.sampling(),
        samples);
  }
}
