package org.braggline.formats.references;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.TextFile;

/**
 * A text file of the US National Data Buoy Center: a header, and then rows that start with their
 * time.
 *
 * @param headings those after the time's
 * @param rows the words after each row's time
 */
record NdbcRows(List<String> headings, Map<Instant, List<String>> rows, Path file) {
  private static final Pattern HEADER =
      Pattern.compile("(?i)\\h*#?YY(?:YY)?\\h+MM\\h+DD\\h+hh(\\h+mm\\b)?(.*)");

  /** What follows the time in the header, if a text has such a header. */
  static Optional<String> heading(String text) {
    return text.lines()
        .limit(20)
        .map(HEADER::matcher)
        .filter(Matcher::matches)
        .map(header -> NumberText.trim(header.group(2)))
        .findFirst();
  }

  static NdbcRows read(Path file) throws IOException {
    List<String> headings = List.of();
    Map<Instant, List<String>> rows = new LinkedHashMap<>();
    int timeWords = 0;
    try (BufferedReader text = TextFile.open(file)) {
      int number = 1;
      for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
        Matcher header = HEADER.matcher(line);
        List<String> words = words(line);
        if (header.matches()) {
          timeWords = header.group(1) == null ? 4 : 5;
          headings = words(header.group(2));
        } else if (timeWords > 0 && !words.isEmpty() && !words.get(0).startsWith("#")) {
          try {
            int[] parts = words.stream().limit(timeWords).mapToInt(Integer::parseInt).toArray();
            // Years had two digits until 1998.
            rows.put(
                LocalDateTime.of(
                        parts[0] < 100 ? 1900 + parts[0] : parts[0],
                        parts[1],
                        parts[2],
                        parts[3],
                        timeWords > 4 ? parts[4] : 0)
                    .toInstant(ZoneOffset.UTC),
                words.subList(timeWords, words.size()));
          } catch (NumberFormatException | DateTimeException | IndexOutOfBoundsException e) {
            throw new InputException(
                file, number, "does not start with a year, month, day and hour");
          }
        }
      }
    }
    return new NdbcRows(headings, rows, file);
  }

  /**
   * A row's values by frequency. Real-time files have each frequency in brackets after its value,
   * and older ones in the header.
   */
  NavigableMap<Double, Double> spectrum(Instant time) {
    NavigableMap<Double, Double> spectrum = new TreeMap<>();
    List<String> words = rows.getOrDefault(time, List.of());
    if (headings.stream().anyMatch(heading -> heading.startsWith("("))) {
      for (int at = 1; at < words.size(); at++) {
        if (words.get(at).startsWith("(")) {
          if (!words.get(at).endsWith(")")) {
            throw mistake(time, "is cut short");
          }
          spectrum.put(
              number(time, words.get(at).substring(1, words.get(at).length() - 1)),
              number(time, words.get(at - 1)));
        }
      }
    } else if (!words.isEmpty()) {
      requireWhole(time);
      IntStream.range(0, words.size())
          .forEach(at -> spectrum.put(number(time, headings.get(at)), number(time, words.get(at))));
    }
    return spectrum;
  }

  /** The value under the first of some headings that the file has; NaN if it is missing. */
  double value(Instant time, String... names) {
    requireWhole(time);
    return IntStream.range(0, headings.size())
        .filter(at -> Stream.of(names).anyMatch(headings.get(at)::equalsIgnoreCase))
        .mapToDouble(at -> number(time, Objects.requireNonNull(rows.get(time)).get(at)))
        .findFirst()
        .orElse(Double.NaN);
  }

  private void requireWhole(Instant time) {
    int values = rows.getOrDefault(time, List.of()).size();
    if (values != headings.size()) {
      throw mistake(time, "has " + values + " values where the header has " + headings.size());
    }
  }

  /** MM and 999 stand for no value. */
  private double number(Instant time, String word) {
    try {
      double value =
          word.equalsIgnoreCase("MM") ? Double.NaN : NumberText.parseWithDecimalComma(word);
      return value == 999 ? Double.NaN : value;
    } catch (InputException e) {
      throw mistake(time, "has a fault: " + e.getMessage());
    }
  }

  private InputException mistake(Instant time, String what) {
    return new InputException(file, "the row of " + time + " " + what);
  }

  private static List<String> words(String line) {
    return Pattern.compile("\\h+").splitAsStream(line).filter(word -> !word.isEmpty()).toList();
  }
}
