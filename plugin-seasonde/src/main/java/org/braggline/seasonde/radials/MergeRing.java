package org.braggline.seasonde.radials;

import java.util.List;
import java.util.Optional;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Estimate;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Radials;
import org.braggline.api.data.Spread;
import org.braggline.api.step.Context;
import org.braggline.physics.Angles;
import org.braggline.physics.CellMaker;

/** One range cell of a merge: what each file says about each bearing cell. */
final class MergeRing {
  /** A median scatters this much more than a mean. */
  private static final double MEDIAN_PENALTY = Math.sqrt(Math.PI / 2);

  /** A bearing on the edge between two cells belongs to both. */
  private static final double HALF_CELL = 0.5 + 1e-9;

  private final double rangeKm;
  private final double zeroDeg;
  private final double stepDeg;
  private final int files;
  private final int steps;

  // By bearing cell, and within that by file.
  private final double[] sums;
  private final int[] counts;
  private final double[] nearestOffsets;
  private final Radials.Radial[] nearest;

  MergeRing(double rangeKm, double zeroDeg, double stepDeg, int files) {
    this.rangeKm = rangeKm;
    this.zeroDeg = zeroDeg;
    this.stepDeg = stepDeg;
    this.files = files;
    steps = (int) Math.ceil(360 / stepDeg - 1e-9);
    sums = new double[steps * files];
    counts = new int[sums.length];
    nearestOffsets = new double[sums.length];
    nearest = new Radials.Radial[sums.length];
  }

  double rangeKm() {
    return rangeKm;
  }

  void add(int file, Radials.Radial radial) {
    double place = Angles.bearingDeg(radial.cell().bearingDeg() - zeroDeg) / stepDeg;
    for (int step = (int) Math.ceil(place - HALF_CELL); step <= place + HALF_CELL; step++) {
      int at = Math.floorMod(step, steps) * files + file;
      if (counts[at]++ == 0 || Math.abs(place - step) < nearestOffsets[at]) {
        nearestOffsets[at] = Math.abs(place - step);
        nearest[at] = radial;
      }
      sums[at] += radial.towardsRadarMps().value();
    }
  }

  /** Adds the median of each cell that enough files have a value for. */
  void merge(CellMaker places, int fewest, List<Radials.Radial> radials, Context context) {
    int[] ranked = new int[files];
    for (int step = 0; step < steps; step++) {
      int seen = rank(step, ranked);
      if (seen >= fewest) {
        radials.add(median(places.cell(rangeKm, zeroDeg + step * stepDeg), ranked, seen));
      } else if (seen > 0) {
        context.reject(
            places.cell(rangeKm, zeroDeg + step * stepDeg),
            "in too few files to merge",
            seen + " of " + files);
      }
    }
  }

  /** Sorts the files that have a value in a cell by that value, and returns their number. */
  private int rank(int step, int[] ranked) {
    int seen = 0;
    for (int at = step * files; at < (step + 1) * files; at++) {
      if (counts[at] > 0) {
        int slot = seen++;
        for (; slot > 0 && mean(ranked[slot - 1]) > mean(at); slot--) {
          ranked[slot] = ranked[slot - 1];
        }
        ranked[slot] = at;
      }
    }
    return seen;
  }

  /** The spatial spread is that of the file which gave the median. */
  private Radials.Radial median(Cell cell, int[] ranked, int seen) {
    double[] velocities = new double[seen];
    for (int n = 0; n < seen; n++) {
      velocities[n] = mean(ranked[n]);
    }
    Radials.Radial middle = nearest[ranked[seen / 2]];
    Spread temporal = Spread.of(velocities);
    double uncertainty =
        Math.max(
            MEDIAN_PENALTY * temporal.standardError(),
            middle.towardsRadarMps().uncertainty() / Math.sqrt(seen));
    return new Radials.Radial(
        cell,
        new Estimate((velocities[(seen - 1) / 2] + velocities[seen / 2]) / 2, uncertainty),
        Quality.PASS,
        middle.spatial(),
        Optional.of(temporal));
  }

  private double mean(int at) {
    return sums[at] / counts[at];
  }
}
