package org.braggline.qc.maps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.braggline.api.data.Flag;

/** Tells whether a value is far from the median of its neighbours, itself among them. */
final class MedianFilter {
  /** Whether two cells are neighbours. */
  interface Nearness {
    boolean test(int a, int b);
  }

  private final double[] values;
  private final int[] ranked;

  MedianFilter(double[] values) {
    this.values = values;
    ranked =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> values[cell]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /**
   * That takes half the neighbours to lie beyond the limit, so most cells pass on a count, with no
   * median to find.
   */
  Flag grade(int cell, double limit, Nearness near) {
    int beyond = 0;
    for (int rank = 0; values[ranked[rank]] < values[cell] - limit; rank++) {
      beyond += near.test(cell, ranked[rank]) ? 1 : 0;
    }
    for (int rank = values.length - 1; values[ranked[rank]] > values[cell] + limit; rank--) {
      beyond += near.test(cell, ranked[rank]) ? 1 : 0;
    }
    int neighbours = 0;
    // Neighbours mostly stand near each other in a map, so the count starts at the cell.
    for (int step = 0; step < values.length && neighbours <= 2 * beyond; step++) {
      neighbours +=
          near.test(
                  cell,
                  Math.floorMod(cell + (step % 2 == 0 ? step / 2 : -1 - step / 2), values.length))
              ? 1
              : 0;
    }
    if (neighbours > 2 * beyond) {
      return Flag.PASS;
    }
    double[] sorted =
        Arrays.stream(ranked)
            .filter(other -> near.test(cell, other))
            .mapToDouble(other -> values[other])
            .toArray();
    return Scorecard.grade(
        Math.abs(values[cell] - (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2),
        limit);
  }
}
