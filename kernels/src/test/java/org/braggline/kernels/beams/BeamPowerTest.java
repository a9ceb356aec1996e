package org.braggline.kernels.beams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.braggline.kernels.Instructions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamPowerTest {
  /** Mirrored antennas have conjugate weights, and so have mirrored beams. */
  @ParameterizedTest
  @CsvSource({
    "512,16,25,8,12",
    "256,16,25,0,0",
    "64,13,5,6,2",
    "128,12,37,3,0",
    "64,4,1,2,0",
    "64,5,2,0,1",
    "64,9,33,0,0",
    "64,17,40,1,20",
    "64,40,7,20,3",
    "2,8,3,4,1",
    "4,8,3,4,1",
    "32,8,3,4,1"
  })
  void bothFormsAgreeToTheLastBit(
      int bins, int antennas, int beams, int mirroredAntennas, int mirroredBeams) {
    assumeTrue(Instructions.areVectors(), "no vector instructions here");
    Random random = new Random(antennas);
    float[][] re = noise(random, beams, antennas);
    float[][] im = noise(random, beams, antennas);
    for (int beam = 0; beam < beams; beam++) {
      for (int n = 0; n < mirroredAntennas; n++) {
        re[beam][antennas - 1 - n] = re[beam][n];
        im[beam][antennas - 1 - n] = -im[beam][n];
      }
    }
    for (int beam = 0; beam < mirroredBeams; beam++) {
      for (int n = 0; n < antennas; n++) {
        re[beams - 1 - beam][n] = re[beam][n];
        im[beams - 1 - beam][n] = -im[beam][n];
      }
    }
    BeamWeights weights = new BeamWeights(re, im);
    assertThat(weights.antennas).hasSize(antennas - mirroredAntennas);
    float[] window = noise(random, 1, bins)[0];
    BeamPower scalar = new ScalarBeamPower(window, weights, 3);
    BeamPower vector = new VectorBeamPower(window, weights);

    for (int count : new int[] {5, 2}) {
      List<Segment> segments =
          Stream.generate(() -> noise(random, antennas, 2 * bins))
              .limit(count)
              .<Segment>map(Samples::new)
              .toList();

      assertThat(vector.mean(segments)).isDeepEqualTo(scalar.mean(segments));
    }
  }

  private static float[][] noise(Random random, int rows, int columns) {
    float[][] values = new float[rows][columns];
    for (float[] row : values) {
      for (int n = 0; n < columns; n++) {
        row[n] = (float) random.nextGaussian();
      }
    }
    return values;
  }

  private static final class Samples implements Segment {
    private final float[][] byAntenna;

    Samples(float[][] byAntenna) {
      this.byAntenna = byAntenna;
    }

    @Override
    public void copy(int antenna, float[] iq) {
      System.arraycopy(byAntenna[antenna], 0, iq, 0, iq.length);
    }

    @Override
    public void interleave(int[] antennas, float[] rows) {
      for (int n = 0; n < antennas.length * byAntenna[0].length; n++) {
        rows[n] = byAntenna[antennas[n % antennas.length]][n / antennas.length];
      }
    }
  }
}
