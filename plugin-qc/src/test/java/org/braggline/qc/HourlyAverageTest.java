package org.braggline.qc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.braggline.api.data.BraggEchoes;
import org.braggline.api.data.Flag;
import org.braggline.api.data.Noise;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.api.step.Window;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;

class HourlyAverageTest {
  private final RecordingContext context = new RecordingContext();

  @Test
  void aTurningTideDoesNotSmearTheLines() {
    Spectrum hour =
        average(new Sketch().lines(-0.021), new Sketch().lines(0.013), new Sketch().lines(0.05))
            .cells()
            .get(0);
    Signal signal = new Signal(hour, new Noise(1, 48));
    int top = hour.axis().nearestBin(Sketch.BRAGG_HZ + 0.014);
    assertThat(signal.peak(top, Signal.Span.around(top, 4)).dopplerHz().value())
        .isCloseTo(Sketch.BRAGG_HZ + 0.014, within(2e-4));
    assertThat(signal.gaussianWidthHz(Signal.Span.around(top, 2))).isBetween(0.016, 0.019);
    assertThat(hour.averages()).hasValue(48);
    assertThat(hour.quality()).isEqualTo(Quality.PASS);
  }

  @Test
  void anAcquisitionWithOneLineIsLeftOutAndTheHourIsSuspect() {
    Spectrum hour =
        average(new Sketch().lines(0), new Sketch().peak(0.4, 30, 0.016), new Sketch().lines(0))
            .cells()
            .get(0);
    assertThat(hour.quality()).isEqualTo(new Quality(Flag.SUSPECT, "2 of 3 acquisitions"));
  }

  @Test
  void aCellWithoutAnyPairIsRejected() {
    assertThat(average(new Sketch().peak(0.4, 30, 0.016)).cells()).isEmpty();
    assertThat(context.reasons()).containsExactly(Rule.NO_ACQUISITION.reason());
  }

  private Spectra average(Sketch... acquisitions) {
    List<BraggEchoes> members =
        Stream.of(acquisitions)
            .map(sketch -> new BraggDetection().apply(sketch.spectra(), new RecordingContext()))
            .toList();
    return new HourlyAverage()
        .gather(new Window<>("abc", Examples.OBSERVATION.time(), members), context)
        .get(0);
  }
}
