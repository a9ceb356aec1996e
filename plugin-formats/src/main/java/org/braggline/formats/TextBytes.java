package org.braggline.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.braggline.api.io.NumberText;

/** The UTF-8 bytes of a text file as it grows, with fast numbers. */
public final class TextBytes {
  private static final int[] POWERS_OF_TEN =
      IntStream.iterate(1, power -> 10 * power).limit(10).toArray();
  private static final int[] FOUR_DIGITS = new int[10_000];
  private static final long ZEROS = 0x3030303030303030L;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int SPILLED = 60_000;

  /** For a sign, a point, and eight bytes on each side of that. */
  private static final int ROOM = 2 + 2 * Long.BYTES;

  static {
    for (int n = 1; n < FOUR_DIGITS.length; n++) {
      FOUR_DIGITS[n] = (FOUR_DIGITS[n / 10] >>> Byte.SIZE) | ((n % 10) << (3 * Byte.SIZE));
    }
  }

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
    int digit = (int) value;
    if (digit >= 0 && digit < 10 && digit == value) {
      return mark((char) ('0' + digit));
    }
    return Double.isFinite(value) ? longer(value, decimals) : this;
  }

  private TextBytes longer(double value, int decimals) {
    if (decimals >= POWERS_OF_TEN.length
        || Math.abs(value) * POWERS_OF_TEN[decimals] >= Integer.MAX_VALUE - 1) {
      return append(NumberText.show(value, decimals));
    }
    int digits = (int) (Math.abs(value) * POWERS_OF_TEN[decimals] + 0.5);
    reserve(ROOM);
    // Signs come by chance, so a branch on them would be slow.
    bytes[length] = '-';
    length += (int) (Double.doubleToRawLongBits(value) >>> 63) & (-digits >>> 31);
    int whole = digits / POWERS_OF_TEN[decimals];
    if (decimals > Long.BYTES || whole >= POWERS_OF_TEN[Long.BYTES]) {
      return append(BigDecimal.valueOf(digits, decimals).stripTrailingZeros().toPlainString());
    }
    // Eight digits are stored at once, and the length leaves out the zeros that are not wanted.
    long before = eightDigits(whole);
    int leading = Long.numberOfTrailingZeros(before | (1L << 56)) / Byte.SIZE;
    EIGHT_BYTES.set(bytes, length, (before | ZEROS) >>> (Byte.SIZE * leading));
    length += Long.BYTES - leading;
    int fraction = digits - whole * POWERS_OF_TEN[decimals];
    if (fraction > 0) {
      long after = eightDigits(fraction * POWERS_OF_TEN[Long.BYTES - decimals]);
      bytes[length] = '.';
      EIGHT_BYTES.set(bytes, length + 1, after | ZEROS);
      length += 1 + Long.BYTES - Long.numberOfLeadingZeros(after) / Byte.SIZE;
    }
    return this;
  }

  /** The digits of a number below 10⁸, a byte each, with the first in the lowest. */
  private static long eightDigits(int number) {
    int high = number / 10_000;
    return FOUR_DIGITS[high] | ((long) FOUR_DIGITS[number - 10_000 * high] << Integer.SIZE);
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

  /** Writes and forgets the text once it is long, so that it stays in the processor's cache. */
  public void spillTo(OutputStream out) throws IOException {
    if (length > SPILLED) {
      writeTo(out);
      length = 0;
    }
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, UTF_8);
  }

  public TextBytes append(String spelled) {
    return append(spelled.getBytes(UTF_8));
  }

  public TextBytes append(byte[] encoded) {
    return encoded.length == 0 ? this : append(encoded, encoded.length);
  }

  private TextBytes append(byte[] more, int count) {
    reserve(count);
    System.arraycopy(more, 0, bytes, length, count);
    length += count;
    return this;
  }
}
