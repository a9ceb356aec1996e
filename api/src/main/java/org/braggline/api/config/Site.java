package org.braggline.api.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.braggline.api.data.Position;

/**
 * The contents of the site file.
 *
 * @param settings the keys beside {@code stations}
 * @param grid the points of the file that {@code grid.points} names; empty without one
 */
public record Site(List<Station> stations, Arguments settings, List<Position> grid) {
  /** No site file: everything at its default. */
  public static final Site NONE = new Site(List.of(), Arguments.DEFAULTS, List.of());

  /** It may be any file whose {@code FileKind} gives points. */
  public static final Parameter<Path> GRID =
      Parameter.file(
          "grid.points",
          "The points for current vectors: a CSV of lat and lon, a CODAR grid, or a totals file");

  /** The most points that a grid may have. */
  public static final int MOST_GRID_POINTS = 1_000_000;

  public Site {
    stations = List.copyOf(stations);
    grid = List.copyOf(grid);
  }

  /** The listed station with this id, in any letter case. */
  public Optional<Station> find(String id) {
    return stations.stream().filter(station -> station.id().equalsIgnoreCase(id)).findFirst();
  }

  /** The station with this id, with default settings if it is not listed. */
  public Station station(String id) {
    return find(id).orElseGet(() -> new Station(id, Arguments.DEFAULTS));
  }
}
