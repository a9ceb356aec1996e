package org.braggline.physics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.braggline.api.data.Solutions;
import org.braggline.api.data.Spread;

/** The direction-finding solutions of one range cell, sorted into bearing cells. */
public final class SolutionRing {
  private final double rangeKm;
  private final List<List<Solutions.Solution>> cells;

  /** All velocities by cell, and where those of each cell start. */
  private double[] velocities = {};

  private final int[] starts;

  private SolutionRing(double rangeKm, int count) {
    starts = new int[count];
    this.rangeKm = rangeKm;
    cells = new ArrayList<>(Collections.nCopies(count, List.of()));
  }

  /**
   * Sorts solutions into rings, by rising range.
   *
   * @param zeroDeg the bearing of cell 0
   * @param count the number of cells in the circle
   */
  public static List<SolutionRing> of(Solutions solutions, double zeroDeg, int count) {
    Map<Double, SolutionRing> rings = new TreeMap<>();
    SolutionRing ring = null;
    for (Solutions.Solution solution : solutions.found()) {
      if (ring == null || ring.rangeKm != solution.rangeKm()) {
        ring =
            rings.computeIfAbsent(solution.rangeKm(), rangeKm -> new SolutionRing(rangeKm, count));
      }
      int cell =
          Math.floorMod(
              (int) Math.floor((solution.bearingDeg() - zeroDeg) * count / 360 + 0.5), count);
      if (ring.cells.get(cell).isEmpty()) {
        ring.cells.set(cell, new ArrayList<>(4));
      }
      ring.cells.get(cell).add(solution);
    }
    rings.values().forEach(SolutionRing::lineUp);
    return List.copyOf(rings.values());
  }

  public double rangeKm() {
    return rangeKm;
  }

  /** Visits the cells that have solutions, clockwise, each with its number. */
  public void forEachCell(ObjIntConsumer<List<Solutions.Solution>> visitor) {
    for (int cell = 0; cell < cells.size(); cell++) {
      if (!cells.get(cell).isEmpty()) {
        visitor.accept(cells.get(cell), cell);
      }
    }
  }

  /** The spread of the velocities in a cell and so many to each side. */
  public Spread spread(int cell, int reach) {

    int first = cell - reach;
    int end = cell + reach + 1;
    double[] near = new double[before(end) - before(first)];
    for (int n = 0, at = before(end) - 1; n < near.length; n++, at--) {
      near[n] =
          velocities[at >= 0 && at < velocities.length ? at : Math.floorMod(at, velocities.length)];
    }
    return Spread.of(near);
  }

  /** The number of solutions before a cell, which counts on beyond the circle's ends. */
  private int before(int cell) {
    return cell >= 0 && cell < starts.length
        ? starts[cell]
        : Math.floorDiv(cell, starts.length) * velocities.length
            + starts[Math.floorMod(cell, starts.length)];
  }

  private void lineUp() {
    int count = 0;
    for (int cell = 0; cell < starts.length; cell++) {
      starts[cell] = count;
      count += cells.get(cell).size();
    }
    velocities = new double[count];
    forEachCell(
        (found, cell) -> {
          for (int n = 0; n < found.size(); n++) {
            velocities[starts[cell] + n] = found.get(n).towardsRadarMps();
          }
        });
  }
}
