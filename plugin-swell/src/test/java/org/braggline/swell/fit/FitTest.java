package org.braggline.swell.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.braggline.api.data.BraggEchoes;
import org.braggline.api.data.Cell;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Estimate;
import org.braggline.api.data.FirstOrder;
import org.braggline.api.data.Noise;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Position;
import org.braggline.api.data.Quality;
import org.braggline.api.data.SeaStates;
import org.braggline.api.data.Spectrum;
import org.braggline.api.data.Swells;
import org.braggline.api.data.WaveField;
import org.braggline.api.step.Window;
import org.braggline.physics.Angles;
import org.braggline.physics.ForwardModel;
import org.braggline.physics.Radar;
import org.braggline.physics.WaveSpectrum;
import org.braggline.physics.fit.Descent;
import org.braggline.physics.fit.Partition;
import org.braggline.physics.fit.WaveGrid;
import org.braggline.physics.fit.WindSpeed;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The echoes here come from the plain forward model, which is the twin of the fit's kernels. */
class FitTest {
  private static final Radar RADAR = new Radar(12.35e6);
  private static final double DEPTH_M = 40;
  private static final ForwardModel MODEL = new ForwardModel(RADAR, DEPTH_M);
  private static final DopplerAxis AXIS = DopplerAxis.centred(512, 0.26);

  /** A wind sea of 0.8 m that travels towards 150°. */
  private static final WaveSpectrum WIND =
      (hz, deg) ->
          5e-4
              * Math.pow(hz, -5)
              * Math.exp(-1.25 * Math.pow(0.22 / hz, 4))
              * 0.57
              * Partition.sech2(1.14 * Math.abs(Math.toRadians(Angles.turnDeg(150, deg))));

  private final RecordingContext context = new RecordingContext();

  @ParameterizedTest
  @ValueSource(doubles = {270, 315, 0, 60})
  void twoStationsFindASwellFromAnySideEvenAcrossOneBeam(double fromDeg) {
    WaveSpectrum sea = with(WIND, 1.5, 0.085, fromDeg);
    SeaStates.SeaState found = together(echoes("a", sea, 270), echoes("b", sea, 340));
    assertThat(found.swells())
        .singleElement()
        .satisfies(
            swell -> {
              assertThat(swell.hsM().orElseThrow().value()).isCloseTo(1.5, within(0.1));
              assertThat(swell.frequencyHz().value()).isCloseTo(0.085, within(0.001));
              assertThat(Angles.turnDeg(fromDeg, swell.fromDeg().orElseThrow()))
                  .isCloseTo(0, within(4.0));
              assertThat(swell.quality()).isEqualTo(Quality.PASS);
            });
    assertThat(found.hsM().value()).isCloseTo(Math.hypot(1.5, 0.8), within(0.12));
    WaveField spectrum = found.spectrum();
    assertThat(
            4
                * Math.sqrt(
                    IntStream.range(0, WaveGrid.HZ.size())
                        .mapToDouble(f -> spectrum.density(f) * WaveGrid.widthHz(f))
                        .sum()))
        .isCloseTo(found.hsM().value(), within(0.02));
    assertThat(
            spectrum.fromDeg(
                IntStream.range(0, 24)
                    .boxed()
                    .max(Comparator.comparingDouble(d -> spectrum.density(11, d)))
                    .orElseThrow()))
        .isEqualTo(fromDeg);
  }

  @Test
  void twoSwellsAreToldApartByThreeStations() {
    WaveSpectrum sea = with(with(WIND, 1.5, 0.065, 250), 1, 0.105, 330);
    List<SeaStates> maps =
        new NetworkFit()
            .gather(
                new Window<>(
                    "",
                    Examples.OBSERVATION.time(),
                    List.of(echoes("a", sea, 230), echoes("b", sea, 285), echoes("c", sea, 340))),
                context);
    assertThat(maps).extracting(SeaStates::station).containsExactly("a+b+c");
    List<Swells.Swell> swells = maps.get(0).cells().get(0).swells();
    assertThat(swells.stream().mapToDouble(swell -> swell.hsM().orElseThrow().value()).toArray())
        .containsExactly(new double[] {1.5, 1}, within(0.1));
    assertThat(swells.stream().mapToDouble(swell -> swell.fromDeg().orElseThrow()).toArray())
        .containsExactly(new double[] {250, 330}, within(5.0));
  }

