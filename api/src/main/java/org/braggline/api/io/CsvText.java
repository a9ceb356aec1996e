package org.braggline.api.io;

import java.util.ArrayList;
import java.util.List;

/** Text in the CSV files that Braggline writes. */
public final class CsvText {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private CsvText() {}

  /** Text as a cell, with an apostrophe before what a spreadsheet would run as a formula. */
  public static String cell(String text) {
    String safe =
        !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    for (int at = 0; at < safe.length(); at++) {
      // Some spreadsheets split at semicolons and tabs too.
      char c = safe.charAt(at);
      if (c == ',' || c == '"' || c == ';' || c < ' ') {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }

  /** The rows of a text whose cells were made by {@link #cell}. Empty lines are left out. */
  public static List<List<String>> rows(String text, char separator) {
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    int start = 0;
    boolean quoted = false;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      if (c == '"') {
        quoted = !quoted;
      } else if ((!quoted || at == text.length()) && (c == separator || c == '\n' || c == '\r')) {
        row.add(plain(text.substring(start, at)));
        start = at + 1;
        if (c != separator) {
          if (row.stream().anyMatch(cell -> !cell.isBlank())) {
            rows.add(row);
          }
          row = new ArrayList<>(row.size());
        }
      }
    }
    return rows;
  }

  private static String plain(String cell) {
    String text =
        cell.length() > 1 && cell.charAt(0) == '"' && cell.endsWith("\"")
            ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
            : cell;
    return text.length() > 1
            && text.charAt(0) == '\''
            && FORMULA_STARTS.indexOf(text.charAt(1)) >= 0
        ? text.substring(1)
        : text;
  }
}
