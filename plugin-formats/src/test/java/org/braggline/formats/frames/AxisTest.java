package org.braggline.formats.frames;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class AxisTest {
  /** Whole values and halves make ties, which go to the lower place. */
  @Property(seed = "1", tries = 200)
  void theNearestPlaceIsFoundOnEvenAndUnevenAxes(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int length,
      @ForAll @IntRange(min = 1, max = 4) int widestGap) {
    Random random = new Random(seed);
    double[] axis = new double[length];
    for (int n = 1; n < length; n++) {
      axis[n] = axis[n - 1] + 1 + random.nextInt(widestGap);
    }
    for (int quarters = -8; quarters < 4 * axis[length - 1] + 8; quarters++) {
      double value = quarters / 4.0;
      int nearest = 0;
      for (int n = 1; n < length; n++) {
        nearest = Math.abs(axis[n] - value) < Math.abs(axis[nearest] - value) ? n : nearest;
      }
      assertThat(Axis.nearest(axis, value)).isEqualTo(nearest);
    }
  }
}
