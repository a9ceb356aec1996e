package org.braggline.api.step;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** How fields are gathered in time. */
public sealed interface Windows {
  /** Windows that follow one another on the clock, and are named by their start. */
  static Regular consecutive(Duration length) {
    return new Regular(length, Duration.ZERO, length);
  }

  /**
   * Windows on the clock. Each is named by a time that is a whole number of {@code every} since
   * 1970, and runs from {@code before} that time up to, but without, {@code after} it. They may
   * overlap or leave gaps.
   */
  record Regular(Duration every, Duration before, Duration after) implements Windows {
    public Regular {
      if (every.toMillis() < 1 || before.isNegative() || after.isNegative()) {
        throw new IllegalArgumentException(
            "windows need a positive interval and no negative reach");
      }
    }

    /** The time of the first window that ends after an instant. */
    public Instant firstEndingAfter(Instant instant) {
      long step = every.toMillis();
      return Instant.ofEpochMilli(
          (Math.floorDiv(instant.minus(after).toEpochMilli(), step) + 1) * step);
    }

    /** The times of all windows that hold an instant. */
    public List<Instant> containing(Instant instant) {
      return Stream.iterate(
              firstEndingAfter(instant),
              time -> !time.minus(before).isAfter(instant),
              time -> time.plus(every))
          .toList();
    }
  }

  /** A window at the time of each field, wherever on the clock that is. Both ends are included. */
  record Around(Duration before, Duration after) implements Windows {}

  /**
   * One window for the whole run, named by the time of its first field. All its fields stay in
   * memory.
   */
  record Whole() implements Windows {}
}
