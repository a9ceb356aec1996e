package org.braggline.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.braggline.api.data.Interval;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Position;
import org.braggline.api.data.Solutions;
import org.braggline.api.data.Spread;
import org.braggline.api.data.Viewpoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolutionRingTest {
  /** Each solution's velocity is its bearing. */
  @ParameterizedTest
  @CsvSource({
    "0,0,2,0,0",
    "0,2,4,0,358",
    "359,1,3,0,358",
    "358,1,1,358,358",
    "3,2,2,2,5",
    "180,2,1,182,182"
  })
  void aSpreadTakesTheCellsOnBothSidesAlsoAcrossNorth(
      int cell, int reach, int count, double min, double max) {
    List<Solutions.Solution> found =
        IntStream.of(5, 0, 358, 182, 2, 0)
            .mapToObj(deg -> new Solutions.Solution(3, deg, deg, 1, 1, Optional.empty()))
            .toList();
    Solutions solutions =
        new Solutions(
            new Observation(
                "abc", Instant.EPOCH, 12e6, Interval.from(Instant.EPOCH, Duration.ZERO)),
            new Viewpoint(new Position(0, 0), 0, Duration.ZERO),
            0.01,
            found);

    assertThat(SolutionRing.of(solutions, 0, 360).get(0).spread(cell, reach))
        .extracting(Spread::count, Spread::min, Spread::max)
        .containsExactly(count, min, max);
  }
}
