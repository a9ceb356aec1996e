package org.braggline.physics.flow;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How maps sample a period. Their times are given in order, each once, and there is at least one.
 */
public final class MapTimes {
  private MapTimes() {}

  /** The median time between maps, in seconds; an hour if there is only one. */
  public static double stepS(List<Instant> times) {
    long[] gaps =
        IntStream.range(1, times.size())
            .mapToLong(n -> seconds(times, n) - seconds(times, n - 1))
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    return gaps.length == 0 ? 3600 : (double) gaps[(gaps.length - 1) / 2];
  }

  /**
   * The number of maps that the period would have without gaps. Coverage is a share of this, so
   * that times with no map at all count against it.
   */
  public static long expectedMaps(List<Instant> times) {
    return Math.max(
        times.size(), (long) Math.rint(seconds(times, times.size() - 1) / stepS(times)) + 1);
  }

  private static long seconds(List<Instant> times, int n) {
    return times.get(0).until(times.get(n), ChronoUnit.SECONDS);
  }
}
