package org.braggline.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.braggline.api.io.NumberText;

/** The UTF-8 bytes of a CSV file as it grows. */
final class CsvText {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, power -> 10 * power).limit(10).toArray();
  private static final int LONGEST_INT = 12;

  private byte[] bytes = new byte[1 << 12];
  private int length;

  /** Appends a separator or a line end. */
  CsvText mark(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
    return this;
  }

  /** Appends cells that are already spelled. */
  CsvText append(CsvText other) {
    return append(other.bytes, other.length);
  }

  /** Appends text, with an apostrophe before what a spreadsheet would run as a formula. */
  CsvText text(String text) {
    if (text.isEmpty()) {
      return this;
    }
    String safe = FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    return append(needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
  }

  /** Appends a number without trailing zeros, or nothing if it is not finite. */
  CsvText number(double value, int decimals) {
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
  void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more));
    }
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, UTF_8);
  }

  private CsvText append(String spelled) {
    byte[] encoded = spelled.getBytes(UTF_8);
    return append(encoded, encoded.length);
  }

  private CsvText append(byte[] more, int count) {
    reserve(count);
    System.arraycopy(more, 0, bytes, length, count);
    length += count;
    return this;
  }

  /** Some spreadsheets split at semicolons and tabs too. */
  private static boolean needsQuotes(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ',' || c == '"' || c == ';' || c < ' ') {
        return true;
      }
    }
    return false;
  }
}
