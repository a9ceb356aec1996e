package org.braggline.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A growing buffer of little-endian values. */
final class Bytes {
  private static final int TABLE_BITS = 10;

  /**
   * 10·log₁₀ of the leading bits of a float's fraction, which is good to 0.003 dB and far quicker
   * than the logarithm.
   */
  private static final float[] FRACTION_DB = new float[1 << TABLE_BITS];

  private static final float DB_PER_OCTAVE = (float) (10 * Math.log10(2));

  static {
    for (int n = 0; n < FRACTION_DB.length; n++) {
      FRACTION_DB[n] = (float) (10 * Math.log10(1 + (n + 0.5) / FRACTION_DB.length));
    }
  }

  private ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  Bytes whole(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  Bytes numbers(double... values) {
    for (double value : values) {
      room(Float.BYTES).putFloat((float) value);
    }
    return this;
  }

  Bytes text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    whole(bytes.length).room(bytes.length).put(bytes);
    return this;
  }

  /**
   * Powers in dB: their count, the bytes of each, the lowest level and the step, and then each
   * one's number of steps above that plus one. A zero stands for no value.
   *
   * @param rangeDb powers further below the highest are raised
   */
  Bytes decibels(float[] powers, int bytesEach, float rangeDb) {
    float least = Float.POSITIVE_INFINITY;
    float most = 0;
    for (float power : powers) {
      if (power > 0 && power < Float.POSITIVE_INFINITY) {
        least = power < least ? power : least;
        most = power > most ? power : most;
      }
    }
    float lowDb = Math.max(db(least), db(most) - rangeDb);
    float stepDb = Math.max(1e-3f, (db(most) - lowDb) / ((1 << (8 * bytesEach)) - 2));
    whole(powers.length).whole(bytesEach).numbers(lowDb, stepDb);
    byte[] levels = new byte[bytesEach * powers.length];
    float perDb = 1 / stepDb;
    for (int n = 0; n < powers.length; n++) {
      float power = powers[n];
      int level =
          power > 0 && power <= most ? Math.max(1, (int) ((db(power) - lowDb) * perDb + 1.5f)) : 0;
      levels[bytesEach * n] = (byte) level;
      if (bytesEach > 1) {
        levels[2 * n + 1] = (byte) (level >> 8);
      }
    }
    room(levels.length).put(levels);
    return this;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(buffer.array(), buffer.arrayOffset(), buffer.position());
  }

  private static float db(float power) {
    int bits = Float.floatToRawIntBits(power);
    return ((bits >>> 23) - 127) * DB_PER_OCTAVE
        + FRACTION_DB[(bits >>> (23 - TABLE_BITS)) & (FRACTION_DB.length - 1)];
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer =
          ByteBuffer.allocate(4 * buffer.capacity() + bytes)
              .order(ByteOrder.LITTLE_ENDIAN)
              .put(buffer.flip());
    }
    return buffer;
  }
}
