package org.braggline.api.io;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times as people and spreadsheets spell them. A time without a zone is UTC. */
public final class TimeText {
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[T _]?(\\d\\d)(\\d\\d)(\\d\\d)?)?Z?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<date>.+?)(?:T|,? |_)(?<hour>\\d{1,2}):(?<minute>\\d\\d)"
              + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)? ?(?<half>AM|PM)?"
              + " ?(?:Z|UTC|GMT)? ?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern DATE =
      Pattern.compile("(\\d{1,4}|[A-Z]{3,9})([-/., ]+)(\\d{1,2}|[A-Z]{3,9})[-/., ]+(\\d{1,4})");
  private static final List<String> MONTHS =
      List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
  private static final String ADVICE = "; write it like 2014-04-30T18:20:00Z";

  private TimeText() {}

  /**
   * Reads a date with an optional time of day.
   *
   * @throws InputException if it is no time, or if day and month could be either way round
   */
  public static Instant parse(String text) {
    String spelled = SPACES.matcher(text).replaceAll(" ").strip().toUpperCase(Locale.ROOT);
    try {
      Matcher compact = COMPACT.matcher(spelled);
      if (compact.matches()) {
        return LocalDateTime.of(
                whole(compact.group(1)),
                whole(compact.group(2)),
                whole(compact.group(3)),
                whole(compact.group(4)),
                whole(compact.group(5)),
                whole(compact.group(6)))
            .toInstant(ZoneOffset.UTC);
      }
      Matcher clock = CLOCK.matcher(spelled);
      if (!clock.matches()) {
        return date(spelled, text).atStartOfDay().toInstant(ZoneOffset.UTC);
      }
      String offset = clock.group("offset");
      return date(clock.group("date"), text)
          .atTime(timeOfDay(clock))
          .toInstant(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset));
    } catch (DateTimeException | NumberFormatException e) {
      throw notATime(text);
    }
  }

  private static LocalTime timeOfDay(Matcher clock) {
    int hour = whole(clock.group("hour"));
    String half = clock.group("half");
    if (half != null) {
      hour = hour % 12 + (half.equals("PM") ? 12 : 0);
    }
    String fraction = Objects.requireNonNullElse(clock.group("fraction"), "");
    return LocalTime.of(
        hour,
        whole(clock.group("minute")),
        whole(clock.group("second")),
        whole((fraction + "000000000").substring(0, 9)));
  }

  private static LocalDate date(String spelled, String text) {
    Matcher date = DATE.matcher(spelled);
    if (!date.matches()) {
      throw notATime(text);
    }
    String first = date.group(1);
    String second = date.group(3);
    String third = date.group(4);
    if (first.length() == 4 && !isName(first)) {
      return LocalDate.of(whole(first), month(second), whole(third));
    }
    if (third.length() != 4) {
      throw new InputException(
          InputException.quote(text) + " is ambiguous: it has no four-digit year" + ADVICE);
    }
    int year = whole(third);
    if (isName(first)) {
      return LocalDate.of(year, month(first), whole(second));
    }
    // Dates with dots put the day first wherever they are in use.
    if (isName(second) || date.group(2).startsWith(".") || whole(first) > 12) {
      return LocalDate.of(year, month(second), whole(first));
    }
    if (whole(second) > 12 || whole(first) == whole(second)) {
      return LocalDate.of(year, whole(first), whole(second));
    }
    throw new InputException(
        InputException.quote(text)
            + " is ambiguous: day and month could be either way round"
            + ADVICE);
  }

  private static boolean isName(String part) {
    return Character.isLetter(part.charAt(0));
  }

  private static int month(String part) {
    return isName(part) ? MONTHS.indexOf(part.substring(0, 3)) + 1 : whole(part);
  }

  private static int whole(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static InputException notATime(String text) {
    return new InputException(InputException.quote(text) + " is not a date and time" + ADVICE);
  }
}
