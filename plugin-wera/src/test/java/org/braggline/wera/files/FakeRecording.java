package org.braggline.wera.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** A small WERA file of seeded noise: 3 ranges, 4 antennas and 64 chirps. */
final class FakeRecording {
  static final Instant START = Instant.parse("2020-03-01T12:00:00Z");

  /** By range, antenna and chirp, with I and Q in turn. */
  final float[][][] samples = new float[3][4][128];

  private final Layout layout;
  private final Instant start;
  private final StringBuilder header = new StringBuilder(" ".repeat(512));

  FakeRecording(Layout layout, double secondsAfterStart) {
    this.layout = layout;
    start = START.plusMillis(Math.round(secondsAfterStart * 1000));
    Random random = new Random(1);
    for (float[][] range : samples) {
      for (float[] row : range) {
        for (int at = 0; at < row.length; at++) {
          row[at] = (float) random.nextGaussian();
        }
      }
    }
    put(1, "0064 SAMPLES   " + spell("dd-MMM-yy HH:mm") + " UTC  Cape")
        .put(49, layout.code() + " FREQUENZ  16.150MHZ YEAR 2020");
    put(90, "RANGE:  3.0000 KM,TRUENORTH: 20 GRAD,RATE:0.500000S,NRRANGES:  3")
        .put(163, "LAENGE:151-30-00 EBREITE: 33-45-00 S");
    put(220, "ANT: 4").put(234, "OFFSET-0.50RXOFFSET:         0SS" + spell("ss.SSS") + "000");
  }

  /** Overwrites the header from a position, counted from 1. */
  FakeRecording put(int position, String text) {
    header.replace(position - 1, position - 1 + text.length(), text);
    return this;
  }

  FakeRecording fillAntenna(int antenna, float value) {
    for (float[][] range : samples) {
      Arrays.fill(range[antenna], value);
    }
    return this;
  }

  Path write(Path folder) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(512 + 3 * 4 * 64 * 8)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(header.toString().getBytes(US_ASCII));
    for (int n = 0; n < 3 * 4 * 64; n++) {
      float[] row =
          layout == Layout.SORT ? samples[n / 256][n / 64 % 4] : samples[n % 3][n / 3 % 4];
      int chirp = layout == Layout.SORT ? n % 64 : n / 12;
      bytes.putFloat(row[2 * chirp]).putFloat(row[2 * chirp + 1]);
    }
    return Files.write(
        folder.resolve(
            spell(layout == Layout.SORT ? "yyyyDDDHHmm" : "yyyy-MM-DDD-HH-mm-ss")
                + "_abc."
                + layout),
        bytes.array());
  }

  private String spell(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US)
        .withZone(ZoneOffset.UTC)
        .format(start)
        .toUpperCase(Locale.ROOT);
  }
}
