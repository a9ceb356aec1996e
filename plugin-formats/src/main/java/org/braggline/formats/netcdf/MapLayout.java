package org.braggline.formats.netcdf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Lays a map's cells on two axes if they form a grid, and otherwise in a list. */
final class MapLayout {
  /** Axes with more than this many places for each cell are no grid. */
  private static final int SPARSEST = 30;

  private final List<String> dimensions;
  private final int[] cellAt;
  private final double[][] axes;

  private MapLayout(List<String> dimensions, int[] cellAt, double[][] axes) {
    this.dimensions = dimensions;
    this.cellAt = cellAt;
    this.axes = axes;
  }

  /** The grid of two coordinates, if the cells form one. */
  static Optional<MapLayout> grid(
      ClassicFile file, String firstName, double[] first, String secondName, double[] second) {
    double[][] axes = {axis(first), axis(second)};
    long size = (long) axes[0].length * axes[1].length;
    if (size > (long) SPARSEST * first.length
        || axes[0].length + axes[1].length > first.length + 1) {
      return Optional.empty();
    }
    int[] cellAt = new int[(int) size];
    Arrays.fill(cellAt, -1);
    for (int cell = 0; cell < first.length; cell++) {
      int at =
          Arrays.binarySearch(axes[0], rounded(first[cell])) * axes[1].length
              + Arrays.binarySearch(axes[1], rounded(second[cell]));
      if (cellAt[at] >= 0) {
        return Optional.empty();
      }
      cellAt[at] = cell;
    }
    return Optional.of(
        new MapLayout(
            List.of(
                file.dimension(firstName, axes[0].length),
                file.dimension(secondName, axes[1].length)),
            cellAt,
            axes));
  }

  static MapLayout list(ClassicFile file, int cells) {
    return new MapLayout(
        List.of(file.dimension("POINT", cells)),
        IntStream.range(0, cells).toArray(),
        new double[0][]);
  }

  List<String> dimensions() {
    return dimensions;
  }

  /** The coordinate on an axis, by its place along it. */
  IntToDoubleFunction axis(int which) {
    return n -> axes[which][n];
  }

  /** Values by cell, as values by place; NaN where there is no cell. */
  IntToDoubleFunction spread(IntToDoubleFunction byCell) {
    return at -> cellAt[at] < 0 ? Double.NaN : byCell.applyAsDouble(cellAt[at]);
  }

  private static double[] axis(double[] values) {
    double[] sorted = Arrays.stream(values).map(MapLayout::rounded).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(n -> n == 0 || sorted[n] != sorted[n - 1])
        .mapToDouble(n -> sorted[n])
        .toArray();
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }
}
