package org.braggline.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class DispersionTest {
  @Property(seed = "1")
  void wavenumberUndoesFrequency(
      @ForAll @DoubleRange(min = 0.01, max = 1.5) double hz,
      @ForAll @DoubleRange(min = 0.5, max = 3000) double depthM) {
    assertThat(Dispersion.frequencyHz(Dispersion.wavenumber(hz, depthM), depthM))
        .isCloseTo(hz, within(1e-12));
  }

  @Property(seed = "2")
  void groupSpeedIsTheSlopeOfFrequency(
      @ForAll @DoubleRange(min = 0.01, max = 2) double k,
      @ForAll @DoubleRange(min = 1, max = 500) double depthM) {
    double slope =
        2
            * Math.PI
            * (Dispersion.frequencyHz(k + 1e-7, depthM) - Dispersion.frequencyHz(k - 1e-7, depthM))
            / 2e-7;
    assertThat(Dispersion.groupSpeedMps(k, depthM)).isCloseTo(slope, withinPercentage(0.001));
  }
}
