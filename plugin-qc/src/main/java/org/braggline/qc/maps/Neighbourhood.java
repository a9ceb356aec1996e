package org.braggline.qc.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.braggline.api.data.Cell;
import org.braggline.api.data.ComponentMap;
import org.braggline.api.data.Flag;
import org.braggline.api.data.Quality;
import org.braggline.physics.Angles;
import org.braggline.physics.RangeStep;

/**
 * The cells of a map of radials or ellipticals that lie near enough to each other to be compared.
 */
final class Neighbourhood implements MedianFilter.Nearness {
  private static final String LONE = "no good neighbour";

  private final double[] rangeKm;
  private final double[] bearingDeg;
  private final double reachKm;
  private final double reachDeg;

  /** The reach is in range cells, and then in degrees. */
  Neighbourhood(List<? extends ComponentMap.Measurement> map, List<Double> reach) {
    List<Cell> cells = map.stream().map(ComponentMap.Measurement::cell).toList();
    rangeKm = cells.stream().mapToDouble(Cell::rangeKm).toArray();
    bearingDeg = cells.stream().mapToDouble(Cell::bearingDeg).toArray();
    reachKm = reach.get(0) * RangeStep.km(cells) + 1e-6;
    reachDeg = reach.get(1) + 1e-6;
  }

  /** No neighbour's range differs by more. */
  double reachKm() {
    return reachKm;
  }

  @Override
  public boolean test(int a, int b) {
    double apartDeg = Math.abs(bearingDeg[a] - bearingDeg[b]);
    return (apartDeg <= 180 ? apartDeg : Math.abs(Angles.turnDeg(0, apartDeg))) <= reachDeg
        && Math.abs(rangeKm[a] - rangeKm[b]) <= reachKm;
  }

  /** Whether some other cell of a kind is near. The search starts among the nearest rows. */
  boolean hasNeighbour(int cell, IntPredicate kind) {
    for (int off = 1; off < rangeKm.length; off++) {
      if (isNeighbour(cell, cell - off, kind) || isNeighbour(cell, cell + off, kind)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNeighbour(int cell, int other, IntPredicate kind) {
    return other >= 0 && other < rangeKm.length && kind.test(other) && test(cell, other);
  }

  /**
   * A good cell with no good neighbour is suspect, as it is most often noise or interference. Where
   * most good cells stand alone the map is sparse by design, and they are only not evaluated.
   */
  List<Quality> withLoneCellsLowered(List<Quality> qualities) {
    IntPredicate good = cell -> qualities.get(cell).isGood();
    int[] all = IntStream.range(0, qualities.size()).filter(good).toArray();
    int[] lone = Arrays.stream(all).filter(cell -> !hasNeighbour(cell, good)).toArray();
    Flag flag = 2 * lone.length > all.length ? Flag.NOT_EVALUATED : Flag.SUSPECT;
    List<Quality> lowered = new ArrayList<>(qualities);
    for (int cell : lone) {
      if (!qualities.get(cell).remark().contains(LONE)) {
        lowered.set(cell, qualities.get(cell).lowered(flag, LONE));
      }
    }
    return lowered;
  }
}
