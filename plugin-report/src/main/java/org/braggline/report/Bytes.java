package org.braggline.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.braggline.kernels.spectra.Bins;

/** A growing buffer of little-endian values. */
final class Bytes {
  private static final Bins BINS = Bins.fastest();
  private static final int SPILLED = 1 << 15;
  private static final int TABLE_BITS = 10;
  private static final int INFINITY_BITS = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

  /** Logarithms are whole numbers, with this many to an octave. */
  private static final int OCTAVE = 1 << 16;

  private static final double DB_PER_UNIT = 10 * Math.log10(2) / OCTAVE;

  /**
   * That of the leading bits of a float's fraction, which is good to 0.003 dB and far quicker than
   * computing it.
   */
  private static final int[] FRACTION_LOGS =
      IntStream.range(0, 1 << TABLE_BITS)
          .map(n -> (int) (OCTAVE * Math.log1p((n + 0.5) / (1 << TABLE_BITS)) / Math.log(2)))
          .toArray();

  private ByteBuffer buffer = ByteBuffer.allocate(2 * SPILLED).order(ByteOrder.LITTLE_ENDIAN);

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
    Bins.Span span = BINS.span(powers);
    int least = log(Float.floatToRawIntBits(span.least()));
    int most = log(Float.floatToRawIntBits(span.most()));
    int low = Math.max(Math.min(least, most), most - (int) (rangeDb / DB_PER_UNIT));
    double step = Math.max(1e-3 / DB_PER_UNIT, (most - low) / ((1 << (8 * bytesEach)) - 2.0));
    whole(powers.length)
        .whole(bytesEach)
        .numbers((low - 127 * OCTAVE) * DB_PER_UNIT, step * DB_PER_UNIT);
    byte[] levels = room(bytesEach * powers.length).array();
    int start = buffer.arrayOffset() + buffer.position();
    long perStep = (long) (0x1p32 / step);
    if (bytesEach == 1) {
      for (int n = 0; n < powers.length; n++) {
        levels[start + n] = (byte) level(powers[n], low, perStep);
      }
      buffer.position(buffer.position() + powers.length);
    } else {
      for (float power : powers) {
        buffer.putShort((short) level(power, low, perStep));
      }
    }
    return this;
  }

  /** Writes what it holds, and forgets it. */
  void writeTo(OutputStream out) throws IOException {
    out.write(buffer.array(), buffer.arrayOffset(), buffer.position());
    buffer.clear();
  }

  /** Does so once that is much, so that the buffer stays in the processor's cache. */
  void spillTo(OutputStream out) throws IOException {
    if (buffer.position() >= SPILLED) {
      writeTo(out);
    }
  }

  private static int level(float power, int low, long perStep) {
    int bits = Float.floatToRawIntBits(power);
    return bits > 0 && bits < INFINITY_BITS
        ? (int) ((Math.max(0, log(bits) - low) * perStep + (3L << 31)) >>> 32)
        : 0;
  }

  private static int log(int bits) {
    return (bits >>> 23) * OCTAVE
        + FRACTION_LOGS[(bits >>> (23 - TABLE_BITS)) & ((1 << TABLE_BITS) - 1)];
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
