package org.braggline.report.overview;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.braggline.api.table.Product;
import org.braggline.api.table.Variable;
import org.braggline.report.period.DailySums;
import org.braggline.report.status.Diagnoses;
import org.braggline.results.ResultFile;
import org.jspecify.annotations.Nullable;

/**
 * What the opening page shows of the whole period. Times are in milliseconds since 1970.
 *
 * @param first the time of the first map of any station; 0 if no station has one
 * @param last the time of the last one
 * @param flags by station, the worst flag of its diagnostics in each bin, or 0 for none
 * @param findings the latest first
 * @param damaged the number of tables of diagnostics that could not be read to their end
 */
public record Overview(
    long first,
    long last,
    Bins bins,
    List<Station> stations,
    Map<String, List<Integer>> flags,
    List<Finding> findings,
    List<Trend> trends,
    int damaged) {
  /** Where the page finds it. There is no such file in the folder. */
  public static final String PATH = "overview.json";

  /**
   * How much of the period a station has maps for.
   *
   * @param product the product whose maps count
   * @param interval the usual time from one map to the next
   * @param percent of the whole period
   * @param percents of each bin, with null for one outside the period
   */
  public record Station(
      String id,
      String product,
      long latest,
      long interval,
      double percent,
      List<@Nullable Integer> percents) {}

  /**
   * The rows of diagnostics that say one thing of one part of a station.
   *
   * @param flag the worst of their flags
   * @param remark that of the last row
   */
  public record Finding(
      String station,
      String part,
      String codes,
      int flag,
      int rows,
      long first,
      long last,
      String remark) {
    Finding followedBy(Finding later) {
      return new Finding(
          station,
          part,
          codes,
          Math.max(flag, later.flag),
          rows + later.rows,
          first,
          later.last,
          later.remark);
    }
  }

  /**
   * One column of the diagnostics of one part of a station.
   *
   * @param means in each bin, with null for one that has no value
   */
  public record Trend(
      String station,
      String part,
      String column,
      String label,
      String unit,
      List<@Nullable Float> means) {}

  /**
   * Goes through the names of all maps and the tables of all diagnostics.
   *
   * @param products the declarations, with those first whose maps best tell that a station works
   * @param files gives a product's files
   */
  public static Overview of(
      List<Product> products, Function<String, Stream<ResultFile>> files, DailySums daily)
      throws IOException {
    List<StationTimes> stations = StationTimes.of(products, files);
    long first = stations.stream().mapToLong(StationTimes::first).min().orElse(0);
    long last = stations.stream().mapToLong(StationTimes::last).max().orElse(0);
    long interval = stations.stream().mapToLong(StationTimes::interval).min().orElse(Bins.HOUR);
    long end = last + interval;
    List<ResultFile> tables =
        files.apply(Diagnoses.PRODUCT).sorted(ResultFile.BY_TIME_AND_SERIES).toList();
    LongSummaryStatistics span =
        LongStream.concat(
                tables.stream().mapToLong(table -> table.time().toEpochMilli()),
                stations.isEmpty() ? LongStream.empty() : LongStream.of(first, end - 1))
            .summaryStatistics();
    Bins bins =
        span.getCount() == 0
            ? new Bins(0, Bins.HOUR, 0)
            : Bins.covering(span.getMin(), span.getMax(), interval);
    DiagnosticSums sums =
        new DiagnosticSums(
            products.stream()
                .filter(product -> product.name().equals(Diagnoses.PRODUCT))
                .flatMap(product -> product.variables().stream())
                .filter(variable -> variable.role() == Variable.Role.SCALAR)
                .toList(),
            bins);
    daily.addUp("overview", tables, sums);
    return new Overview(
        first,
        last,
        bins,
        stations.stream().map(station -> availability(station, bins, first, end)).toList(),
        sums.flags(),
        sums.findings(),
        sums.trends(),
        sums.damaged());
  }

  /** The same without its largest part. */
  public Overview withoutTrends() {
    return new Overview(first, last, bins, stations, flags, findings, List.of(), damaged);
  }

  /** Shares are rounded down, so that 100% means that nothing is missing. */
  private static Station availability(StationTimes station, Bins bins, long start, long end) {
    long[] covered = station.covered(bins, start, end);
    List<@Nullable Integer> percents = new ArrayList<>();
    for (int bin = 0; bin < bins.count(); bin++) {
      long length = Math.min(end, bins.startOf(bin + 1)) - Math.max(start, bins.startOf(bin));
      percents.add(length > 0 ? Integer.valueOf((int) (100 * covered[bin] / length)) : null);
    }
    long permille = 1000 * LongStream.of(covered).sum() / (end - start);
    return new Station(
        station.id(),
        station.product(),
        station.last(),
        station.interval(),
        permille / 10.0,
        percents);
  }
}
