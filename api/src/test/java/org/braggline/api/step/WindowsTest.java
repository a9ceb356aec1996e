package org.braggline.api.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WindowsTest {
  private static final Instant NOON = Instant.parse("2020-03-01T12:00:00Z");

  @Test
  void aFullHourBelongsToTheHourThatItStarts() {
    Windows.Regular hours = Windows.consecutive(Duration.ofHours(1));
    assertThat(hours.containing(NOON)).containsExactly(NOON);
    assertThat(hours.containing(NOON.minusNanos(1))).containsExactly(NOON.minusSeconds(3600));
  }

  @Property(seed = "1")
  void containingFindsWhatASearchFinds(
      @ForAll @IntRange(min = 1, max = 90) int every,
      @ForAll @IntRange(max = 90) int before,
      @ForAll @IntRange(max = 90) int after,
      @ForAll @IntRange(min = -500, max = 500) int second) {
    Windows.Regular windows =
        new Windows.Regular(
            Duration.ofSeconds(every), Duration.ofSeconds(before), Duration.ofSeconds(after));
    List<Instant> searched =
        IntStream.range(-1000, 1000)
            .filter(time -> time % every == 0 && time - before <= second && second < time + after)
            .mapToObj(Instant::ofEpochSecond)
            .toList();
    assertThat(windows.containing(Instant.ofEpochSecond(second))).isEqualTo(searched);
  }
}
