package org.braggline.example.beamiq;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import org.braggline.api.data.Position;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.InputBytes;
import org.braggline.api.io.InputException;

/**
 * The header of a beam I/Q file. The README beside the project's POM has the layout.
 *
 * @param samples of each cell
 */
record BeamIqHeader(
    String station,
    Instant start,
    double radarHz,
    Position origin,
    double sampleS,
    int cells,
    int samples) {
  static final byte[] MAGIC = "BEAMIQ01".getBytes(US_ASCII);
  static final int BYTES = 64;

  private static final int STATION_BYTES = 8;
  static final int MOST_MEGABYTES = 1024;

  /** Reads it, and checks it against the length of the file. */
  static BeamIqHeader read(Path file) throws IOException {
    ByteBuffer bytes = FileHead.of(file).unpacked().bytes().order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.remaining() < BYTES) {
      throw new InputException(file, "is truncated: it ends inside its header");
    }
    byte[] id = new byte[STATION_BYTES];
    bytes.position(MAGIC.length).get(id);
    BeamIqHeader header =
        new BeamIqHeader(
            new String(id, US_ASCII).trim(),
            Instant.ofEpochSecond((long) within(file, (double) bytes.getLong(), 0, 1e10, "start")),
            within(file, bytes.getDouble(), 1e6, 1e8, "frequency"),
            new Position(
                within(file, bytes.getDouble(), -90, 90, "latitude"),
                within(file, bytes.getDouble(), -180, 360, "longitude")),
            within(file, bytes.getDouble(), 0.01, 10, "sample interval"),
            (int) within(file, bytes.getInt(), 1, 100_000, "number of cells"),
            (int) within(file, bytes.getInt(), 1, 1 << 20, "number of samples"));
    if (header.station.isEmpty()) {
      throw new InputException(file, "its header names no station");
    }
    long size = InputBytes.size(file, stated -> stated == header.fileBytes());
    InputBytes.limit(file, size, MOST_MEGABYTES);
    if (header.fileBytes() != size) {
      throw new InputException(
          file,
          "is truncated, damaged or over 1 GB: its header claims "
              + header.fileBytes()
              + " bytes, and it has "
              + size);
    }
    return header;
  }

  /** A buffer for a whole file, filled as far as the first cell. */
  ByteBuffer begin() {
    return ByteBuffer.allocate((int) fileBytes())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .put(Arrays.copyOf(station.getBytes(US_ASCII), STATION_BYTES))
        .putLong(start.getEpochSecond())
        .putDouble(radarHz)
        .putDouble(origin.latDeg())
        .putDouble(origin.lonDeg())
        .putDouble(sampleS)
        .putInt(cells)
        .putInt(samples);
  }

  /** Refuses a value that no radar would write. */
  static double within(Path file, double value, double min, double max, String what) {
    if (!(value >= min && value <= max)) {
      throw new InputException(file, "is damaged: its " + what + " is " + value);
    }
    return value;
  }

  private long fileBytes() {
    return BYTES + cells * (8 + 8L * samples);
  }
}
