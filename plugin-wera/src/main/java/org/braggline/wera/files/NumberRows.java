package org.braggline.wera.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.TextFile;

/** A small text file with three numbers for each antenna, below any number of title lines. */
final class NumberRows {
  private static final Pattern COMMENT = Pattern.compile("[#!%].*");
  private static final Pattern NUMERIC = Pattern.compile("[+\\-−]?[.,]?\\d[\\d.,eEdD+-]*");
  private static final Pattern SPACE = Pattern.compile("[\\h;|\"]+");
  private static final Pattern SPACE_OR_COMMA = Pattern.compile("[\\h;|\",]+");
  private static final int COLUMNS = 3;

  private NumberRows() {}

  /** The numbers on a line, counted from 1. */
  record Row(int line, double first, double second, double third) {}

  /**
   * Reads the rows.
   *
   * @param expected what a row holds, for messages
   */
  static List<Row> read(Path file, String expected) {
    List<Row> rows = new ArrayList<>();
    List<String> lines = TextFile.read(file).lines().toList();
    for (int line = 1; line <= lines.size(); line++) {
      List<String> fields = fields(COMMENT.matcher(lines.get(line - 1)).replaceFirst(""));
      boolean numeric = fields.size() == COLUMNS && NUMERIC.matcher(fields.get(0)).matches();
      if (fields.isEmpty() || (rows.isEmpty() && !numeric)) {
        continue;
      }
      try {
        if (fields.size() != COLUMNS) {
          throw new InputException("found " + fields.size() + " values");
        }
        double[] values = fields.stream().mapToDouble(NumberText::parseWithDecimalComma).toArray();
        rows.add(new Row(line, values[0], values[1], values[2]));
      } catch (InputException e) {
        throw new InputException(file, line, e.getMessage() + "; expected " + expected);
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(file, "has no rows; expected one for each antenna with " + expected);
    }
    return rows;
  }

  /** A comma is the decimal mark if something else separates the columns. */
  private static List<String> fields(String line) {
    List<String> spaced = split(SPACE, line);
    boolean decimalCommas =
        spaced.size() == COLUMNS
            && spaced.stream().noneMatch(field -> field.endsWith(",") || field.startsWith(","));
    return decimalCommas ? spaced : split(SPACE_OR_COMMA, line);
  }

  private static List<String> split(Pattern separator, String line) {
    // Files from DOS may end in a Control-Z.
    return separator
        .splitAsStream(line.replace('\u001a', ' '))
        .filter(field -> !field.isEmpty())
        .toList();
  }
}
