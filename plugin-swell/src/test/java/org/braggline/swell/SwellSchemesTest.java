package org.braggline.swell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.braggline.api.data.FirstOrder;
import org.braggline.api.data.Flag;
import org.braggline.api.data.Peak;
import org.braggline.api.data.Quality;
import org.braggline.api.data.SwellEchoes;
import org.braggline.api.data.Swells;
import org.braggline.api.step.Context;
import org.braggline.physics.Radar;
import org.braggline.physics.Sideband;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwellSchemesTest {
  private static final Radar RADAR = new Radar(12.35e6);
  private static final double DEEP = Double.POSITIVE_INFINITY;

  /** The check values: 0.08 Hz at 160° with a significant height of 2 m. */
  @ParameterizedTest
  @CsvSource({
    "Infinity, -0.44691, -0.27014, 0.28691, 0.43014, -18.22, -14.20, -18.52, -14.45",
    "20, -0.45122, -0.26565, 0.29122, 0.42565, -15.33, -10.99, -13.53, -9.58"
  })
  void theCheckValuesInvertToTheirSwell(
      double depthM,
      double f1,
      double f2,
      double f3,
      double f4,
      double r1,
      double r2,
      double r3,
      double r4) {
    SwellEchoes.Echo echo =
        echo(depthM, List.of(peakDb(f1, r1), peakDb(f2, r2), peakDb(f3, r3), peakDb(f4, r4)));
    for (SwellScheme scheme : List.of(new Positions(), new LeastSquares())) {
      Swells.Swell swell = invert(scheme, echo, new RecordingContext());
      assertThat(swell.frequencyHz().value()).isCloseTo(0.08, within(1e-5));
      assertThat(swell.relativeDeg().value()).isCloseTo(160, within(1.0));
      assertThat(swell.hsM().orElseThrow().value()).isCloseTo(2, within(0.02));
      assertThat(swell.quality()).isEqualTo(Quality.PASS);
    }
  }

  @Property(seed = "1")
  void positionsGiveTheDirectionAtAnyDepth(
      @ForAll @DoubleRange(min = 5, max = 175) double deg,
      @ForAll @DoubleRange(min = 8, max = 300) double depthM,
      @ForAll @DoubleRange(min = 0.05, max = 0.12) double hz) {
    assertThat(
            invert(new Positions(), exact(depthM, hz, deg, 1), new RecordingContext())
                .relativeDeg()
                .value())
        .isCloseTo(deg, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0 1 3, true", "0 3, true", "1 3, true", "2 3, false"})
  void twoOrThreePeaksGiveASuspectSwell(String places, boolean bothLines) {
    SwellEchoes.Echo whole = exact(30, 0.08, 140, 2);
    SortedMap<Integer, Peak> some = new TreeMap<>();
    Stream.of(places.split(" ", -1))
        .map(Integer::parseInt)
        .forEach(place -> some.put(place, whole.peaks().get(place)));
    SwellEchoes echoes =
        new SwellEchoes(
            Examples.OBSERVATION,
            List.of(),
            List.of(new SwellEchoes.Partial(whole.cell(), whole.lines(), some, Quality.PASS)));
    Swells.Swell constant =
        new ConstantDirection().apply(echoes, new RecordingContext()).cells().get(0);
    assertThat(constant.frequencyHz().value())
        .isCloseTo(0.08, within(1.5 * constant.frequencyHz().uncertainty()));
    assertThat(constant.hsM().orElseThrow().value()).isCloseTo(2, within(bothLines ? 0.1 : 0.25));
    assertThat(constant.quality())
        .isEqualTo(Quality.PASS.suspect("only " + some.size() + " of the four peaks"));
    assertThat(new Positions().apply(echoes, new RecordingContext()).cells())
        .hasSize(bothLines ? 1 : 0)
        .allMatch(swell -> Math.abs(swell.relativeDeg().value() - 140) < 4);
  }

  @Test
  void peakErrorsPropagateAsTheyShould() {
    Swells.Swell swell = invert(new Positions(), exact(DEEP, 0.08, 140, 2), new RecordingContext());
    assertThat(swell.frequencyHz().uncertainty()).isCloseTo(0.001 / 2, within(1e-9));
    double cosineError = RADAR.braggHz(DEEP) * 0.001 / (0.08 * 0.08);
    assertThat(swell.relativeDeg().uncertainty())
        .isCloseTo(
            Math.toDegrees(cosineError / Math.sin(Math.toRadians(140))), withinPercentage(3));
  }

  @Test
  void theHeightsUncertaintyMatchesItsScatter() {
    RecordingContext known = new RecordingContext().with(ConstantDirection.SPREAD, 0.0);
    SwellEchoes.Echo exact = exact(DEEP, 0.08, 140, 2);
    Random random = new Random(1);
    UnaryOperator<Peak> noisy =
        peak ->
            Examples.peak(
                peak.dopplerHz().value(),
                peak.energy().value() + random.nextGaussian() * peak.energy().uncertainty());
    double squares = 0;
    for (int trial = 0; trial < 2000; trial++) {
      FirstOrder.BothLines lines =
          new FirstOrder.BothLines(
              noisy.apply(exact.lines().negative()),
              noisy.apply(exact.lines().positive()),
              exact.lines().braggHz());
      SwellEchoes.Echo echo =
          new SwellEchoes.Echo(
              exact.cell(), lines, exact.peaks().stream().map(noisy).toList(), Quality.PASS);
      squares +=
          Math.pow(invert(new ConstantDirection(), echo, known).hsM().orElseThrow().value() - 2, 2);
    }
    assertThat(invert(new ConstantDirection(), exact, known).hsM().orElseThrow().uncertainty())
        .isCloseTo(Math.sqrt(squares / 2000), withinPercentage(10));
  }

  @Test
  void aFitAlongTheBeamIsNotTakenForCertain() {
    assertThat(
            invert(new LeastSquares(), exact(DEEP, 0.08, 180, 2), new RecordingContext())
                .relativeDeg()
                .uncertainty())
        .isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource({"60, true", "66, false", "114, false", "120, true"})
  void crossSwellHasNoHeight(double deg, boolean hasHeight) {
    Swells.Swell swell = invert(new Positions(), exact(DEEP, 0.08, deg, 2), new RecordingContext());
    assertThat(swell.hsM().isPresent()).isEqualTo(hasHeight);
    assertThat(swell.quality().flag()).isEqualTo(hasHeight ? Flag.PASS : Flag.SUSPECT);
  }

  @Test
  void aHeightBeyondTheTheoryIsMarked() {
    Swells.Swell swell =
        invert(new ConstantDirection(), exact(DEEP, 0.08, 140, 5), new RecordingContext());
    assertThat(swell.hsM().orElseThrow().value()).isCloseTo(5, within(1e-6));
    assertThat(swell.quality().remark()).contains("beyond");
  }

  private static SwellEchoes.Echo exact(double depthM, double hz, double deg, double hsM) {
    Sideband.Geometry wave = Sideband.Geometry.of(RADAR, depthM, hz, deg);
    return echo(
        depthM,
        Sideband.ALL.stream()
            .map(
                band ->
                    Examples.peak(
                        band.dopplerHz(wave), hsM * hsM / 16 * band.energyPerVariance(wave)))
            .toList());
  }

  private static Peak peakDb(double hz, double db) {
    return Examples.peak(hz, Math.pow(10, db / 10));
  }

  private static SwellEchoes.Echo echo(double depthM, List<Peak> peaks) {
    double braggHz = RADAR.braggHz(depthM);
    return new SwellEchoes.Echo(
        Examples.cell(depthM),
        new FirstOrder.BothLines(Examples.peak(-braggHz, 1), Examples.peak(braggHz, 1), braggHz),
        peaks,
        Quality.PASS);
  }

  private static Swells.Swell invert(SwellScheme scheme, SwellEchoes.Echo echo, Context context) {
    return scheme
        .apply(new SwellEchoes(Examples.OBSERVATION, List.of(echo)), context)
        .cells()
        .get(0);
  }
}
