package org.braggline.runtime.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.braggline.api.step.Windows;

/** The open windows of one stage and station, and the fields that they may still need. */
final class WindowQueue {
  private static final Comparator<OpenWindows.Delivery> MEMBER_ORDER =
      Comparator.comparing((OpenWindows.Delivery delivery) -> delivery.field().station())
          .thenComparing(OpenWindows.Delivery::origin)
          .thenComparing(OpenWindows.Delivery::source);

  private final String stage;
  private final String station;
  private final NavigableMap<Instant, List<OpenWindows.Delivery>> fields = new TreeMap<>();
  private final NavigableMap<Instant, Period> open = new TreeMap<>();
  private Windows windows = new Windows.Whole();

  WindowQueue(String stage, String station) {
    this.stage = stage;
    this.station = station;
  }

  void add(OpenWindows.Delivery delivery, Windows current) {
    windows = current;
    Instant time = delivery.field().time();
    fields.computeIfAbsent(time, key -> new ArrayList<>()).add(delivery);
    if (windows instanceof Windows.Regular regular) {
      regular
          .containing(time)
          .forEach(
              name ->
                  open.put(
                      name, new Period(name.minus(regular.before()), name.plus(regular.after()))));
    } else if (windows instanceof Windows.Around around) {
      open.put(
          time, new Period(time.minus(around.before()), time.plus(around.after()).plusNanos(1)));
    } else {
      open.clear();
      open.put(fields.firstKey(), Period.ALWAYS);
    }
  }

  /** The time of the first open window. */
  Optional<Instant> earliest() {
    return open.keySet().stream().findFirst();
  }

  /**
   * Closes the windows that end before any further field can come, and forgets the fields that no
   * window can need.
   */
  List<Job> close(Instant earliestInput) {
    List<Job> closed = new ArrayList<>();
    while (!open.isEmpty() && !open.firstEntry().getValue().to().isAfter(earliestInput)) {
      Map.Entry<Instant, Period> window = open.pollFirstEntry();
      List<OpenWindows.Delivery> members =
          fields.subMap(window.getValue().from(), window.getValue().to()).values().stream()
              .flatMap(same -> same.stream().sorted(MEMBER_ORDER))
              .toList();
      // Only a window on the clock can be redone with fewer acquisitions than it had.
      Set<String> origins =
          windows instanceof Windows.Regular
              ? members.stream().map(OpenWindows.Delivery::origin).collect(Collectors.toSet())
              : Set.of();
      closed.add(
          new Job.Gather(
              stage,
              station,
              window.getKey(),
              window.getValue(),
              members.stream().map(OpenWindows.Delivery::field).toList(),
              origins));
    }
    Instant forFuture =
        windows instanceof Windows.Around around
            ? earliestInput.minus(around.before())
            : earliestInput;
    fields
        .headMap(
            open.isEmpty()
                ? forFuture
                : Collections.min(List.of(forFuture, open.firstEntry().getValue().from())))
        .clear();
    return closed;
  }
}
