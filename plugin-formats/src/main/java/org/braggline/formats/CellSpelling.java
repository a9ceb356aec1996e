package org.braggline.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.TimeText;
import org.jspecify.annotations.Nullable;

/**
 * The numbers and times in one table's cells. Where a cell could be read in two ways, as {@code
 * 02/04/2012} and {@code 1,250} can, the table's other cells settle it if they agree. It is for one
 * thread.
 */
public final class CellSpelling {
  private static final Pattern DATE =
      Pattern.compile("(\\d\\d?)[/-](\\d\\d?)[/-](\\d{4}(?:\\D.*)?)");
  private static final Pattern WITH_COMMA =
      Pattern.compile("[+-]?(?![1-9]\\d{0,2},\\d{3}$)\\d+,\\d+");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?(?:[\\d,]*\\.\\d+|\\d+,\\d+,[\\d,]+)");

  private final Path file;
  private final char separator;
  private final int headerLine;
  private @Nullable Set<Habit> habits;

  private enum Habit {
    DAY_FIRST,
    MONTH_FIRST,
    DECIMAL_COMMA,
    DECIMAL_POINT
  }

  public CellSpelling(Path file, char separator, int headerLine) {
    this.file = file;
    this.separator = separator;
    this.headerLine = headerLine;
  }

  /**
   * A cell's number.
   *
   * @throws InputException with the column's name, if it is none or out of range
   */
  public double number(String column, String cell, double min, double max) {
    try {
      double value =
          separator != ','
                  || (cell.indexOf(',') >= 0 && hasOnly(Habit.DECIMAL_COMMA, Habit.DECIMAL_POINT))
              ? NumberText.parseWithDecimalComma(cell)
              : NumberText.parse(cell);
      if (value < min || value > max) {
        throw new InputException(
            cell
                + " is outside the range "
                + NumberText.show(min, 3)
                + " to "
                + NumberText.show(max, 3));
      }
      return value;
    } catch (InputException e) {
      throw new InputException(column + ": " + e.getMessage());
    }
  }

  /**
   * A cell's time.
   *
   * @throws InputException if it is none, or stays ambiguous
   */
  public Instant time(String cell) {
    Matcher date = DATE.matcher(cell);
    if (date.matches() && isMonth(date.group(1)) && isMonth(date.group(2))) {
      // With dots, the day comes first.
      if (hasOnly(Habit.DAY_FIRST, Habit.MONTH_FIRST)) {
        return TimeText.parse(date.replaceFirst("$1.$2.$3"));
      }
      if (hasOnly(Habit.MONTH_FIRST, Habit.DAY_FIRST)) {
        return TimeText.parse(date.replaceFirst("$2.$1.$3"));
      }
    }
    return TimeText.parse(cell);
  }

  private boolean hasOnly(Habit habit, Habit opposite) {
    if (habits == null) {
      habits = survey();
    }
    return habits.contains(habit) && !habits.contains(opposite);
  }

  /** A table that cannot be read to its end settles nothing. */
  private Set<Habit> survey() {
    Set<Habit> found = EnumSet.noneOf(Habit.class);
    try {
      CsvRows.read(
          file,
          separator,
          headerLine,
          (fields, line) ->
              fields.forEach(field -> habitOf(NumberText.trim(field)).ifPresent(found::add)));
      return found;
    } catch (IOException | InputException e) {
      return Set.of();
    }
  }

  private static Optional<Habit> habitOf(String cell) {
    Matcher date = DATE.matcher(cell);
    if (date.matches()) {
      return isMonth(date.group(1)) == isMonth(date.group(2))
          ? Optional.empty()
          : Optional.of(isMonth(date.group(1)) ? Habit.MONTH_FIRST : Habit.DAY_FIRST);
    }
    if (WITH_COMMA.matcher(cell).matches()) {
      return Optional.of(Habit.DECIMAL_COMMA);
    }
    return WITH_POINT.matcher(cell).matches() ? Optional.of(Habit.DECIMAL_POINT) : Optional.empty();
  }

  private static boolean isMonth(String digits) {
    return Integer.parseInt(digits) <= 12;
  }
}
