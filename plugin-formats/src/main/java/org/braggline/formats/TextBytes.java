package org.braggline.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.braggline.api.io.NumberText;

/** The UTF-8 bytes of a text file as it grows, with fast numbers. */
public final class TextBytes {
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, power -> 10 * power).limit(10).toArray();
  private static final int LONGEST_INT = 12;

  private byte[] bytes = new byte[1 << 12];
  private int length;

  /** Appends a separator or a line end. */
  public TextBytes mark(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
    return this;
  }

  /** Appends what is already spelled. */
  public TextBytes append(TextBytes other) {
    return append(other.bytes, other.length);
  }

  /** Appends a number without trailing zeros, or nothing if it is not finite. */
  public TextBytes number(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return this;
    }
    if (decimals >= POWERS_OF_TEN.length
        || Math.abs(value) * POWERS_OF_TEN[decimals] >= Integer.MAX_VALUE - 1) {
      return append(NumberText.show(value, decimals));
    }
    int digits = (int) (Math.abs(value) * POWERS_OF_TEN[decimals] + 0.5);
    reserve(LONGEST_INT);
    byte[] out = bytes;
    int start = length;
    if (value < 0 && digits != 0) {
      out[start++] = '-';
    }
    int count = decimals + 1;
    while (count < POWERS_OF_TEN.length && digits >= POWERS_OF_TEN[count]) {
      count++;
    }
    int point = start + count - decimals;
    int end = start + count + 1;
    putDigits(out, start, point, putDigits(out, point + 1, end, digits));
    out[point] = '.';
    while (out[end - 1] == '0') {
      end--;
    }
    length = end == point + 1 ? point : end;
    return this;
  }

  /** Writes the lowest digits of a number into a span, and returns what is left of the number. */
  private static int putDigits(byte[] out, int from, int to, int number) {
    int left = number;
    for (int at = to - 1; at >= from; at--) {
      int next = left / 10;
      out[at] = (byte) ('0' + left - 10 * next);
      left = next;
    }
    return left;
  }

  /** Makes room for so many more bytes. */
  public void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more));
    }
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, UTF_8);
  }

  public TextBytes append(String spelled) {
    if (spelled.isEmpty()) {
      return this;
    }
    byte[] encoded = spelled.getBytes(UTF_8);
    return append(encoded, encoded.length);
  }

  private TextBytes append(byte[] more, int count) {
    reserve(count);
    System.arraycopy(more, 0, bytes, length, count);
    length += count;
    return this;
  }
}
