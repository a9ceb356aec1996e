package org.braggline.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.TextFile;

/** The rows below a table's header. */
public final class CsvRows {
  private static final Set<String> NO_VALUE =
      Set.of("", "nan", "na", "n/a", "#n/a", "null", "none", "-");

  private CsvRows() {}

  /**
   * Gives each row that is not empty to a consumer, with its line.
   *
   * @throws InputException with the line, also if the consumer throws one
   */
  public static void read(
      Path file, char separator, int headerLine, ObjLongConsumer<List<String>> each)
      throws IOException {
    long line = headerLine;
    try (BufferedReader text = TextFile.open(file)) {
      for (int skipped = 0; skipped < headerLine; skipped++) {
        text.readLine();
      }
      for (CsvRecord record :
          CsvReader.builder()
              .fieldSeparator(separator)
              .ignoreDifferentFieldCount(true)
              .ofCsvRecord(text)) {
        line = headerLine + record.getStartingLineNumber();
        if (record.getFields().stream().anyMatch(field -> !NumberText.trim(field).isEmpty())) {
          each.accept(record.getFields(), line);
        }
      }
    } catch (InputException e) {
      throw new InputException(file, line, e.getMessage());
    } catch (CsvParseException e) {
      throw new InputException(file, line + 1, "is not valid CSV; look for an unclosed quote");
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /**
   * Makes sure that a row has the columns that are needed, and nothing beyond the header's.
   *
   * @throws InputException if not
   */
  public static void checkWidth(List<String> fields, int needed, int headings) {
    if (fields.size() < needed
        || fields.stream().skip(headings).anyMatch(field -> !field.isBlank())) {
      throw new InputException(
          "has "
              + fields.size()
              + " values where the header has "
              + headings
              + (fields.size() < needed
                  ? "; the file may be truncated"
                  : "; a decimal comma needs another separator"));
    }
  }

  /** Whether a cell says that it has no value. */
  public static boolean isNoValue(String cell) {
    return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }
}
