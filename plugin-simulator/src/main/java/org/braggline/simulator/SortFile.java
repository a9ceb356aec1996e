package org.braggline.simulator;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;

/**
 * Writes an acquisition as a WERA SORT file: a text header, then float32 by range, antenna and
 * chirp.
 */
final class SortFile {
  private static final int HEADER_BYTES = 512;
  private static final int PHASES_START = 384;
  private static final int RANGES_AT_ONCE = 8;

  private SortFile() {}

  static String name(SimulatedStation station, Instant time) {
    return spell("yyyyDDDHHmm", time) + "_" + station.id() + ".SORT";
  }

  /**
   * Writes the file.
   *
   * @param range makes the rows of a range cell; it is called from several threads
   */
  static void write(
      OutputStream out, SimulatedStation station, Instant time, IntFunction<float[][]> range)
      throws IOException {
    out.write(header(station, time).getBytes(US_ASCII));
    int ranges = station.keys().get(SimulatedStation.RANGES);
    for (int first = 0; first < ranges; first += RANGES_AT_ONCE) {
      for (float[][] rows :
          IntStream.range(first, Math.min(ranges, first + RANGES_AT_ONCE))
              .parallel()
              .mapToObj(range)
              .toList()) {
        for (float[] row : rows) {
          byte[] bytes = new byte[Float.BYTES * row.length];
          ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(row);
          out.write(bytes);
        }
      }
    }
  }

  private static String header(SimulatedStation station, Instant time) {
    Arguments keys = station.keys();
    // An offset of -1 puts the first range cell one step from the radar.
    String fields =
        String.format(
            Locale.ROOT,
            "%04d SAMPLES   %s UTC  %-12sFMSOCO FREQUENZ %7.3fMHZ YEAR %s     RANGE: %7.4f"
                + " KM,TRUENORTH:%3d GRAD,RATE:%8.6fS,NRRANGES:%3d 0000000 LAENGE:%sBREITE:%s MT: "
                + " 1536 PWR:    0 ANT:%2d MD:000 OFFSET-1.00RXOFFSET:         0SS%9.6f HD:000     "
                + "  Simulated by Braggline",
            keys.get(SimulatedStation.CHIRPS),
            spell("dd-MMM-yy HH:mm", time),
            station.id(),
            station.radar().frequencyHz() / 1e6,
            spell("yyyy", time),
            keys.get(SimulatedStation.RANGE_STEP),
            Math.round(station.boresightDeg() + 90) % 360,
            keys.get(SimulatedStation.CHIRP),
            keys.get(SimulatedStation.RANGES),
            angle(keys.get(SimulatedStation.LON), "%03d", 'E', 'W'),
            angle(keys.get(SimulatedStation.LAT), "%3d", 'N', 'S'),
            keys.get(SimulatedStation.ANTENNAS),
            (double) Math.floorMod(time.getEpochSecond(), 60));
    return fields
        + " ".repeat(PHASES_START - fields.length())
        + "0000000 ".repeat((HEADER_BYTES - PHASES_START) / 8);
  }

  private static String angle(double deg, String degreesFormat, char positive, char negative) {
    long seconds = Math.round(Math.abs(deg) * 3600);
    return String.format(
        Locale.ROOT,
        degreesFormat + "-%02d-%02d %c",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60,
        deg < 0 ? negative : positive);
  }

  private static String spell(String pattern, Instant time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US)
        .withZone(ZoneOffset.UTC)
        .format(time)
        .toUpperCase(Locale.ROOT);
  }
}
