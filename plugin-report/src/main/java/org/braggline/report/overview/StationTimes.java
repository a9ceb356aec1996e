package org.braggline.report.overview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.braggline.api.table.Product;
import org.braggline.physics.flow.MapTimes;
import org.braggline.report.period.MapSeries;
import org.braggline.results.ResultFile;

/**
 * When a station has maps, going by the names of their files. Times are in milliseconds since 1970.
 *
 * @param product the first product on polar cells that the station has by itself
 * @param times in order, each once
 * @param interval the usual time from one map to the next
 */
record StationTimes(String id, String product, List<Long> times, long interval) {
  /** A map that comes within so many intervals of the last leaves no gap. */
  private static final double PUNCTUAL_INTERVALS = 1.5;

  /** The stations of some products, by their ids. */
  static List<StationTimes> of(List<Product> products, Function<String, Stream<ResultFile>> files) {
    Map<String, StationTimes> stations = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Product product : products) {
      if (product.geometry() != Product.Geometry.POLAR) {
        continue;
      }
      Map<String, List<MapSeries>> byStation = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (MapSeries series : MapSeries.of(product, files.apply(product.name()))) {
        List<String> ids = series.files().get(0).stations();
        if (ids.size() == 1) {
          byStation.computeIfAbsent(ids.get(0), id -> new ArrayList<>()).add(series);
        }
      }
      byStation.forEach((id, own) -> stations.computeIfAbsent(id, key -> ofSeries(id, own)));
    }
    return List.copyOf(stations.values());
  }

  /** The longest series gives the interval. Maps that lie days apart stand for an hour each. */
  private static StationTimes ofSeries(String id, List<MapSeries> all) {
    MapSeries longest =
        Collections.max(all, Comparator.comparingInt(series -> series.files().size()));
    double stepS = MapTimes.stepS(longest.files().stream().map(ResultFile::time).toList());
    return new StationTimes(
        id,
        longest.product().name(),
        all.stream()
            .flatMap(series -> series.files().stream())
            .map(file -> file.time().toEpochMilli())
            .sorted()
            .distinct()
            .toList(),
        1000 * stepS > Bins.DAY ? Bins.HOUR : Math.round(1000 * stepS));
  }

  long first() {
    return times.get(0);
  }

  long last() {
    return times.get(times.size() - 1);
  }

  /**
   * The milliseconds of each bin that its maps cover, within the network's period. A map covers the
   * time until the next one if that is punctual, and otherwise one interval.
   */
  long[] covered(Bins bins, long start, long end) {
    long[] covered = new long[bins.count()];
    for (int n = 0; n < times.size(); n++) {
      long time = times.get(n);
      long next = n + 1 < times.size() ? times.get(n + 1) : end;
      // Stations need not report at the same minute, so less than an interval is no late start.
      long from = n == 0 && time - start < interval ? start : time;
      long to = next - time <= PUNCTUAL_INTERVALS * interval ? next : time + interval;
      for (int bin = bins.indexOf(from); bin <= bins.indexOf(to - 1); bin++) {
        covered[bin] += Math.min(to, bins.startOf(bin + 1)) - Math.max(from, bins.startOf(bin));
      }
    }
    return covered;
  }
}
