package org.braggline.qc.maps;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.braggline.api.data.Flag;

/** Tells whether a value is far from the median of its neighbours, itself among them. */
final class MedianFilter {
  private static final double ROUNDING_KM = 1e-6;

  /** Whether two cells are neighbours. */
  interface Nearness {
    boolean test(int a, int b);
  }

  /** The cells from the nearest range to the farthest, with their ranges and values. */
  private final int[] cells;

  private final double[] rangeKm;
  private final double[] values;

  /** The place of each cell in those. */
  private final int[] places;

  /** The places from the lowest value to the highest, with those values. */
  private final int[] ranked;

  private final double[] rankedValues;

  MedianFilter(double[] cellValues, double[] cellRangeKm) {
    cells = order(cellRangeKm);
    rangeKm = new double[cells.length];
    values = new double[cells.length];
    places = new int[cells.length];
    for (int place = 0; place < cells.length; place++) {
      rangeKm[place] = cellRangeKm[cells[place]];
      values[place] = cellValues[cells[place]];
      places[cells[place]] = place;
    }
    ranked = order(values);
    rankedValues = Arrays.stream(ranked).mapToDouble(place -> values[place]).toArray();
  }

  /**
   * Tests the cells. A median beyond the limit takes half the neighbours to lie beyond it on one
   * side, so nearly all cells pass or fail on a count, with no median to find.
   *
   * @param reachKm no neighbour's range differs by more
   */
  IntFunction<Flag> grades(double limit, double reachKm, Nearness near) {
    int[] firsts = new int[cells.length];
    int[] ends = new int[cells.length];
    for (int place = 0, first = 0, end = 0; place < cells.length; place++) {
      while (rangeKm[first] < rangeKm[place] - reachKm - ROUNDING_KM) {
        first++;
      }
      while (end < cells.length && rangeKm[end] <= rangeKm[place] + reachKm + ROUNDING_KM) {
        end++;
      }
      firsts[place] = first;
      ends[place] = end;
    }
    return cell -> grade(cell, firsts[places[cell]], ends[places[cell]], limit, near);
  }

  private Flag grade(int cell, int first, int end, double limit, Nearness near) {
    double own = values[places[cell]];
    if (Double.isNaN(own)) {
      return Flag.NOT_EVALUATED;
    }
    double lowest = own - limit - Scorecard.ROUNDING;
    double highest = own + limit + Scorecard.ROUNDING;
    int lower = countBelow(lowest);
    int higher = cells.length - countBelow(Math.nextUp(highest));
    int below = 0;
    int above = 0;
    // Those beyond the limit are sought among the far values or in the near rings, whichever are
    // fewer.
    if (lower + higher < end - first) {
      for (int rank = 0; rank < lower; rank++) {
        below += near.test(cell, cells[ranked[rank]]) ? 1 : 0;
      }
      for (int rank = cells.length - higher; rank < cells.length; rank++) {
        above += near.test(cell, cells[ranked[rank]]) ? 1 : 0;
      }
    } else {
      for (int place = first; place < end; place++) {
        below += values[place] < lowest && near.test(cell, cells[place]) ? 1 : 0;
        above += values[place] > highest && near.test(cell, cells[place]) ? 1 : 0;
      }
    }
    int enough = 2 * Math.max(below, above) + 1;
    int neighbours = 1;
    // Neighbours mostly stand near each other in a ring, so the count starts at the cell.
    for (int up = places[cell] + 1, down = up - 2;
        neighbours < enough && (up < end || down >= first);
        up++, down--) {
      neighbours += up < end && near.test(cell, cells[up]) ? 1 : 0;
      neighbours += down >= first && near.test(cell, cells[down]) ? 1 : 0;
    }
    if (neighbours >= enough) {
      return Flag.PASS;
    }
    if (neighbours < enough - 1) {
      return Flag.FAIL;
    }
    // Just half lie beyond the limit, so the median is the mean of a value on each side of it.
    double[] sorted = new double[neighbours];
    for (int place = first, n = 0; place < end; place++) {
      if (cells[place] == cell || near.test(cell, cells[place])) {
        sorted[n++] = values[place];
      }
    }
    Arrays.sort(sorted);
    return Scorecard.grade(
        Math.abs(own - (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2), limit);
  }

  private int countBelow(double value) {
    int low = 0;
    int high = rankedValues.length;

    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rankedValues[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int[] order(double[] keys) {
    double[] sorted = keys.clone();
    Arrays.sort(sorted);
    int[] order = new int[keys.length];
    // Equal keys are all found at one place, and go to the free places of their run in turn.
    int[] next = new int[keys.length];
    for (int place = 0; place < sorted.length; place++) {
      next[place] =
          place > 0 && Double.compare(sorted[place], sorted[place - 1]) == 0
              ? next[place - 1]
              : place;
    }
    for (int n = 0; n < keys.length; n++) {
      order[next[Arrays.binarySearch(sorted, keys[n])]++] = n;
    }
    return order;
  }
}
