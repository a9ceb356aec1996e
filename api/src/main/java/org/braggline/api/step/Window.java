package org.braggline.api.step;

import java.time.Instant;
import java.util.List;

/**
 * The fields of a closed time window.
 *
 * @param station the ids of the members' stations, sorted and joined by {@code +}
 * @param time the time that names the window
 * @param members at least one, by time and then by station
 */
public record Window<I>(String station, Instant time, List<I> members) {
  public Window {
    members = List.copyOf(members);
  }
}
