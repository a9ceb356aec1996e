package org.braggline.qc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.braggline.api.data.SwellEchoes;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;

class SwellDetectionTest {
  private static final double BRAGG_HZ = Sketch.BRAGG_HZ;

  private final RecordingContext context = new RecordingContext();

  @Test
  void findsThePeaksAboutShiftedLines() {
    SwellEchoes.Echo echo = detect(new Sketch().lines(0.04).swell(0.04, 0.08, 20)).get(0);
    double[] found =
        echo.peaks().stream().mapToDouble(peak -> peak.dopplerHz().value() - 0.04).toArray();
    assertThat(found)
        .containsExactly(
            new double[] {-BRAGG_HZ - 0.08, -BRAGG_HZ + 0.08, BRAGG_HZ - 0.08, BRAGG_HZ + 0.08},
            within(0.001));
    assertThat(
            10 * Math.log10(echo.peaks().get(3).energy().value() / echo.lineOf(3).energy().value()))
        .isCloseTo(-20 + 10 * Math.log10(0.02 / 0.016), within(0.3));
  }

  @Test
  void ruleOneWantsPeaksAboveTheNoise() {
    assertRejected(new Sketch().lines(0).swell(0, 0.08, -3), Rule.SWELL_IN_NOISE);
  }

  @Test
  void ruleTwoWantsBothLines() {
    assertRejected(
        new Sketch().peak(BRAGG_HZ, 40, 0.016).pair(BRAGG_HZ, 0.08, 20, 0.02), Rule.ONE_BRAGG_LINE);
  }

  @Test
  void ruleThreeWantsSymmetricPairs() {
    assertRejected(
        new Sketch()
            .lines(0)
            .pair(-BRAGG_HZ, 0.08, 20, 0.02)
            .pair(BRAGG_HZ + 0.012, 0.08, 20, 0.02),
        Rule.SWELL_SYMMETRY);
  }

  @Test
  void ruleFourLeavesOutTheSecondHarmonic() {
    assertThat(detect(new Sketch().lines(0).swell(0, 0.12, 20))).hasSize(1);
    assertRejected(new Sketch().lines(0).swell(0, 0.14, 20), Rule.NO_SWELL_PEAK);
  }

  @Test
  void ruleFourNeedsRoomForABand() {
    context.with(SwellSearch.BRAGG_GUARD, 20.0);
    assertRejected(new Sketch().lines(0).swell(0, 0.08, 20), Rule.NO_SWELL_BAND);
  }

  @Test
  void ruleFiveWantsTwoFallingPointsOnEachSide() {
    Sketch comb = new Sketch().lines(0);
    for (int bin = 150; bin < 362; bin += 2) {
      comb.peak(Sketch.AXIS.hz(bin), 15, 0.002);
    }
    assertRejected(comb, Rule.NO_SWELL_PEAK);
  }

  @Test
  void ruleSixTakesTheStrongerOfTheTwoNearestPeaks() {
    Sketch twoSwells = new Sketch().lines(0).swell(0, 0.06, 15).swell(0, 0.11, 20);
    assertThat(detect(twoSwells).get(0).peaks().get(3).dopplerHz().value())
        .isCloseTo(BRAGG_HZ + 0.11, within(0.002));
    context.with(SwellSearch.CANDIDATES, 1);
    assertThat(detect(twoSwells).get(0).peaks().get(3).dopplerHz().value())
        .isCloseTo(BRAGG_HZ + 0.06, within(0.002));
  }

  @Test
  void ruleSevenLimitsTheWidthOfTheLines() {
    assertThat(detect(new Sketch().pair(0, BRAGG_HZ, 40, 0.031).swell(0, 0.1, 20))).hasSize(1);
    assertRejected(new Sketch().pair(0, BRAGG_HZ, 40, 0.033).swell(0, 0.1, 20), Rule.BRAGG_WIDTH);
  }

  @Test
  void ruleSevenLimitsTheWidthOfThePeaks() {
    assertRejected(
        new Sketch().lines(0).pair(-BRAGG_HZ, 0.09, 20, 0.052).pair(BRAGG_HZ, 0.09, 20, 0.02),
        Rule.SWELL_WIDTH);
  }

  @Test
  void fewerPeaksCountOnlyWhenAskedForAndOnlyIfTheySuitOneSwell() {
    Sketch oneSide = new Sketch().lines(0).pair(BRAGG_HZ, 0.08, 20, 0.02);
    assertThat(new SwellDetection().apply(oneSide.spectra(), new RecordingContext()).partial())
        .isEmpty();
    context.with(SwellSearch.FEWEST, 2);
    assertThat(new SwellDetection().apply(oneSide.spectra(), context).partial())
        .singleElement()
        .matches(echo -> echo.peaks().keySet().equals(Set.of(2, 3)));
    assertRejected(
        new Sketch().lines(0).peak(BRAGG_HZ + 0.06, 20, 0.02).peak(0.12 - BRAGG_HZ, 20, 0.02),
        Rule.SWELL_SYMMETRY);
  }

  private void assertRejected(Sketch sketch, Rule rule) {
    assertThat(detect(sketch)).isEmpty();
    assertThat(context.reasons()).containsExactly(rule.reason());
  }

  private List<SwellEchoes.Echo> detect(Sketch sketch) {
    return new SwellDetection().apply(sketch.spectra(), context).cells();
  }
}
