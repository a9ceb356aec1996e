package org.braggline.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.TextFile;

/**
 * A table as people save it: under any title, with any separator, and with headings in any letter
 * case. A heading is known by its letters and digits alone.
 *
 * @param line that of the header, from 1
 */
public record HeadedCsv(int line, char separator, List<String> headings) {
  private static final int MOST_TITLE_LINES = 50;

  /** The first line of a text whose headings pass a test. */
  public static Optional<HeadedCsv> find(Stream<String> lines, Predicate<List<String>> test) {
    List<String> first = lines.limit(MOST_TITLE_LINES).toList();
    for (int n = 0; n < first.size(); n++) {
      // After a "!" they would be a comment on another format.
      for (char separator :
          first.get(n).contains("!") ? new char[0] : new char[] {',', ';', '\t', '|'}) {
        if (first.get(n).indexOf(separator) >= 0) {
          List<String> headings =
              Stream.of(first.get(n).split(Pattern.quote(String.valueOf(separator)), -1))
                  .map(HeadedCsv::key)
                  .toList();
          if (test.test(headings)) {
            return Optional.of(new HeadedCsv(n + 1, separator, headings));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** What is left of a heading to know it by. */
  public static String key(String heading) {
    return heading
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]", "")
        .replaceFirst("^(lat|lon)(itude|gitude|g)?(deg|degrees)?$", "$1");
  }

  /**
   * Gives each row of a file to a consumer, but for empty rows, comments, units and repeated
   * headers.
   *
   * @param needed the columns that a row must reach
   * @throws InputException with the line, also if the consumer throws one
   */
  public static void read(
      Path file, Predicate<List<String>> test, List<String> needed, Consumer<Row> each)
      throws IOException {
    HeadedCsv header;
    try (BufferedReader text = TextFile.open(file)) {
      header =
          find(text.lines(), test)
              .orElseThrow(
                  () ->
                      new InputException(
                          file, "has no header with " + String.join(" and ", needed)));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    header.rows(
        file,
        needed.stream().mapToInt(name -> header.headings.indexOf(key(name))).max().orElse(0),
        each);
  }

  private void rows(Path file, int lastNeeded, Consumer<Row> each) throws IOException {
    AtomicBoolean begun = new AtomicBoolean();
    Map<String, Integer> places = new HashMap<>();
    CellSpelling spelling = new CellSpelling(file, separator, line);
    CsvRows.read(
        file,
        separator,
        line,
        (fields, at) -> {
          boolean units =
              !begun.get() && fields.stream().noneMatch(field -> field.matches("\\W*\\d.*"));
          boolean repeated =
              fields.size() > lastNeeded
                  && !fields.get(lastNeeded).isEmpty()
                  && Character.isLetter(fields.get(lastNeeded).charAt(0))
                  && key(fields.get(lastNeeded)).equals(headings.get(lastNeeded));
          if (!units && !repeated && !fields.get(0).startsWith("#")) {
            CsvRows.checkWidth(fields, lastNeeded + 1, headings.size());
            begun.set(true);
            each.accept(new Row(this, places, spelling, fields));
          }
        });
  }

  /** One row. A column that the table lacks reads as empty. */
  public static final class Row {
    private final HeadedCsv header;
    private final Map<String, Integer> places;
    private final CellSpelling spelling;
    private final List<String> fields;

    private Row(
        HeadedCsv header, Map<String, Integer> places, CellSpelling spelling, List<String> fields) {
      this.spelling = spelling;
      this.header = header;
      this.places = places;
      this.fields = fields;
    }

    /** Whether the table has a column. */
    public boolean has(String column) {
      return place(column) >= 0;
    }

    private int place(String column) {
      return places.computeIfAbsent(column, name -> header.headings.indexOf(key(name)));
    }

    public String text(String column) {
      int place = place(column);
      return place < 0 || place >= fields.size() ? "" : NumberText.trim(fields.get(place));
    }

    /** NaN if the cell holds no value. */
    public double number(String column, double min, double max) {
      String text = text(column);
      // MM is the mark of NDBC's buoys.
      return CsvRows.isNoValue(text) || text.equalsIgnoreCase("MM")
          ? Double.NaN
          : spelling.number(column, text, min, max);
    }

    public Instant time(String column) {
      return spelling.time(text(column));
    }
  }
}
