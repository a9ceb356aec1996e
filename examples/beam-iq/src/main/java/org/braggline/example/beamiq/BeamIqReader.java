package org.braggline.example.beamiq;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Site;
import org.braggline.api.data.Cell;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.InputBytes;
import org.braggline.api.io.InputException;
import org.braggline.api.step.Part;
import org.braggline.api.step.ReadContext;
import org.braggline.api.step.ReadStep;
import org.braggline.api.step.StepInfo;
import org.braggline.physics.CellMaker;
import org.osgi.service.component.annotations.Component;

/** Turns each cell's series into a Doppler spectrum, by averaging Hann-windowed segments. */
@Component
public final class BeamIqReader implements ReadStep<Spectra> {
  static final Parameter<Integer> SEGMENT =
      Parameter.integer(
              "segment_samples",
              "",
              64,
              8192,
              "The length of each Fourier transform, a power of two")
          .orElse(512);

  @Override
  public StepInfo info() {
    return StepInfo.of("beam-iq.read", "Reads beam I/Q recordings into Doppler spectra", SEGMENT);
  }

  @Override
  public FileKind kind() {
    return new BeamIqFile();
  }

  @Override
  public Class<Spectra> output() {
    return Spectra.class;
  }

  @Override
  public void check(Arguments arguments, Site site) {
    if (Integer.bitCount(arguments.get(SEGMENT)) != 1) {
      throw new InputException(SEGMENT.name() + " must be a power of two");
    }
  }

  @Override
  public List<Part> scan(Path file, ReadContext context) throws IOException {
    BeamIqHeader header = BeamIqHeader.read(file);
    return List.of(new Part(file, header.station(), header.start()));
  }

  @Override
  public Optional<Spectra> read(List<Part> parts, ReadContext context) throws IOException {
    Part part = parts.get(0);
    parts.stream()
        .skip(1)
        .forEach(
            twin ->
                context.skip(
                    twin.file(),
                    new InputException(
                        twin.file(), "repeats the station and time of " + part.file())));
    BeamIqHeader header = BeamIqHeader.read(part.file());
    int bins = context.arguments().get(SEGMENT);
    int segments = header.samples() / bins;
    if (segments == 0) {
      throw new InputException(part.file(), "has fewer samples than " + SEGMENT.name());
    }
    ByteBuffer bytes =
        ByteBuffer.wrap(InputBytes.read(part.file(), BeamIqHeader.MOST_MEGABYTES))
            .order(ByteOrder.LITTLE_ENDIAN)
            .position(BeamIqHeader.BYTES);
    CellMaker cells =
        new CellMaker(header.origin(), context.site().station(part.station()).depthM());
    List<Spectrum> spectra = new ArrayList<>();
    for (int n = 0; n < header.cells(); n++) {
      Cell cell =
          cells.cell(
              BeamIqHeader.within(part.file(), bytes.getFloat(), 0, 1000, "range of a cell"),
              BeamIqHeader.within(part.file(), bytes.getFloat(), -360, 360, "bearing of a cell"));
      float[] iq = new float[2 * header.samples()];
      bytes.asFloatBuffer().get(iq);
      bytes.position(bytes.position() + Float.BYTES * iq.length);
      spectra.add(
          new Spectrum(
              cell,
              DopplerAxis.centred(bins, header.sampleS()),
              power(iq, bins, segments),
              OptionalDouble.of(segments),
              Quality.PASS));
    }
    return Optional.of(
        new Spectra(new Observation(part.station(), part.time(), header.radarHz()), spectra));
  }

  private static float[] power(float[] iq, int bins, int segments) {
    float[] power = new float[bins];
    double[][] values = new double[2][bins];
    for (int segment = 0; segment < segments; segment++) {
      for (int n = 0; n < bins; n++) {
        double hann = 1 - Math.cos(2 * Math.PI * n / bins);
        values[0][n] = hann * iq[2 * (segment * bins + n)];
        values[1][n] = hann * iq[2 * (segment * bins + n) + 1];
      }
      FastFourierTransformer.transformInPlace(
          values, DftNormalization.UNITARY, TransformType.FORWARD);
      for (int n = 0; n < bins; n++) {
        // Zero Doppler moves to the middle.
        power[(n + bins / 2) % bins] +=
            (float) ((values[0][n] * values[0][n] + values[1][n] * values[1][n]) / segments);
      }
    }
    return power;
  }
}
