package org.braggline.api.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class AntennaSeriesTest {
  private static final int CHIRPS = 300;

  @Property(seed = "1", tries = 60)
  void interleavedSamplesAreThoseOfTheirAntennas(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 20) int width,
      @ForAll @IntRange(max = CHIRPS - 1) int first) {
    Random random = new Random(seed);
    float[][][] samples = new float[2][5][2 * CHIRPS];
    for (float[] row : samples[1]) {
      for (int at = 0; at < row.length; at++) {
        row[at] = 1 + random.nextFloat();
      }
    }
    AntennaSeries series =
        new AntennaSeries(
            new Observation(
                "abc", Instant.EPOCH, 12e6, Interval.from(Instant.EPOCH, Duration.ZERO)),
            new AntennaArray(new Position(0, 0), 0, List.of()),
            new AntennaSeries.Sampling(1, 1, 0.26, List.of()),
            samples);
    int[] antennas = random.ints(width, 0, 5).toArray();
    int chirps = 1 + random.nextInt(CHIRPS - first);
    float[] expected = new float[2 * CHIRPS * width];
    for (int at = 0; at < 2 * chirps * width; at++) {
      expected[at] = samples[1][antennas[at % width]][2 * first + at / width];
    }

    float[] rows = new float[expected.length];
    series.interleave(1, antennas, first, chirps, rows);

    assertThat(rows).isEqualTo(expected);
  }
}
