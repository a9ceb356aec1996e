package org.braggline.qc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.braggline.api.data.Noise;
import org.braggline.api.data.Spectrum;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseFloorTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 16, 48, 200})
  void findsTheLevelUnderEchoWithoutBeingToldTheAverages(int averages) {
    Noise noise =
        noise(
            new Sketch()
                .lines(0)
                .swell(0, 0.08, 20)
                .peak(0, 15, 0.2)
                .averaged(averages, 1)
                .spectrum(OptionalDouble.empty()));
    assertThat(10 * Math.log10(noise.level())).isCloseTo(0, within(1.0));
    assertThat(noise.averages()).isBetween(averages / 2.0, averages * 1.5);
  }

  @Test
  void anOverstatedNumberOfAveragesDoesNotLowerTheLevel() {
    assertThat(noise(new Sketch().lines(0).averaged(8, 2).spectrum(OptionalDouble.of(200))).level())
        .isCloseTo(1, within(0.1));
  }

  @Test
  void blankedBinsAreIgnored() {
    assertThat(
            noise(
                    new Sketch()
                        .lines(0)
                        .averaged(16, 3)
                        .blank(200, 400)
                        .spectrum(OptionalDouble.empty()))
                .level())
        .isCloseTo(1, within(0.1));
  }

  @Test
  void aBlankSpectrumFailsRuleOne() {
    RecordingContext context = new RecordingContext();
    assertThat(new BraggDetection().apply(new Sketch().blank(0, 512).spectra(), context).cells())
        .isEmpty();
    assertThat(context.reasons()).containsExactly(Rule.NO_NOISE_LEVEL.reason());
  }

  private static Noise noise(Spectrum spectrum) {
    return new NoiseFloor()
        .of(spectrum)
        .orRecord(spectrum.cell(), new RecordingContext())
        .orElseThrow();
  }
}
