package org.braggline.seasonde.radials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.braggline.api.data.CrossSpectra;
import org.braggline.api.data.Solutions;
import org.braggline.physics.music.Covariance;
import org.braggline.physics.music.Manifold;
import org.braggline.seasonde.files.SpectraReader;
import org.braggline.seasonde.site.AntennaPattern;
import org.braggline.seasonde.site.Keys;
import org.braggline.testkit.RecordingContext;
import org.braggline.testkit.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Range cell 10 of a real file, against values that the manufacturer's output confirms. */
class CheckValuesTest {
  private final RecordingContext context = new RecordingContext();
  private CrossSpectra spectra;
  private CrossSpectra.Ring ring;
  private AntennaPattern pattern;

  @BeforeEach
  void read() throws IOException {
    Path folder = SharedData.folder("seasonde-tora");
    pattern = AntennaPattern.read(folder.resolve("MeasPattern.txt"));
    context
        .withStation("TORA", Keys.PATTERN, folder.resolve("MeasPattern.txt"))
        .with(LoopMusic.METRICS, true);
    SpectraReader reader = new SpectraReader();
    spectra =
        reader
            .read(reader.scan(folder.resolve("CSS_TORA_24_04_04_0700.cs"), context), context)
            .orElseThrow();
    ring = spectra.rings().get(9);
  }

  @Test
  void theHeaderLimitsAndNoise() {
    assertThat(spectra.time()).isEqualTo(Instant.parse("2024-04-04T07:00:00Z"));
    assertThat(spectra.origin().latDeg()).isCloseTo(42.2012667, within(1e-7));
    assertThat(ring.rangeKm()).isCloseTo(1.87, within(1e-9));
    assertThat(ring.storedLimits())
        .hasValue(List.of(new CrossSpectra.Band(626, 705), new CrossSpectra.Band(1334, 1363)));
    assertThat(10 * Math.log10(MonopoleNoise.of(ring, spectra.scale())) - 34.2)
        .isCloseTo(-133.3, within(0.7));
  }

  @Test
  void theValuesEigenvaluesAndRatiosOfOneBin() {
    assertThat(
            new double[] {
              ring.power(0, 640),
              ring.power(1, 640),
              ring.power(2, 640),
              ring.crossRe(0, 1, 640),
              ring.crossIm(0, 1, 640),
              ring.crossRe(0, 2, 640),
              ring.crossIm(0, 2, 640),
              ring.crossRe(1, 2, 640),
              ring.crossIm(1, 2, 640)
            })
        .containsExactly(
            new double[] {
              1.609894e-09,
              1.259496e-08,
              1.931457e-08,
              -1.642672e-10,
              1.897917e-09,
              2.367418e-09,
              1.561290e-09,
              1.109832e-08,
              -1.036601e-08
            },
            within(1e-14));
    Covariance covariance = new Covariance(3);
    LoopCorrection.NONE.fill(covariance, ring, 640);
    covariance.decompose();
    assertThat(IntStream.range(0, 3).mapToDouble(covariance::eigenvalue).toArray())
        .containsExactly(new double[] {3.188229e-08, 1.544270e-09, 9.286858e-11}, within(1e-14));
    // The pattern starts at −22°, so its angles 72 and 1 have these indices.
    Manifold.TwoSources two = pattern.manifold().twoSources(covariance, 94, 23);
    assertThat(
            new double[] {
              covariance.eigenvalue(0) / covariance.eigenvalue(1),
              two.first() / two.second(),
              two.first() * two.second() / two.crossSquared()
            })
        .containsExactly(new double[] {20.646, 5.275, 18.159}, within(0.001));
    assertThat(new BearingFinder(pattern, List.of(1.0, 20.0, 2.0)).find(covariance))
        .singleElement()
        .satisfies(single -> assertThat(373 - pattern.angleDeg(single.angle())).isEqualTo(307));
  }

  @ParameterizedTest
  @CsvSource({"640, -16.884, 12 301", "641, -16.254, 13 304", "1350, -18.398, 288"})
  void theBearingsAndVelocityOfABin(int index, double cmS, String bearings) {
    List<Solutions.Solution> found =
        new LoopMusic()
            .apply(new StoredLimits().apply(spectra, context), context).found().stream()
                .filter(
                    solution ->
                        solution.rangeKm() == ring.rangeKm()
                            && solution.metrics().orElseThrow().dopplerHz()
                                == spectra.scale().axis().hz(index))
                .toList();
    assertThat(found.stream().map(solution -> Long.toString(Math.round(solution.bearingDeg()))))
        .containsExactlyInAnyOrder(bearings.split(" ", -1));
    assertThat(100 * found.get(0).towardsRadarMps()).isCloseTo(cmS, within(0.001));
    assertThat(found.get(0).metrics().orElseThrow().sources()).isEqualTo(found.size());
  }
}
