package org.braggline.runtime.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;

/** Lengths of time as they are typed in options. */
final class DurationText {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,6}(?:[.,]\\d{1,3})?) *(ms|s|sec|m|min|h|)");

  private DurationText() {}

  /** Reads one such as {@code 90s}, {@code 30m} or {@code 1.5h}. A bare number is seconds. */
  static Duration parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InputException(
          InputException.quote(text) + " is no length of time; write it like 90s, 30m or 2h");
    }
    long unitMillis =
        switch (parts.group(2)) {
          case "ms" -> 1;
          case "m", "min" -> 60_000;
          case "h" -> 3_600_000;
          default -> 1000;
        };
    return Duration.ofMillis(Math.round(NumberText.parse(parts.group(1)) * unitMillis));
  }
}
