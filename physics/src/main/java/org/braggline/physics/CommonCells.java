package org.braggline.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.braggline.api.data.Cell;

/** The cells that two stations share (Wang 2015, section 4.2). */
public final class CommonCells {
  private CommonCells() {}

  /**
   * What two stations say of one place.
   *
   * @param cell the first station's range and bearing, halfway between both positions
   */
  public record Match<T>(T first, T second, Cell cell) {}

  /**
   * Each of the first station's cells with the nearest of the second's, where that is near enough.
   */
  public static <T> List<Match<T>> of(
      List<T> first, List<T> second, Function<T, Cell> cellOf, double withinKm) {
    PointIndex<T> index = new PointIndex<>(second, item -> cellOf.apply(item).position(), withinKm);
    List<Match<T>> matches = new ArrayList<>();
    for (T item : first) {
      Cell own = cellOf.apply(item);
      index
          .nearest(own.position())
          .ifPresent(
              other ->
                  matches.add(
                      new Match<>(
                          item,
                          other,
                          new Cell(
                              own.rangeKm(),
                              own.bearingDeg(),
                              new LocalPlane(own.position())
                                  .halfwayTo(cellOf.apply(other).position()),
                              own.depthM()))));
    }
    return matches;
  }
}
