package org.braggline.current.totals;

import java.util.List;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Site;
import org.braggline.api.data.Position;
import org.braggline.api.data.Radials;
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
  static final Parameter<Double> SPACING =
      Parameter.number(
          "grid.spacing_km",
          "km",
          0.05,
          50,
          "The spacing of the grid that serves without grid.points; 6, 3, 1 or 0.5 by radar"
              + " frequency when absent");

  private static final double RADIUS_IN_SPACINGS = 1.5;

  /** How far the model draws on radials, where that exceeds the grid's radius. */
  double reachKm(Arguments arguments) {
    return 0;
  }

  @Override
  final List<Neighbourhood> neighbourhoods(
      List<Radials> maps, List<List<Look>> looks, Context context) {
    Arguments site = context.site().settings();
    double spacingKm =
        site.find(SPACING)
            .orElseGet(
                () ->
                    maps.stream()
                        .mapToDouble(map -> Lattice.usualSpacingKm(map.observation().radarHz()))
                        .max()
                        .orElseThrow());
    double radiusKm = site.find(RADIUS).orElse(RADIUS_IN_SPACINGS * spacingKm);
    List<Look> all = looks.stream().flatMap(List::stream).toList();
    List<Position> points = context.site().grid();
    if (points.isEmpty()) {
      points =
          Lattice.near(
              all.stream().map(Look::position),
              maps.get(0).origin().orElse(maps.get(0).cells().get(0).cell().position()).latDeg(),
              spacingKm,
              radiusKm);
    }
    if (points.size() > Site.MOST_GRID_POINTS) {
      throw new InputException(
          "the grid would have over "
              + Site.MOST_GRID_POINTS
              + " points; raise "
              + SPACING.name()
              + " or lower "
              + RADIUS.name());
    }
    PointIndex<Look> index =
        new PointIndex<>(all, Look::position, Math.max(radiusKm, reachKm(context.arguments())));
    return points.stream()
        .map(
            point -> {
              List<PointIndex.Near<Look>> found = index.around(point);
              return new Neighbourhood(
                  point,
                  found.stream()
                      .filter(near -> near.km() <= radiusKm)
                      .map(PointIndex.Near::item)
                      .toList(),
                  found.stream().map(PointIndex.Near::item).toList());
            })
        .toList();
  }
}
