package org.braggline.example.beamiq;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.braggline.api.config.Arguments;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Position;
import org.braggline.api.io.Output;
import org.braggline.api.run.Tool;
import org.braggline.api.step.StepInfo;
import org.braggline.physics.Angles;
import org.braggline.physics.ForwardModel;
import org.braggline.physics.Radar;
import org.osgi.service.component.annotations.Component;

/** {@code braggline beam-iq-sample}: an hour of recordings of a known sea, to try the bundle on. */
@Component
public final class SampleFiles implements Tool {
  static final double TOWARDS_RADAR_MPS = 0.3;
  static final double SWELL_HZ = 0.08;

  private static final Radar RADAR = new Radar(12.35e6);
  private static final int SAMPLES = 4096;
  private static final double SAMPLE_S = 0.26;
  private static final List<Integer> BEARINGS = List.of(250, 260, 270, 280, 290);

  @Override
  public StepInfo info() {
    return StepInfo.of("beam-iq-sample", "Writes an hour of simulated beam I/Q recordings");
  }

  @Override
  public Operands operands() {
    return new Operands("DIR", 1, 1, "The folder for the files.");
  }

  @Override
  public Outcome run(List<String> operands, Arguments options, Console console) throws IOException {
    write(console.output(Path.of(operands.get(0))));
    console.print(
        "Wrote 3 files: a current of 0.3 m/s towards the radar, wind from 330 degrees, and a swell"
            + " of 1.5 m and 0.08 Hz from 280 degrees.");
    return Outcome.DONE;
  }

  static void write(Output output) throws IOException {
    ForwardModel model = new ForwardModel(RADAR, Double.POSITIVE_INFINITY);
    List<double[]> echoes = BEARINGS.stream().map(bearing -> echo(model, bearing)).toList();
    Random random = new Random(1);
    for (int minute = 0; minute < 60; minute += 20) {
      ByteBuffer bytes =
          new BeamIqHeader(
                  "demo",
                  Instant.parse("2024-03-01T12:00:00Z").plusSeconds(60L * minute),
                  RADAR.frequencyHz(),
                  new Position(48, -5),
                  SAMPLE_S,
                  BEARINGS.size(),
                  SAMPLES)
              .begin();
      for (int beam = 0; beam < BEARINGS.size(); beam++) {
        bytes.putFloat(20).putFloat(BEARINGS.get(beam));
        putSeries(echoes.get(beam), random, bytes);
      }
      output.write("demo-" + minute + ".biq", out -> Channels.newChannel(out).write(bytes.flip()));
    }
  }

  /** The energy in each bin of the whole series' spectrum, with zero Doppler in the middle. */
  private static double[] echo(ForwardModel model, double bearingDeg) {
    DopplerAxis still = DopplerAxis.centred(SAMPLES, SAMPLE_S);
    DopplerAxis axis =
        new DopplerAxis(
            still.firstHz() - RADAR.shiftHz(TOWARDS_RADAR_MPS), still.stepHz(), SAMPLES);
    double[] energy = model.secondOrder(SampleFiles::sea, bearingDeg, axis);
    double strongest = 0;
    for (int line : new int[] {-1, 1}) {
      double first = model.firstOrder(SampleFiles::sea, bearingDeg, line);
      strongest = Math.max(strongest, first);
      for (int bin = -2; bin <= 2; bin++) {
        energy[axis.nearestBin(line * RADAR.braggHz(Double.POSITIVE_INFINITY)) + bin] += first / 5;
      }
    }
    double noise = strongest * 1e-7;
    Arrays.setAll(energy, bin -> energy[bin] + noise);
    return energy;
  }

  /** A saturated wind sea that travels towards 150°, and a narrow swell towards 100°. */
  private static double sea(double hz, double towardsDeg) {
    double wind =
        5e-4
            * Math.pow(hz, -5)
            * Math.exp(-1.25 * Math.pow(0.22 / hz, 4))
            * 0.57
            / Math.pow(Math.cosh(1.14 * Math.toRadians(Angles.turnDeg(150, towardsDeg))), 2);
    return wind
        + Math.pow(1.5 / 4, 2)
            * bell(hz - SWELL_HZ, 0.004)
            * bell(Math.toRadians(Angles.turnDeg(100, towardsDeg)), 0.15);
  }

  private static double bell(double off, double width) {
    return Math.exp(-off * off / (2 * width * width)) / (width * Math.sqrt(2 * Math.PI));
  }

  private static void putSeries(double[] energy, Random random, ByteBuffer bytes) {
    double[][] values = new double[2][SAMPLES];
    for (int bin = 0; bin < SAMPLES; bin++) {
      double amplitude = Math.sqrt(energy[(bin + SAMPLES / 2) % SAMPLES]);
      values[0][bin] = amplitude * random.nextGaussian();
      values[1][bin] = amplitude * random.nextGaussian();
    }
    FastFourierTransformer.transformInPlace(
        values, DftNormalization.UNITARY, TransformType.INVERSE);
    for (int n = 0; n < SAMPLES; n++) {
      bytes.putFloat((float) values[0][n]).putFloat((float) values[1][n]);
    }
  }
}
