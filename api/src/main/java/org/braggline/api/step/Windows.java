package org.braggline.api.step;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * A regular series of time windows. Each is named by a time that is a whole number of {@code every}
 * since 1970, and runs from {@code before} that time up to, but without, {@code after} it. Windows
 * may overlap or leave gaps.
 */
public record Windows(Duration every, Duration before, Duration after) {
  public Windows {
    if (every.toMillis() < 1 || before.isNegative() || after.isNegative()) {
      throw new IllegalArgumentException("windows need a positive interval and no negative reach");
    }
  }

  /** Windows that follow one another and are named by their start. */
  public static Windows consecutive(Duration length) {
    return new Windows(length, Duration.ZERO, length);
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
