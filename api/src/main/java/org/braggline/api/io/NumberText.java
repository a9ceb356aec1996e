package org.braggline.api.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers as people type them, and as messages show them, whatever the locale. */
public final class NumberText {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern OUTER_SPACE = Pattern.compile("^\\h+|\\h+$");

  private NumberText() {}

  /**
   * Reads a finite number with a decimal point or a decimal comma.
   *
   * @throws InputException if it is no number, or if its comma could separate thousands
   */
  public static double parse(String text) {
    if (text.indexOf(',') >= 0 && GROUPED.matcher(text.strip()).matches()) {
      throw new InputException(
          InputException.quote(text)
              + " is ambiguous: write it with a decimal point and no thousands separator");
    }
    return parseWithDecimalComma(text);
  }

  /**
   * Reads a finite number from a file in which a comma is known to be the decimal mark.
   *
   * @throws InputException if it is no number
   */
  public static double parseWithDecimalComma(String text) {
    String plain = text;
    if (!isSimple(plain) && !PLAIN.matcher(plain).matches()) {
      // Word processors write a typographic minus, and Fortran a D for the exponent.
      plain = trim(text).replace(',', '.').replace('−', '-').replace('D', 'E').replace('d', 'e');
      if (!PLAIN.matcher(plain).matches()) {
        throw new InputException(InputException.quote(text) + " is not a number");
      }
    }
    double value = Double.parseDouble(plain);
    if (Double.isInfinite(value)) {
      throw new InputException(InputException.quote(text) + " is too large");
    }
    return value;
  }

  /** The text without the spaces around it, no-break spaces included. */
  public static String trim(String text) {
    boolean clean =
        text.isEmpty()
            || (isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(text.length() - 1)));
    return clean ? text : OUTER_SPACE.matcher(text.strip()).replaceAll("");
  }

  /** A number with at most so many decimals, and no trailing zeros. */
  public static String show(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * Most numbers are digits with a sign and a point, which this tells far sooner than a pattern.
   */
  private static boolean isSimple(String text) {
    int digits = 0;
    int points = 0;
    for (int at = text.startsWith("-") ? 1 : 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || points++ > 0) {
        return false;
      }
    }
    return digits > 0;
  }

  private static boolean isVisibleAscii(char c) {
    return c > ' ' && c < 127;
  }
}
