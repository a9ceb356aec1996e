package org.braggline.seasonde.radials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Estimate;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Position;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Radials;
import org.braggline.api.data.ShortRadials;
import org.braggline.api.data.Viewpoint;
import org.braggline.api.step.Window;
import org.braggline.seasonde.site.Keys;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;

class MedianMergeTest {
  private static final Instant NOON = Examples.OBSERVATION.time();

  private final RecordingContext context =
      new RecordingContext()
          .withStation("abc", Keys.COVERAGE, 55.0)
          .withStation("abc", Keys.BEARING_STEP, 4.0);

  @Test
  void aCellIsTheMedianOverFilesOfEachFilesMeanAcrossNorth() {
    Radials.Radial radial =
        merge(
                file(-20, Map.of(358, 0.1, 1, 0.3)),
                file(-10, Map.of(0, 0.1)),
                file(0, Map.of(359, 0.9)),
                file(10, Map.of()),
                file(20, Map.of()))
            .cells()
            .get(0);
    assertThat(radial.cell().bearingDeg()).isEqualTo(359);
    assertThat(radial.towardsRadarMps().value()).isCloseTo(0.2, within(1e-12));
    assertThat(radial.temporal().orElseThrow().count()).isEqualTo(3);
    assertThat(radial.temporal().orElseThrow().deviation())
        .isCloseTo(Math.sqrt(0.38 / 3), within(1e-12));
    assertThat(context.warnings()).isEmpty();
    assertThat(context.reasons()).containsExactly("in too few files to merge");
  }

  @Test
  void aWindowWithMissingFilesUsesThoseItHasAndSaysHowMany() {
    assertThat(
            merge(file(-20, Map.of(3, 0.1)), file(20, Map.of(3, 0.3)), file(25, Map.of(3, 9.0)))
                .cells()
                .get(0)
                .towardsRadarMps()
                .value())
        .isCloseTo(0.2, within(1e-12));
    assertThat(context.warnings()).singleElement().asString().contains("the merge has 2 of");
  }

  private Radials merge(ShortRadials... files) {
    return new MedianMerge().gather(new Window<>("abc", NOON, List.of(files)), context).get(0);
  }

  private static ShortRadials file(int minute, Map<Integer, Double> mpsByBearing) {
    Position origin = new Position(40, 5);
    return new ShortRadials(
        new Observation("abc", NOON.plusSeconds(60L * minute), 13e6),
        new Viewpoint(origin, 359, Duration.ofMinutes(15)),
        mpsByBearing.entrySet().stream()
            .map(
                entry ->
                    new Radials.Radial(
                        new Cell(3, entry.getKey(), origin, 50),
                        new Estimate(entry.getValue(), 0.01),
                        Quality.PASS))
            .toList());
  }
}
