package org.braggline.api.step;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.braggline.api.data.Field;

/**
 * The fields of a closed time window.
 *
 * @param station the ids of the members' stations, sorted and joined by {@code +}
 * @param time the time that names the window
 * @param members at least one, by time and then by station
 */
public record Window<I extends Field>(String station, Instant time, List<I> members) {
  public Window {
    members = List.copyOf(members);
  }

  /**
   * For combining stations that record at different times, in a window {@link Windows.Around} each
   * field: each station's field nearest to the window's time, the earlier of two, sorted by
   * station.
   *
   * <p>The first station leads. The list is empty unless the window is at a time of the leader and
   * holds another station, so each of the leader's fields is combined exactly once.
   */
  public List<I> nearestOfEachStation() {
    Comparator<I> nearness =
        Comparator.comparing(member -> Duration.between(time, member.time()).abs());
    Map<String, I> nearest = new TreeMap<>();
    members.forEach(
        member ->
            nearest.merge(
                member.station(),
                member,
                (earlier, later) -> nearness.compare(later, earlier) < 0 ? later : earlier));
    List<I> fields = List.copyOf(nearest.values());
    return fields.size() > 1 && fields.get(0).time().equals(time) ? fields : List.of();
  }

  /** The members at the window's own time. */
  public List<I> current() {
    return members.stream().filter(member -> member.time().equals(time)).toList();
  }
}
