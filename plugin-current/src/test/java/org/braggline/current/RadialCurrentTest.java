package org.braggline.current;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.braggline.api.data.BraggEchoes;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.FirstOrder;
import org.braggline.api.data.Flag;
import org.braggline.api.data.Noise;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Radials;
import org.braggline.api.data.Spectrum;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;

class RadialCurrentTest {
  private static final double HALF_WAVELENGTH_M = 12.1373;
  private static final FirstOrder.BothLines LINES =
      new FirstOrder.BothLines(Examples.peak(-0.32, 1), Examples.peak(0.41, 5), 0.36);

  @Test
  void bothLinesGiveTheirMeanShiftTowardsTheRadar() {
    Radials.Radial radial = radial(LINES, "both");
    assertThat(radial.towardsRadarMps().value()).isCloseTo(0.045 * HALF_WAVELENGTH_M, within(1e-4));
    assertThat(radial.quality()).isEqualTo(Quality.PASS);
  }

  @Test
  void linesThatDisagreeRaiseTheUncertainty() {
    assertThat(radial(LINES, "both").towardsRadarMps().uncertainty())
        .isCloseTo(0.005 * HALF_WAVELENGTH_M, within(1e-4));
  }

  @Test
  void theStrongerLineCanBeUsedAlone() {
    assertThat(radial(LINES, "stronger").towardsRadarMps().value())
        .isCloseTo(0.05 * HALF_WAVELENGTH_M, within(1e-4));
  }

  @Test
  void aLineWithoutAPartnerIsKeptAsSuspect() {
    Radials.Radial radial = radial(new FirstOrder.OneLine(Examples.peak(-0.40, 1), -0.36), "both");
    assertThat(radial.towardsRadarMps().value()).isCloseTo(-0.04 * HALF_WAVELENGTH_M, within(1e-4));
    assertThat(radial.quality().flag()).isEqualTo(Flag.SUSPECT);
  }

  private static Radials.Radial radial(FirstOrder lines, String which) {
    Spectrum spectrum =
        new Spectrum(
            Examples.CELL,
            new DopplerAxis(0, 1, 1),
            new float[1],
            OptionalDouble.empty(),
            Quality.PASS);
    BraggEchoes echoes =
        new BraggEchoes(
            Examples.OBSERVATION, List.of(new BraggEchoes.Echo(spectrum, new Noise(1, 16), lines)));
    return new RadialCurrent()
        .apply(echoes, new RecordingContext().with(RadialCurrent.LINES, which))
        .cells()
        .get(0);
  }
}
