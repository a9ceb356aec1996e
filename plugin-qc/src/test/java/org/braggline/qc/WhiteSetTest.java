package org.braggline.qc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.braggline.kernels.spectra.Bins;
import org.junit.jupiter.api.Test;

class WhiteSetTest {
  @Test
  void classesGiveWhatSortingAllValuesGives() {
    Random random = new Random(1);
    int same = 0;
    for (int trial = 0; trial < 2000; trial++) {
      int averages = 1 << random.nextInt(8);
      double scale = Math.pow(10, 30 * random.nextDouble() - 20);
      double echoes = 0.7 * random.nextDouble();
      float[] power = new float[16 + random.nextInt(600)];
      for (int bin = 0; bin < power.length; bin++) {
        double noise =
            random.doubles(averages).map(share -> -Math.log(1 - share)).average().orElseThrow();
        power[bin] =
            (float)
                (scale
                    * noise
                    * (random.nextDouble() < echoes ? Math.pow(10, 4 * random.nextDouble()) : 1));
      }
      power[0] *= trial % 10 == 0 ? 1e-6f : 1;
      double ratio =
          new WhiteSet(Bins.fastest()).level(power, Bins.fastest().span(power), averages)
              / bySorting(power, averages);
      assertThat(ratio).isCloseTo(1, within(0.05));
      same += Math.abs(ratio - 1) < 1e-9 ? 1 : 0;
    }
    assertThat(same).isGreaterThan(1990);
  }

  private static double bySorting(float[] power, double averages) {
    double[] sorted =
        IntStream.range(0, power.length).mapToDouble(bin -> power[bin]).sorted().toArray();
    double level = sorted[sorted.length / 4];
    double sum = 0;
    double squares = 0;
    for (int count = 1; count <= sorted.length; count++) {
      sum += sorted[count - 1];
      squares += sorted[count - 1] * sorted[count - 1];
      if (4 * count > sorted.length && count * squares <= sum * sum * (1 + 1 / averages)) {
        level = sum / count;
      }
    }
    return level;
  }
}
