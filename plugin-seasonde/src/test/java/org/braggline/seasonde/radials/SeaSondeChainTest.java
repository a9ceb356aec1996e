package org.braggline.seasonde.radials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;
import org.braggline.api.data.CrossSpectra;
import org.braggline.api.data.FirstOrderBands;
import org.braggline.api.data.Position;
import org.braggline.api.data.Solutions;
import org.braggline.api.data.Viewpoint;
import org.braggline.api.io.InputException;
import org.braggline.api.step.Part;
import org.braggline.seasonde.files.SpectraReader;
import org.braggline.seasonde.site.Keys;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a file's bytes to its solutions. */
class SeaSondeChainTest {
  @TempDir Path folder;

  private final RecordingContext context = new RecordingContext();
  private final SpectraReader reader = new SpectraReader();

  @BeforeEach
  void anIdealPatternThatFacesEast() throws IOException {
    pattern(FakeSpectra.pattern(-179, 180, "ABCD", 90));
    context
        .withStation("ABCD", Keys.AMPLITUDES, List.of(1.0, 1.0))
        .withStation(
            "ABCD", Keys.PHASES, Files.writeString(folder.resolve("Phases.txt"), " 0 0 ! none"));
  }

  @ParameterizedTest
  @CsvSource({"4, true", "4, false", "5, true", "6, true", "6, false"})
  void everyVersionGivesTheSameTimePlaceAndBearings(int version, boolean quality)
      throws IOException {
    Solutions solutions = solve(new FakeSpectra().sea(1e4, 1e4).bytes(version, quality, 0));
    assertThat(solutions.time()).isEqualTo(Examples.OBSERVATION.time());
    assertThat(solutions.viewpoint())
        .isEqualTo(new Viewpoint(new Position(40.5, -74.25), 90, Duration.ofMinutes(15)));
    // Stored bin 178 is half bin 356, at 101/256 Hz, and its echo comes from 90° to the left of
    // east.
    double mps = (101.0 / 256 - Math.sqrt(9.81 * 13.5e6 / (Math.PI * 3e8))) * 3e8 / 13.5e6 / 2;
    assertThat(solutions.found())
        .filteredOn(
            solution -> Math.abs(solution.towardsRadarMps() - mps) < 1e-5 && solution.line() > 0)
        .extracting(solution -> List.of(solution.rangeKm(), solution.bearingDeg()))
        .containsExactly(List.of(1.5, 0.0), List.of(3.0, 0.0));
    assertThat(context.warnings()).isEmpty();
  }

  @Test
  void theExactConstantsPutZeroDopplerInItsBin() throws IOException {
    context.with(SpectraReader.CONSTANTS, "exact");
    CrossSpectra.Scale scale = read(new FakeSpectra().bytes(6, true, 0)).scale();
    assertThat(scale.axis().hz(2 * (FakeSpectra.BINS / 2 - 1))).isZero();
    assertThat(scale.wavelengthM()).isCloseTo(22.20685, within(1e-5));
  }

  @Test
  void twoSourcesInABinAreBothFoundWithTheirPowers() throws IOException {
    List<Solutions.Solution> found =
        solve(
                new FakeSpectra()
                    .source(175, 10, 4e4)
                    .source(175, 80, 2e4)
                    .bytes(6, true, 0, 0, 0, 173, 175))
            .found();
    assertThat(found)
        .filteredOn(solution -> solution.rangeKm() == 1.5 && solution.power() > 3e4)
        .singleElement()
        .extracting(Solutions.Solution::bearingDeg)
        .isEqualTo(80.0);
    assertThat(found).extracting(Solutions.Solution::bearingDeg).containsOnly(80.0, 10.0);
  }

  @Test
  void theLoopsFaultsAreUndoneByThePhasesAndTheSeaEcho() throws IOException {
    List<Double> sound =
        bearings(solve(new FakeSpectra().sea(1e5, 1e5).bytes(6, true, 0, 73, 85, 0, 0)));
    RecordingContext estimating =
        new RecordingContext()
            .withStation("ABCD", Keys.PATTERN, folder.resolve("pattern.txt"))
            .withStation(
                "ABCD", Keys.PHASES, Files.writeString(folder.resolve("Phases.txt"), "30,0 -50,0"));
    FirstOrderBands marked =
        new StoredLimits()
            .apply(
                read(
                    new FakeSpectra()
                        .faultyLoops(3, 1.5, 30, -50)
                        .sea(1e5, 1e5)
                        .bytes(6, true, 0, 73, 85, 0, 0)),
                estimating);
    assertThat(LoopCorrection.estimateAmplitudes(marked).orElseThrow().get(0))
        .isCloseTo(3, within(0.01));
    assertThat(bearings(new LoopMusic().apply(marked, estimating))).isNotEmpty().isEqualTo(sound);
  }

  @Test
  void detectionStopsAtTheNullBeforeTheSecondOrder() throws IOException {
    FakeSpectra spectra = new FakeSpectra().sea(1e4, 1e4);
    IntStream.range(189, 195).forEach(bin -> spectra.source(bin, 0, 500));
    List<CrossSpectra.Band> bands =
        new DetectedLimits()
            .apply(read(spectra.bytes(6, true, 0, 10, 20, 200, 210)), context)
            .rings()
            .get(0)
            .bands();
    assertThat(bands)
        .containsExactly(
            new CrossSpectra.Band(2 * 73 - 5, 2 * 85 + 5),
            new CrossSpectra.Band(2 * 169 - 5, 2 * 181 + 5));
  }

