package org.braggline.kernels.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import org.braggline.kernels.Instructions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinsTest {
  private static final float[] ODD = {
    Float.NaN, 0, -1, Float.POSITIVE_INFINITY, Float.MIN_VALUE, Float.MAX_VALUE
  };

  @Test
  void onlyPositiveFiniteValuesSpanASpectrum() {
    assertThat(
            new ScalarBins().span(new float[] {2, 0, 8, -1, Float.NaN, 3, Float.POSITIVE_INFINITY}))
        .isEqualTo(new Bins.Span(3, 2, 8));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 16, 61, 509, 512})
  void bothFormsAgreeToTheLastBit(int bins) {
    assumeTrue(Instructions.areVectors(), "no vector instructions here");
    Random random = new Random(bins);
    float[] values = new float[bins];
    for (int bin = 0; bin < bins; bin++) {
      values[bin] =
          bin % 7 == 3
              ? ODD[random.nextInt(ODD.length)]
              : (float) Math.exp(3 * random.nextGaussian());
    }
    Bins scalar = new ScalarBins();
    Bins vector = new VectorBins();

    assertThat(vector.span(values)).isEqualTo(scalar.span(values));
    assertThat(vector.countBelow(values, 2)).isEqualTo(scalar.countBelow(values, 2));
    float[][] found = new float[2][scalar.countBelow(values, 2) - scalar.countBelow(values, 1)];
    scalar.collect(values, 1, 2, found[0]);
    vector.collect(values, 1, 2, found[1]);
    assertThat(found[1]).isEqualTo(found[0]);
  }
}
