package org.braggline.current.totals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Geography;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Site;
import org.braggline.api.data.Position;
import org.braggline.api.io.InputException;
import org.braggline.api.step.Context;
import org.braggline.physics.PointIndex;

/** Totals on a grid, each from the radials within a radius of its point. */
abstract class GriddedTotals extends TotalsStep {
  static final Parameter<Double> RADIUS =
      Parameter.number(
          "grid.radius_km",
          "km",
          0.01,
          100,
          "Radials this near a point make its vector; 1.5 spacings when absent");

  private static final double RADIUS_IN_SPACINGS = 1.5;
  private static final int USUAL_LOOKS = 32;

  /** How far the model draws on radials, where that exceeds the grid's radius. */
  double reachKm(Arguments arguments) {
    return 0;
  }

  @Override
  final List<Neighbourhood> neighbourhoods(List<List<Look>> looks, Context context) {
    List<Geography.Grid> grids = context.geography().grids();
    if (grids.isEmpty()) {
      throw new InputException(
          "no file tells where the stations stand, so there is no grid; name one with "
              + Site.GRID.name());
    }
    List<Look> all = looks.stream().flatMap(List::stream).toList();
    // A vector takes two stations, so it lies near a look of one that is not the largest.
    List<Position> shared =
        looks.stream()
            .sorted(Comparator.comparingInt(own -> -own.size()))
            .skip(1)
            .flatMap(List::stream)
            .map(Look::position)
            .toList();
    return grids.stream().flatMap(grid -> neighbourhoods(grid, all, shared, context)).toList();
  }

  private Stream<Neighbourhood> neighbourhoods(
      Geography.Grid grid, List<Look> all, List<Position> shared, Context context) {
    double radiusKm =
        context.site().settings().find(RADIUS).orElse(RADIUS_IN_SPACINGS * grid.spacingKm());
    double reachKm = Math.max(radiusKm, reachKm(context.arguments()));
    PointIndex<Look> index = new PointIndex<>(all, Look::position, reachKm);
    return grid.near(shared, radiusKm).stream()
        .map(point -> neighbourhood(point, index, radiusKm, reachKm > radiusKm));
  }

  private static Neighbourhood neighbourhood(
      Position point, PointIndex<Look> index, double radiusKm, boolean reachesBeyond) {
    List<Look> wider = new ArrayList<>(USUAL_LOOKS);
    List<Look> looks = reachesBeyond ? new ArrayList<>(USUAL_LOOKS) : wider;
    index.forEachAround(
        point,
        (look, km) -> {
          wider.add(look);
          if (reachesBeyond && km <= radiusKm) {
            looks.add(look);
          }
        });
    return new Neighbourhood(point, looks, wider);
  }
}
