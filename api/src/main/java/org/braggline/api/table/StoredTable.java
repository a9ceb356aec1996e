package org.braggline.api.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.braggline.api.io.CsvText;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.TextFile;
import org.braggline.api.io.TimeText;

/** One CSV file of a product, read back. */
public final class StoredTable {
  private final Path file;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<List<String>> cells;

  private StoredTable(Path file, List<List<String>> rows) {
    this.file = file;
    rows.get(0)
        .forEach(
            name ->
                columns.putIfAbsent(
                    NumberText.trim(name).toLowerCase(Locale.ROOT), rows.get(0).indexOf(name)));
    cells = rows.subList(1, rows.size());
  }

  /**
   * Reads a file, also after a spreadsheet has saved it with other separators.
   *
   * @throws InputException if it is no such table
   */
  public static StoredTable read(Path file) {
    StringWriter text = new StringWriter();
    try (BufferedReader in = TextFile.open(file)) {
      in.transferTo(text);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    Matcher header = Pattern.compile("(?im)^\"? *time *\"?([,;\t])").matcher(text.getBuffer());
    if (!header.find()) {
      throw new InputException(file, "has no header row that starts with 'time'");
    }
    List<List<String>> rows =
        CsvText.rows(text.getBuffer().substring(header.start()), header.group(1).charAt(0));
    for (int row = 1; row < rows.size(); row++) {
      if (rows.get(row).size() != rows.get(0).size()) {
        throw new InputException(
            file,
            "row "
                + row
                + " has "
                + rows.get(row).size()
                + " cells, and the header "
                + rows.get(0).size());
      }
    }
    return new StoredTable(file, rows);
  }

  /** The names of its columns, from left to right. */
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  /** Its rows. */
  public List<Row> rows() {
    return IntStream.range(0, cells.size()).mapToObj(Row::new).toList();
  }

  /** One row. A column that the file lacks reads as empty. */
  public final class Row {
    private final int index;

    private Row(int index) {
      this.index = index;
    }

    public String text(String column) {
      Integer at = columns.get(column);
      return at == null ? "" : NumberText.trim(cells.get(index).get(at));
    }

    /** NaN for an empty cell. */
    public double number(String column) {
      String text = text(column);
      try {
        return text.isEmpty() ? Double.NaN : NumberText.parseWithDecimalComma(text);
      } catch (InputException e) {
        throw mistake(column, e);
      }
    }

    public Instant time() {
      try {
        return Instant.parse(text("time"));
      } catch (DateTimeException otherSpelling) {
        try {
          return TimeText.parse(text("time"));
        } catch (InputException e) {
          throw mistake("time", e);
        }
      }
    }

    private InputException mistake(String column, InputException cause) {
      return new InputException(
          file, "row " + (index + 1) + ", " + column + ": " + cause.getMessage());
    }
  }
}