  @Test
  void oneLineAloneGivesTheSwell() {
    BraggEchoes.Echo both = echoes("a", with(WIND, 1.5, 0.085, 300), 310).cells().get(0);
    Swells.Swell swell =
        alone(
                new BraggEchoes(
                    Examples.OBSERVATION,
                    List.of(
                        new BraggEchoes.Echo(
                            both.spectrum(), both.noise(), both.firstOrder().stronger()))))
            .swells()
            .get(0);
    assertThat(swell.frequencyHz().value())
        .isCloseTo(0.085, within(2 * swell.frequencyHz().uncertainty()));
    assertThat(swell.hsM().orElseThrow().value())
        .isCloseTo(1.5, within(2 * swell.hsM().orElseThrow().uncertainty()));
  }

  @Test
  void aWindSeaWithAShipHasNoSwell() {
    SeaStates.SeaState found = alone(echoes("a", WIND, 270, 1e-2));
    assertThat(found.swells()).isEmpty();
    assertThat(context.reasons()).containsExactly("no swell");
    assertThat(found.hsM().value()).isCloseTo(0.8, within(0.1));
    assertThat(found.windSpeedMps().orElseThrow().value())
        .isCloseTo(WindSpeed.of(new Estimate(0.8, 0)).value(), withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({"270, 0.03", "270, 0.3", "200, 0.1", "330, 0.1", "90, 0.3"})
  void aStrongShipGivesNoGoodSwell(double bearingDeg, double shipOverLine) {
    assertThat(alone(echoes("a", WIND, bearingDeg, shipOverLine)).swells())
        .noneMatch(swell -> swell.quality().isGood());
  }

  @ParameterizedTest
  @CsvSource({"1, 5", "1, 4", "3.3, 5", "5, 5.3"})
  void theWindSeasVarianceIsTheIntegralOfItsSpectrum(double enhancement, double tail) {
    double[] p = {0.3, Math.log(0.2), 0, Math.log(enhancement), 0, tail};
    double integral =
        DoubleStream.iterate(0.05, hz -> hz < 5, hz -> hz + 0.001)
            .map(hz -> 0.001 * Partition.WIND_SEA.density(p, 0, hz, Math.log(hz)))
            .sum();
    assertThat(Math.sqrt(WindSeaVariance.m2(p)))
        .isCloseTo(Math.sqrt(integral), withinPercentage(7));
  }

  @Test
  void aSeaBeyondTheTheoryOrAcrossTheOneBeamIsSuspect() {
    assertThat(
            alone(echoes("a", with(WIND, 5.5, 0.07, 280), 270)).swells().get(0).quality().remark())
        .contains(CellFit.TOO_HIGH);
    assertThat(alone(echoes("a", with(WIND, 2.5, 0.09, 0), 270)).swells().get(0).quality().remark())
        .contains("across the beam");
  }

  @Test
  void aDescentThatIsCutShortSaysSo() {
    Likelihood likelihood =
        new Likelihood(
            List.of(
                new View(
                    "a",
                    RADAR.frequencyHz(),
                    echoes("a", with(WIND, 2, 0.08, 270), 270).cells().get(0))));
    likelihood.setShortWaves(likelihood.priors.start());
    double[] start = likelihood.priors.withSwell(likelihood.priors.start(), 0.02, 0.07, 1);
    assertThat(Descent.from(start, likelihood, 1).settled()).isFalse();
    assertThat(Descent.from(start, likelihood, 40).settled()).isTrue();
  }

  @Test
  void theSlopeIsThatOfTheCost() {
    WaveSpectrum sea = with(WIND, 2, 0.08, 270);
    Likelihood likelihood =
        new Likelihood(
            Stream.of(250, 330)
                .map(
                    deg -> new View("a", RADAR.frequencyHz(), echoes("a", sea, deg).cells().get(0)))
                .toList());
    Priors priors = likelihood.priors;
    likelihood.setShortWaves(priors.start());
    double[] p = priors.withSwell(priors.withSwell(priors.start(), 0.2, 0.083, 1.3), 0.02, 0.11, 4);

    double[] downhill = likelihood.slope(likelihood.at(p)).downhill();

    double step = 2e-4;
    for (int unknown = 0; unknown < p.length; unknown++) {
      double[] up = p.clone();
      double[] down = p.clone();
      up[unknown] += step;
      down[unknown] -= step;
      double fall = (likelihood.at(down).cost() - likelihood.at(up).cost()) / (4 * step);
      assertThat(downhill[unknown])
          .as("unknown %d", unknown)
          .isCloseTo(fall, within(0.05 + 0.005 * Math.abs(fall)));
    }
  }

  @Test
  void barricksConstantIsThatOfTheForwardModel() {
    WaveSpectrum allRound =
        (hz, deg) ->
            5e-4 * Math.pow(hz, -5) * Math.exp(-1.25 * Math.pow(0.12 / hz, 4)) / (2 * Math.PI);
    SeaStates.SeaState found =
        new Barrick().apply(echoes("a", allRound, 270), context).cells().get(0);
    // A Pierson-Moskowitz spectrum has the variance level/5f⁴, and a mean frequency of 1.296 times
    // its peak.
    assertThat(found.hsM().value())
        .isCloseTo(4 * Math.sqrt(1e-4 / Math.pow(0.12, 4)), withinPercentage(8));
    assertThat(found.meanPeriodS()).isCloseTo(1 / (1.296 * 0.12), withinPercentage(10));
  }

  private SeaStates.SeaState alone(BraggEchoes echoes) {
    return new SpectrumFit().apply(echoes, context).cells().get(0);
  }

  private SeaStates.SeaState together(BraggEchoes... echoes) {
    return new NetworkFit()
        .gather(new Window<>("", echoes[0].time(), List.of(echoes)), context)
        .get(0)
        .cells()
        .get(0);
  }

  private static WaveSpectrum with(WaveSpectrum sea, double hsM, double peakHz, double fromDeg) {
    return (hz, deg) ->
        sea.density(hz, deg)
            + hsM
                * hsM
                / 16
                * bell(hz - peakHz, 0.006)
                * bell(Math.toRadians(Angles.turnDeg(fromDeg + 180, deg)), 0.28);
  }

  private static double bell(double off, double width) {
    return Math.exp(-off * off / (2 * width * width)) / (width * Math.sqrt(2 * Math.PI));
  }

  private static BraggEchoes echoes(String station, WaveSpectrum sea, double bearingDeg) {
    return echoes(station, sea, bearingDeg, 0);
  }

  /**
   * Without scatter, and with noise 55 dB below the stronger line. A ship lies 0.09 Hz above the
   * positive one.
   */
  private static BraggEchoes echoes(
      String station, WaveSpectrum sea, double bearingDeg, double shipOverLine) {
    double braggHz = RADAR.braggHz(DEPTH_M);
    double[] second = MODEL.secondOrder(sea, bearingDeg, AXIS);
    double low = MODEL.firstOrder(sea, bearingDeg, -1);
    double high = MODEL.firstOrder(sea, bearingDeg, 1);
    double noise = 2e-6 * Math.max(low, high);
    float[] power = new float[AXIS.bins()];
    for (int bin = 4; bin < power.length - 4; bin++) {
      double sum =
          noise
              + low * bell(bin - AXIS.bin(-braggHz), 0.8)
              + high
                  * (bell(bin - AXIS.bin(braggHz), 0.8)
                      + shipOverLine * bell(bin - AXIS.bin(braggHz + 0.09), 0.8));
      for (int lag = -4; lag <= 4; lag++) {
        sum += second[bin + lag] * bell(lag, 0.8);
      }
      power[bin] = (float) sum;
    }
    Spectrum spectrum =
        new Spectrum(
            new Cell(20, bearingDeg, new Position(0, 0), DEPTH_M),
            AXIS,
            power,
            OptionalDouble.of(48),
            Quality.PASS);
    return new BraggEchoes(
        new Observation(station, Examples.OBSERVATION.time(), RADAR.frequencyHz()),
        List.of(
            new BraggEchoes.Echo(
                spectrum,
                new Noise(noise, 48),
                new FirstOrder.BothLines(
                    Examples.peak(-braggHz, low), Examples.peak(braggHz, high), braggHz))));
  }
}
