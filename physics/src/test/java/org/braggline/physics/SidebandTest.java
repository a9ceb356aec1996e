package org.braggline.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SidebandTest {
  private static final Radar RADAR = new Radar(12.35e6);

  @Test
  void theThesisRadarHasItsWavenumberBraggFrequencyAndHeightLimit() {
    assertThat(RADAR.wavenumber()).isCloseTo(0.258837, within(1e-6));
    assertThat(RADAR.braggHz(Double.POSITIVE_INFINITY)).isCloseTo(0.35860, within(1e-5));
    assertThat(RADAR.heightLimitM()).isCloseTo(4.6, within(0.05));
  }

  /** A swell of 0.08 Hz at 160° with an RMS height of 0.5 m. */
  @ParameterizedTest
  @CsvSource({
    "BELOW_NEGATIVE, Infinity, -0.44691, 0.03623, 0.8325, -18.22",
    "ABOVE_NEGATIVE, Infinity, -0.27014, 0.06283, 1.2104, -14.20",
    "BELOW_POSITIVE, Infinity,  0.28691, 0.03376, 0.8325, -18.52",
    "ABOVE_POSITIVE, Infinity,  0.43014, 0.05933, 1.2104, -14.45",
    "BELOW_NEGATIVE, 20, -0.45122, 0.07722, 0.7583, -15.33",
    "ABOVE_NEGATIVE, 20, -0.26565, 0.11857, 1.3422, -10.99",
    "BELOW_POSITIVE, 20,  0.29122, 0.11698, 0.7583, -13.53",
    "ABOVE_POSITIVE, 20,  0.42565, 0.16425, 1.3422, -9.58"
  })
  void peaksMatchTheCheckValues(
      Sideband peak, double depthM, double hz, double coupling, double c, double ratioDb) {
    Sideband.Geometry swell = Sideband.Geometry.of(RADAR, depthM, 0.08, 160);
    assertThat(peak.dopplerHz(swell)).isCloseTo(hz, within(1e-5));
    assertThat(peak.couplingSquared(swell)).isCloseTo(coupling, within(1e-5));
    assertThat(peak.spectrumRatio(swell)).isCloseTo(c, within(1e-4));
    assertThat(10 * Math.log10(0.25 * peak.energyPerVariance(swell)))
        .isCloseTo(ratioDb, within(0.01));
  }

  @Test
  void aVeryLongSwellCouplesAsItsHeightModulatesTheRange() {
    Sideband.Geometry swell = Sideband.Geometry.of(RADAR, Double.POSITIVE_INFINITY, 0.005, 162);
    double limit = Math.pow(RADAR.wavenumber() * Math.cos(Math.toRadians(162)), 2);
    for (Sideband peak : Sideband.ALL) {
      assertThat(peak.couplingSquared(swell)).isCloseTo(limit, withinPercentage(3));
    }
  }

  @Test
  void swellTowardsTheRadarWidensTheNegativePair() {
    Sideband.Geometry swell = Sideband.Geometry.of(RADAR, 50, 0.1, 180);
    assertThat(Sideband.ABOVE_NEGATIVE.dopplerHz(swell) - Sideband.BELOW_NEGATIVE.dopplerHz(swell))
        .isGreaterThan(0.2);
    assertThat(Sideband.ABOVE_POSITIVE.dopplerHz(swell) - Sideband.BELOW_POSITIVE.dopplerHz(swell))
        .isLessThan(0.2);
  }
}
