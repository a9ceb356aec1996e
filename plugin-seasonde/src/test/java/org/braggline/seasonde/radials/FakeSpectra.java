package org.braggline.seasonde.radials;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.braggline.testkit.Examples;

/**
 * A cross-spectra file of station ABCD at 13.5 MHz: 2 range cells of 256 bins, from ideal loops in
 * noise of power 1.
 */
final class FakeSpectra {
  static final int BINS = 256;

  private final float[] values = new float[9 * BINS];
  private double[] gains = {1, 1, 1};
  private double[] phases = {0, 0, 0};

  FakeSpectra() {
    Arrays.fill(values, 0, 3 * BINS, 1);
  }

  /** Makes the loops' powers too low by these factors, and turns their phases. */
  FakeSpectra faultyLoops(
      double firstFactor, double secondFactor, double firstDeg, double secondDeg) {
    gains = new double[] {1 / Math.sqrt(firstFactor), 1 / Math.sqrt(secondFactor), 1};
    phases = new double[] {Math.toRadians(firstDeg), Math.toRadians(secondDeg), 0};
    return this;
  }

  /** Adds echo to a stored bin, from an angle anticlockwise of loop 1. */
  FakeSpectra source(int bin, double angleDeg, double power) {
    double[] response = {
      gains[0] * Math.cos(Math.toRadians(angleDeg)),
      gains[1] * Math.sin(Math.toRadians(angleDeg)),
      1
    };
    int block = 3;
    for (int p = 0; p < 3; p++) {
      values[p * BINS + bin] += (float) (power * response[p] * response[p]);
      for (int q = p + 1; q < 3; q++, block += 2) {
        values[block * BINS + 2 * bin] +=
            (float) (power * response[p] * response[q] * Math.cos(phases[p] - phases[q]));
        values[block * BINS + 2 * bin + 1] +=
            (float) (power * response[p] * response[q] * Math.sin(phases[p] - phases[q]));
      }
    }
    return this;
  }

  /** Adds both Bragg lines: 13 bins each, which sweep from 0° to 120°. */
  FakeSpectra sea(double negativePower, double positivePower) {
    for (int n = 0; n <= 12; n++) {
      source(73 + n, 10 * n, negativePower).source(169 + n, 10 * n, positivePower);
    }
    return this;
  }

  /**
   * The file's bytes. Version 6 gets an unknown block, a clock two hours ahead of UTC, and any
   * limits.
   */
  byte[] bytes(int version, boolean quality, int minute, int... limits) {
    int header =
        version == 4 ? 72 : version == 5 ? 100 : 104 + 12 + 39 + (limits.length > 0 ? 40 : 0) + 8;
    ByteBuffer out = ByteBuffer.allocate(header + 2 * (quality ? 40 : 36) * BINS);
    long seconds =
        Duration.between(Instant.parse("1904-01-01T00:00:00Z"), Examples.OBSERVATION.time())
                .toSeconds()
            + 60L * minute
            + (version == 6 ? 7200 : 0);
    out.putShort((short) version)
        .putInt((int) seconds)
        .putInt(header - 10)
        .putShort((short) (quality ? 2 : 1))
        .putInt(header - 16)
        .put("ABCD".getBytes(US_ASCII))
        .putInt(header - 24);
    out.putInt(15)
        .putLong(0)
        .putFloat(13.55f)
        .putFloat(2)
        .putFloat(100)
        .putInt(0)
        .putInt(BINS)
        .putInt(2)
        .putInt(1)
        .putFloat(1.5f)
        .putInt(header - 72);
    if (version == 6) {
      out.position(104)
          .put("blnk".getBytes(US_ASCII))
          .putInt(4)
          .putInt(0)
          .put("TIME".getBytes(US_ASCII))
          .putInt(31)
          .put(new byte[23])
          .putDouble(2);
      if (limits.length > 0) {
        out.put("FOLS".getBytes(US_ASCII)).putInt(32);
        IntStream.range(0, 8).forEach(n -> out.putInt(limits[n % 4]));
      }
      out.put("END6".getBytes(US_ASCII));
    }
    for (int ring = 0; ring < 2; ring++) {
      out.position(header + ring * (quality ? 40 : 36) * BINS);
      // The monopole of the second ring is marked with a minus.
      for (int n = 0; n < values.length; n++) {
        out.putFloat(ring == 1 && n / BINS == 2 ? -values[n] : values[n]);
      }
    }
    return out.array();
  }

  /** An ideal pattern over some angles, as the manufacturer lays it out. */
  static String pattern(int firstDeg, int lastDeg, String site, double bearingDeg) {
    StringBuilder text = new StringBuilder(" " + (lastDeg - firstDeg + 1) + "\n");
    for (int array = 0; array < 9; array++) {
      for (int deg = firstDeg; deg <= lastDeg; deg++) {
        double value =
            array == 0
                ? deg
                : array == 1
                    ? Math.cos(Math.toRadians(deg))
                    : array == 5 ? Math.sin(Math.toRadians(deg)) : 0;
        text.append(String.format(Locale.ROOT, "%13.7f", value))
            .append((deg - firstDeg) % 7 == 6 || deg == lastDeg ? "\n" : "");
      }
    }
    return text
        + " "
        + bearingDeg
        + " ! Antenna Bearing\n "
        + site
        + " ! Site Code\n 40.5 -74.25 ! Site Lat Lon\n free text\n";
  }
}
