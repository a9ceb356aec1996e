package org.braggline.report.period;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.braggline.api.table.Product;
import org.braggline.api.table.Variable;
import org.braggline.results.ResultFile;

/**
 * The tables of a product on polar cells or a grid that one step's jobs have written, for one
 * station or for the network.
 *
 * @param files in the order of their times
 */
public record MapSeries(Product product, String name, List<ResultFile> files) {
  /** The series among a product's files; none if it has nothing to map, or is a forecast. */
  public static List<MapSeries> of(Product product, Stream<ResultFile> files) {
    if (!(isGrid(product) || product.geometry() == Product.Geometry.POLAR)
        || isForecast(product)
        || product.variables().stream().noneMatch(MapSeries::isQuantity)) {
      return List.of();
    }
    Map<String, List<ResultFile>> byName = new TreeMap<>();
    Map<String, List<ResultFile>> bySeries = new HashMap<>();
    files.forEach(
        file ->
            bySeries
                .computeIfAbsent(
                    file.series(),
                    series ->
                        byName.computeIfAbsent(nameOf(product, file), name -> new ArrayList<>()))
                .add(file));
    byName.values().forEach(own -> own.sort(ResultFile.BY_TIME_AND_SERIES));
    return byName.entrySet().stream()
        .map(own -> new MapSeries(product, own.getKey(), own.getValue()))
        .toList();
  }

  /** The name of a file's series. Maps on a grid stay one series while stations come and go. */
  public static String nameOf(Product product, ResultFile file) {
    return isGrid(product) ? file.networkSeries() : file.series();
  }

  /** Whether each of a product's tables holds the maps of many hours ahead. */
  public static boolean isForecast(Product product) {
    return isGrid(product)
        && product.variables().stream()
            .anyMatch(variable -> variable.standardName().equals("forecast_period"));
  }

  /** Where the page finds its {@link PeriodFigures}. There is no such file in the folder. */
  public String figuresPath() {
    return "period/" + product.name() + "/" + name + ".json";
  }

  public boolean isOnGrid() {
    return isGrid(product);
  }

  private static boolean isGrid(Product product) {
    return product.geometry() == Product.Geometry.GRID;
  }

  private static boolean isQuantity(Variable variable) {
    return variable.isMain()
        || variable.isAuxiliary()
        || variable.role() == Variable.Role.UNCERTAINTY;
  }
}
