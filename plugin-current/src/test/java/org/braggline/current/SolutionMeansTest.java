package org.braggline.current;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.braggline.api.data.Flag;
import org.braggline.api.data.Radials;
import org.braggline.api.data.Solutions;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;

class SolutionMeansTest {
  private static final Solutions SOLUTIONS =
      Examples.solutions(
          solution(359.8, 0.1, 3),
          solution(0.2, 0.3, 1),
          solution(358, 0.5, 1),
          solution(30, 0.7, 1));

  @Test
  void aShortTimeRadialIsThePlainMeanOnItsDegreeWithTheSpreadAroundIt() {
    Radials.Radial north =
        new ShortTimeRadials().apply(SOLUTIONS, new RecordingContext()).cells().get(0);
    assertThat(north.cell().bearingDeg()).isZero();
    assertThat(north.towardsRadarMps().value()).isCloseTo(0.2, within(1e-12));
    assertThat(north.spatial().orElseThrow().count()).isEqualTo(3);
    assertThat(north.towardsRadarMps().uncertainty()).isCloseTo(0.2 / Math.sqrt(2), within(1e-12));
  }

  @Test
  void aBinnedRadialIsWeightedByPowerAndALoneSolutionIsSuspect() {
    List<Radials.Radial> radials =
        new BinnedRadials().apply(SOLUTIONS, new RecordingContext()).cells();
    assertThat(radials.get(0).towardsRadarMps().value()).isCloseTo(0.15, within(1e-12));
    assertThat(radials)
        .extracting(radial -> radial.quality().flag())
        .containsExactly(Flag.PASS, Flag.SUSPECT, Flag.SUSPECT);
  }

  private static Solutions.Solution solution(double bearingDeg, double mps, double power) {
    return new Solutions.Solution(3, bearingDeg, mps, 1, power, Optional.empty());
  }
}