  @Test
  void theSiteFileChoosesBetweenStoredAndDetectedLimits() throws IOException {
    CrossSpectra spectra =
        read(new FakeSpectra().sea(1e4, 1e4).bytes(6, true, 0, 10, 20, 211, 210));
    assertThat(new StoredLimits().apply(spectra, context).rings().get(0).bands())
        .containsExactly(new CrossSpectra.Band(20, 39));
    context.withStation("ABCD", Keys.LIMITS, "detect");
    assertThat(new StoredLimits().apply(spectra, context).rings().get(0).bands())
        .isEqualTo(new DetectedLimits().apply(spectra, context).rings().get(0).bands());
  }

  @Test
  void noiseAloneGivesAnEmptyResultWithItsReason() throws IOException {
    assertThat(solve(new FakeSpectra().bytes(4, true, 0)).found()).isEmpty();
    assertThat(context.reasons()).containsExactly("no first-order region", "no first-order region");
  }

  @Test
  void echoFromOutsideThePatternGivesAnEmptyResultWithItsReason() throws IOException {
    pattern(FakeSpectra.pattern(-90, -30, "ABCD", 90));
    FakeSpectra spectra = new FakeSpectra();
    IntStream.range(170, 180).forEach(bin -> spectra.source(bin, 20, 1e4));
    assertThat(solve(spectra.bytes(4, true, 0)).found()).isEmpty();
    assertThat(context.reasons())
        .containsExactly("no solution inside the pattern", "no solution inside the pattern");
  }

  @Test
  void aBinOfNaNsCostsOnlyItself() throws IOException {
    int whole = solve(new FakeSpectra().sea(1e4, 1e4).bytes(4, true, 0)).found().size();
    assertThat(
            solve(new FakeSpectra().sea(1e4, 1e4).source(175, 0, Double.NaN).bytes(4, true, 0))
                .found())
        .hasSizeBetween(whole - 12, whole - 6);
    assertThat(context.warnings()).singleElement().asString().contains("NaN");
  }

  @Test
  void aMissingPatternAndAnotherSitesPatternAreNamed() throws IOException {
    FirstOrderBands marked =
        new StoredLimits().apply(read(new FakeSpectra().bytes(4, true, 0)), context);
    assertThatThrownBy(() -> new LoopMusic().apply(marked, new RecordingContext()))
        .hasMessageContaining("station ABCD has no antenna pattern");
    pattern(FakeSpectra.pattern(0, 90, "WXYZ", 90));
    assertThatThrownBy(() -> reader.check(Arguments.DEFAULTS, context.site()))
        .hasMessageContaining("pattern.txt: belongs to the site 'WXYZ'");
  }

  @Test
  void aTruncatedPatternIsNamedWithItsLine() throws IOException {
    pattern(
        FakeSpectra.pattern(0, 90, "ABCD", 90)
            .lines()
            .limit(20)
            .collect(Collectors.joining("\r\n")));
    assertThatThrownBy(() -> reader.check(Arguments.DEFAULTS, context.site()))
        .hasMessageContaining("pattern.txt, line 20: the pattern ends after 133 of the 819");
  }

  @Test
  void aSizeAtOddsWithTheHeaderIsNamed() {
    byte[] whole = new FakeSpectra().bytes(6, true, 0);
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 4)))
        .hasMessageContaining("0.cs: its size is at odds with its header");
  }

  @Test
  void anyDamageToTheHeaderGivesSolutionsOrAClearError() throws IOException {
    Random random = new Random(1);
    byte[] whole = new FakeSpectra().sea(1e4, 1e4).bytes(6, true, 0, 73, 85, 169, 181);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(203)] = (byte) random.nextInt(256);
      try {
        assertThat(solve(damaged).found())
            .allMatch(solution -> Double.isFinite(solution.towardsRadarMps()));
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(50, 400);
  }

  @Test
  void theMonopoleIsAveragedWithTheFilesJustBefore() throws IOException {
    List<Part> parts = new ArrayList<>();
    for (int minute : new int[] {-60, -10, 0}) {
      parts.addAll(
          reader.scan(
              Files.write(
                  folder.resolve(minute + ".cs"),
                  new FakeSpectra().source(5, 0, 100 - minute).bytes(4, true, minute)),
              context));
    }
    assertThat(
            reader
                .read(reader.group(parts, context).get(2), context)
                .orElseThrow()
                .rings()
                .get(1)
                .recentMonopole(10))
        .isEqualTo(106);
  }

  private static List<Double> bearings(Solutions solutions) {
    return solutions.found().stream().map(Solutions.Solution::bearingDeg).toList();
  }

  private void pattern(String text) throws IOException {
    context.withStation(
        "ABCD", Keys.PATTERN, Files.writeString(folder.resolve("pattern.txt"), text));
  }

  private CrossSpectra read(byte[] bytes) throws IOException {
    return reader
        .read(reader.scan(Files.write(folder.resolve("0.cs"), bytes), context), context)
        .orElseThrow();
  }

  private Solutions solve(byte[] bytes) throws IOException {
    return new LoopMusic().apply(new StoredLimits().apply(read(bytes), context), context);
  }
}
