package org.braggline.formats.csv;

import java.util.stream.LongStream;
import org.braggline.api.io.NumberText;

/** Spells values as CSV cells. */
final class CsvCells {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, power -> 10 * power).limit(13).toArray();

  /** Beyond this a double no longer holds every whole number. */
  private static final double EXACT = 0x1p53;

  private CsvCells() {}

  /** Appends text, with an apostrophe before what a spreadsheet would run as a formula. */
  static void text(StringBuilder line, String text) {
    String safe =
        !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    if (needsQuotes(safe)) {
      line.append('"').append(safe.replace("\"", "\"\"")).append('"');
    } else {
      line.append(safe);
    }
  }

  /** Appends a number without trailing zeros, or nothing if it is not finite. */
  static void number(StringBuilder line, double value, int decimals) {
    if (!Double.isFinite(value)) {
      return;
    }
    if (decimals >= POWERS_OF_TEN.length || Math.abs(value) * POWERS_OF_TEN[decimals] >= EXACT) {
      line.append(NumberText.show(value, decimals));
      return;
    }
    long unit = POWERS_OF_TEN[decimals];
    long scaled = Math.round(Math.abs(value) * unit);
    if (value < 0 && scaled != 0) {
      line.append('-');
    }
    line.append(scaled / unit);
    long fraction = scaled % unit;
    if (fraction != 0) {
      line.append('.');
    }
    while (fraction != 0) {
      unit /= 10;
      line.append((char) ('0' + fraction / unit));
      fraction %= unit;
    }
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
