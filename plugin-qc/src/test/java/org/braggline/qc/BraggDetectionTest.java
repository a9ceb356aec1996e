package org.braggline.qc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.braggline.api.config.Station;
import org.braggline.api.data.FirstOrder;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.physics.Radar;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;

class BraggDetectionTest {
  private final RecordingContext context =
      new RecordingContext().withStation("abc", Station.MAX_CURRENT, 4.0);

  @Property(seed = "1")
  void findsAnyCurrentUpToFourMetresASecondBesideLandEcho(
      @ForAll @DoubleRange(min = -3.8, max = 3.8) double mps, @ForAll long seed) {
    double shiftHz = new Radar(12.35e6).shiftHz(mps);
    FirstOrder lines =
        detect(
            new Sketch()
                .lines(shiftHz)
                .swell(shiftHz, 0.08, 22)
                .peak(0, 60, 0.011)
                .averaged(16, seed));
    assertThat(lines).isInstanceOf(FirstOrder.BothLines.class);
    assertThat(lines.shiftHz().value()).isCloseTo(shiftHz, within(0.003));
  }

  @Test
  void aShipBrighterThanTheLinesIsNotTakenForOne() {
    assertThat(
            detect(new Sketch().lines(0.02).peak(0.2, 50, 0.012).averaged(16, 1)).shiftHz().value())
        .isCloseTo(0.02, within(0.002));
  }

  @Test
  void theRatioIsThePositiveLineOverTheNegative() {
    assertThat(((FirstOrder.BothLines) detect(new Sketch().lines(0.011))).ratioDb())
        .isCloseTo(5, within(0.1));
  }

  @Test
  void oneLineIsKeptAndTheRejectionRecorded() {
    FirstOrder lines =
        detect(new Sketch().peak(-Sketch.BRAGG_HZ + 0.03, 20, 0.016).averaged(16, 1));
    assertThat(lines).isInstanceOf(FirstOrder.OneLine.class);
    assertThat(lines.shiftHz().value()).isCloseTo(0.03, within(0.002));
    assertThat(context.reasons()).containsExactly(Rule.ONE_BRAGG_LINE.reason());
  }

  @Test
  void linesThreeBinsTooFarApartAreNoPair() {
    assertThat(
            detect(
                    new Sketch()
                        .peak(-Sketch.BRAGG_HZ, 30, 0.016)
                        .peak(Sketch.BRAGG_HZ + 0.0225, 35, 0.016))
                .shiftHz()
                .value())
        .isCloseTo(0.0225, within(0.001));
    assertThat(context.reasons()).containsExactly(Rule.BRAGG_SEPARATION.reason());
  }

  @Test
  void landEchoAloneIsNoCurrent() {
    assertThat(
            new BraggDetection()
                .apply(new Sketch().peak(0, 60, 0.015).averaged(16, 1).spectra(), context)
                .cells())
        .isEmpty();
    assertThat(context.reasons()).containsExactly(Rule.NO_BRAGG_LINE.reason());
  }

  @Test
  void linesBeyondTheSitesSearchRangeAreNotFound() {
    assertThat(
            new BraggDetection()
                .apply(
                    new Sketch().lines(0.15).spectra(),
                    context.withStation("abc", Station.MAX_CURRENT, 1.0))
                .cells())
        .isEmpty();
    assertThat(context.reasons()).containsExactly(Rule.BEYOND_SEARCH.reason());
    assertThat(context.warnings()).anyMatch(warning -> warning.contains("raise max_current_m_s"));
  }

  @Test
  void theSwellPeaksOfLinesBeyondTheSearchRangeAreNotTakenForLines() {
    assertThat(
            new BraggDetection()
                .apply(
                    new Sketch().lines(0.15).swell(0.15, 0.08, 22).spectra(),
                    context.withStation("abc", Station.MAX_CURRENT, 1.0))
                .cells())
        .isEmpty();
  }

  @Test
  void lightlyAveragedNoiseGivesNoLines() {
    List<Spectrum> noise =
        IntStream.range(0, 200)
            .mapToObj(seed -> new Sketch().averaged(4, seed).spectrum(OptionalDouble.of(4)))
            .toList();
    assertThat(
            new BraggDetection().apply(new Spectra(Examples.OBSERVATION, noise), context).cells())
        .isEmpty();
    assertThat(context.warnings())
        .singleElement()
        .asString()
        .contains("no cell shows a Bragg line");
  }

  private FirstOrder detect(Sketch sketch) {
    return new BraggDetection().apply(sketch.spectra(), context).cells().get(0).firstOrder();
  }
}
