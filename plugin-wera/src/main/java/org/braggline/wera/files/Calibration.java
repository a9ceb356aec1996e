package org.braggline.wera.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Station;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;

/** The measured response of each receiver channel, which is divided out of USORT samples. */
final class Calibration {
  static final Parameter<Path> FILE =
      Parameter.file(
          "calibration", "A calibration.wera file for USORT data, in place of the header's phases");

  private static final int FIELD_WIDTH = 8;

  private record Channel(double gainI, double gainQ, double phaseDeg) {}

  private final List<Channel> channels;

  private Calibration(List<Channel> channels) {
    this.channels = channels;
  }

  /** Reads a file with a row for each antenna. */
  static Calibration read(Path file) {
    List<Channel> channels = new ArrayList<>();
    for (NumberRows.Row row : NumberRows.read(file, "I gain, Q gain and phase in degrees")) {
      if (!(row.first() > 0 && row.second() > 0)) {
        throw new InputException(file, row.line(), "the I and Q gains must be above zero");
      }
      channels.add(new Channel(row.first(), row.second(), row.third()));
    }
    return new Calibration(channels);
  }

  /** The site's calibration, or else that of the header. */
  static Calibration of(Station station, Path recording, WeraHeader header) {
    Optional<Path> file = station.settings().find(FILE);
    Calibration calibration =
        file.map(Calibration::read).orElseGet(() -> fromHeader(recording, header));
    if (calibration.channels.size() < header.antennas()) {
      throw new InputException(
          recording,
          "has "
              + header.antennas()
              + " antennas, but "
              + file.map(Path::toString).orElse("its header")
              + " calibrates only "
              + calibration.channels.size()
              + "; give a complete file as 'calibration' in the site file");
    }
    return calibration;
  }

  private static Calibration fromHeader(Path recording, WeraHeader header) {
    List<Channel> channels = new ArrayList<>();
    String fields = header.phaseFields();
    for (int antenna = 0;
        antenna < Math.min(header.antennas(), fields.length() / FIELD_WIDTH);
        antenna++) {
      String field = fields.substring(antenna * FIELD_WIDTH, (antenna + 1) * FIELD_WIDTH).trim();
      try {
        channels.add(new Channel(1, 1, field.isEmpty() ? 0 : NumberText.parse(field) / 1000));
      } catch (InputException e) {
        throw new InputException(
            recording, "header, phase of antenna " + (antenna + 1) + ": " + e.getMessage());
      }
    }
    return new Calibration(channels);
  }

  /** Divides by the gains and multiplies by exp(−i·phase), in place. */
  void apply(float[][][] samples, int firstChirp, int chirps) {
    for (int antenna = 0; antenna < samples[0].length; antenna++) {
      Channel channel = channels.get(antenna);
      double cos = Math.cos(Math.toRadians(channel.phaseDeg()));
      double sin = Math.sin(Math.toRadians(channel.phaseDeg()));
      float iToI = (float) (cos / channel.gainI());
      float qToI = (float) (sin / channel.gainQ());
      float iToQ = (float) (-sin / channel.gainI());
      float qToQ = (float) (cos / channel.gainQ());
      for (float[][] range : samples) {
        float[] row = range[antenna];
        for (int at = 2 * firstChirp; at < 2 * (firstChirp + chirps); at += 2) {
          float i = row[at];
          float q = row[at + 1];
          row[at] = iToI * i + qToI * q;
          row[at + 1] = iToQ * i + qToQ * q;
        }
      }
    }
  }
}
