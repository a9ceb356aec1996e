package org.braggline.wera.stored;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.braggline.api.data.Antenna;
import org.braggline.api.data.AntennaArray;
import org.braggline.api.data.Beams;
import org.braggline.api.data.Cell;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Flag;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Position;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.api.io.InputBytes;
import org.braggline.api.io.InputException;

/** The format of stored beam spectra, which docs/archives.md lays out. Nothing is rounded. */
final class SpectraFile {
  static final String EXTENSION = "spectra";

  private static final byte[] MAGIC = "braggline-spectra\n".getBytes(US_ASCII);
  private static final int VERSION = 1;
  private static final int MOST_ANTENNAS = 99;
  private static final int MOST_MEGABYTES = 1024;

  private SpectraFile() {}

  private interface Reading<T> {
    T from(DataInputStream in, CRC32 sum) throws IOException;
  }

  static boolean starts(ByteBuffer head) {
    return head.limit() >= MAGIC.length
        && head.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC));
  }

  static void write(Spectra spectra, OutputStream file) throws IOException {
    CRC32 sum = new CRC32();
    DataOutputStream out = new DataOutputStream(new CheckedOutputStream(file, sum));
    out.write(MAGIC);
    out.writeInt(VERSION);
    out.writeUTF(spectra.station());
    out.writeLong(spectra.time().toEpochMilli());
    out.writeDouble(spectra.observation().radarHz());
    out.writeBoolean(spectra.beams().isPresent());
    if (spectra.beams().isPresent()) {
      write(spectra.beams().get(), out);
    }
    out.writeInt(spectra.cells().size());
    for (Spectrum spectrum : spectra.cells()) {
      Cell cell = spectrum.cell();
      write(
          out,
          cell.rangeKm(),
          cell.bearingDeg(),
          cell.position().latDeg(),
          cell.position().lonDeg(),
          cell.depthM(),
          spectrum.averages().orElse(Double.NaN),
          spectrum.axis().firstHz(),
          spectrum.axis().stepHz());
      out.writeByte(spectrum.quality().flag().code());
      out.writeUTF(spectrum.quality().remark());
      out.writeInt(spectrum.axis().bins());
      ByteBuffer power = ByteBuffer.allocate(Float.BYTES * spectrum.axis().bins());
      power.asFloatBuffer().put(spectrum.toArray());
      out.write(power.array());
    }
    out.writeInt((int) sum.getValue());
  }

  /** Reads no more than the station, the time and the frequency. */
  static Observation observation(Path file) throws IOException {
    return open(file, 256, (in, sum) -> observation(file, in));
  }

  /**
   * @param depthM gives each cell its depth, from the stored one
   */
  static Spectra read(Path file, DoubleUnaryOperator depthM) throws IOException {
    long bytes = InputBytes.size(file);
    InputBytes.limit(file, bytes, MOST_MEGABYTES);
    return open(
        file,
        1 << 16,
        (in, sum) -> {
          Observation observation = observation(file, in);
          Optional<Beams> beams =
              in.readBoolean() ? Optional.of(beams(in, bytes)) : Optional.empty();
          List<Spectrum> spectra = new ArrayList<>();
          for (int left = count(in, bytes); left > 0; left--) {
            Cell cell =
                new Cell(
                    in.readDouble(),
                    in.readDouble(),
                    new Position(in.readDouble(), in.readDouble()),
                    depthM.applyAsDouble(in.readDouble()));
            double averages = in.readDouble();
            double firstHz = in.readDouble();
            double stepHz = in.readDouble();
            Quality quality = new Quality(Flag.of(in.readByte()), in.readUTF());
            float[] power = new float[count(in, bytes / Float.BYTES)];
            byte[] spelled = new byte[Float.BYTES * power.length];
            in.readFully(spelled);
            ByteBuffer.wrap(spelled).asFloatBuffer().get(power);
            spectra.add(
                new Spectrum(
                    cell,
                    new DopplerAxis(firstHz, stepHz, power.length),
                    power,
                    Double.isNaN(averages) ? OptionalDouble.empty() : OptionalDouble.of(averages),
                    quality));
          }
          int expected = (int) sum.getValue();
          if (in.readInt() != expected) {
            throw new InputException(
                file, "is damaged: its checksum is wrong; store these spectra again");
          }
          return new Spectra(observation, spectra, beams);
        });
  }

  private static <T> T open(Path file, int buffer, Reading<T> reading) throws IOException {
    CRC32 sum = new CRC32();
    try (DataInputStream in =
        new DataInputStream(
            new CheckedInputStream(new BufferedInputStream(InputBytes.open(file), buffer), sum))) {
      return reading.from(in, sum);
    } catch (EOFException | UTFDataFormatException | IllegalArgumentException e) {
      throw new InputException(file, "is truncated or damaged; store these spectra again");
    }
  }

  private static Observation observation(Path file, DataInputStream in) throws IOException {
    in.skipNBytes(MAGIC.length);
    int version = in.readInt();
    if (version != VERSION) {
      throw new InputException(
          file,
          "has format version "
              + version
              + ", and this release reads version "
              + VERSION
              + "; use a newer Braggline");
    }
    return new Observation(in.readUTF(), Instant.ofEpochMilli(in.readLong()), in.readDouble());
  }

  private static void write(Beams beams, DataOutput out) throws IOException {
    AntennaArray array = beams.array();
    write(out, array.origin().latDeg(), array.origin().lonDeg(), array.boresightDeg());
    out.writeInt(array.antennas().size());
    for (Antenna antenna : array.antennas()) {
      out.writeInt(antenna.number());
      write(out, antenna.eastM(), antenna.northM());
    }
    out.writeInt(beams.beams().size());
    for (Beams.Beam beam : beams.beams()) {
      out.writeDouble(beam.bearingDeg());
      write(out, beam.weights().stream().mapToDouble(Double::doubleValue).toArray());
    }
  }

  private static Beams beams(DataInput in, long bytes) throws IOException {
    Position origin = new Position(in.readDouble(), in.readDouble());
    double boresightDeg = in.readDouble();
    List<Antenna> antennas = new ArrayList<>();
    for (int left = count(in, MOST_ANTENNAS); left > 0; left--) {
      antennas.add(new Antenna(in.readInt(), in.readDouble(), in.readDouble()));
    }
    List<Beams.Beam> beams = new ArrayList<>();
    for (int left = count(in, bytes); left > 0; left--) {
      double bearingDeg = in.readDouble();
      List<Double> weights = new ArrayList<>();
      while (weights.size() < antennas.size()) {
        weights.add(in.readDouble());
      }
      beams.add(new Beams.Beam(bearingDeg, weights));
    }
    return new Beams(new AntennaArray(origin, boresightDeg, antennas), beams);
  }

  private static void write(DataOutput out, double... values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  private static int count(DataInput in, long most) throws IOException {
    int count = in.readInt();
    if (count < 0 || count > most) {
      throw new EOFException();
    }
    return count;
  }
}
