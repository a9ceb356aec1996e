package org.braggline.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.braggline.api.data.BraggRatios;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Solutions;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;

class SectorRatiosTest {
  @Test
  void eachSectorGetsThePositiveLinesPowerOverTheNegatives() {
    RecordingContext context = new RecordingContext();
    List<BraggRatios.Ratio> ratios =
        new SectorRatios()
            .apply(
                Examples.solutions(
                    solution(355, 1, 30),
                    solution(5, 1, 70),
                    solution(0, -1, 4),
                    solution(9, -1, 6),
                    solution(40, 1, 1)),
                context)
            .ratios();
    assertThat(ratios)
        .singleElement()
        .satisfies(
            ratio -> {
              assertThat(ratio.cell().bearingDeg()).isZero();
              assertThat(ratio.db()).isCloseTo(10, within(1e-9));
              assertThat(ratio.quality()).isEqualTo(Quality.PASS);
            });
    assertThat(context.reasons()).containsExactly("solutions from only one Bragg line");
  }

  private static Solutions.Solution solution(double bearingDeg, int line, double power) {
    return new Solutions.Solution(3, bearingDeg, 0, line, power, Optional.empty());
  }
}
