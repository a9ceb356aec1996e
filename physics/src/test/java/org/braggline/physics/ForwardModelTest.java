package org.braggline.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.braggline.api.data.DopplerAxis;
import org.junit.jupiter.api.Test;

class ForwardModelTest {
  private static final Radar RADAR = new Radar(12.35e6);
  private static final DopplerAxis AXIS = DopplerAxis.centred(1024, 0.26);

  /**
   * Two routes to one result: the integral over a narrow swell, and the closed form for a single
   * wave.
   */
  @Test
  void aNarrowSwellOnASaturatedSeaGivesThePeaks() {
    double depthM = 20;
    double beamDeg = 250;
    WaveSpectrum sea =
        (hz, towardsDeg) -> {
          double k = Dispersion.wavenumber(hz, depthM);
          double windSea =
              hz > 0.25 ? 1e-7 * Math.pow(k, -3) / Dispersion.groupSpeedMps(k, depthM) : 0;
          return windSea
              + 0.25
                  * gaussian(hz - 0.08, 0.002)
                  * gaussian(Math.toRadians(Angles.turnDeg(beamDeg + 160, towardsDeg)), 0.06);
        };
    ForwardModel model = new ForwardModel(RADAR, depthM);
    double[] energy = model.secondOrder(sea, beamDeg, AXIS);
    Sideband.Geometry swell = Sideband.Geometry.of(RADAR, depthM, 0.08, 160);
    for (Sideband peak : Sideband.ALL) {
      int bin = AXIS.nearestBin(peak.dopplerHz(swell));
      assertThat(
              Arrays.stream(energy, bin - 4, bin + 5).sum()
                  / model.firstOrder(sea, beamDeg, peak.line()))
          .isCloseTo(0.25 * peak.energyPerVariance(swell), withinPercentage(2));
    }
  }

  @Test
  void wavesTowardsTheRadarEchoAtPositiveDoppler() {
    WaveSpectrum eastward =
        (hz, towardsDeg) ->
            Math.exp(-Math.pow(0.15 / hz, 4))
                * Math.pow(hz, -5)
                * gaussian(Angles.turnDeg(90, towardsDeg), 40);
    ForwardModel model = new ForwardModel(RADAR, Double.POSITIVE_INFINITY);
    double[] energy = model.secondOrder(eastward, 270, AXIS);
    assertThat(model.firstOrder(eastward, 270, 1))
        .isGreaterThan(100 * model.firstOrder(eastward, 270, -1));
    assertThat(Arrays.stream(energy, 562, 1024).sum())
        .isGreaterThan(10 * Arrays.stream(energy, 0, 462).sum());
  }

  private static double gaussian(double x, double deviation) {
    return Math.exp(-0.5 * x * x / (deviation * deviation)) / (deviation * Math.sqrt(2 * Math.PI));
  }
}
