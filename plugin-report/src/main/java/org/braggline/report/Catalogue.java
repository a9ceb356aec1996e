package org.braggline.report;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.run.StrayTimes;
import org.braggline.report.period.Strays;
import org.braggline.report.status.AllResults;
import org.braggline.results.Layout;
import org.braggline.results.ResultFile;
import org.braggline.results.ResultFolder;

/**
 * The files of an output folder that the viewer shows. A series is the files of one product that
 * one station's jobs at one step have written, so a file's path follows from its series and its
 * time.
 *
 * @param series the files by product and series
 */
record Catalogue(Map<String, Map<String, SeriesFiles>> series) {
  /** Those that are not of a time. */
  static final List<String> EXTRAS =
      List.of(
          Layout.COASTLINE,
          Layout.VALIDATION + "/statistics.csv",
          Layout.VALIDATION + "/pairs.csv");

  /** An empty one. */
  Catalogue() {
    this(new TreeMap<>());
  }

  /** That of all days. */
  static Catalogue of(AllResults all) {
    Catalogue catalogue = new Catalogue();
    all.days().values().forEach(days -> days.values().forEach(catalogue::addAll));
    return catalogue;
  }

  /** Lists each product's last days up to tomorrow, and as many of those that lie further ahead. */
  static Catalogue ofLastDays(ResultFolder folder, int count, Instant now) throws IOException {
    LocalDate tomorrow = LocalDate.ofInstant(now, ZoneOffset.UTC).plusDays(1);
    Catalogue catalogue = new Catalogue();
    for (String product : folder.productNames()) {
      Set<LocalDate> days = new TreeSet<>(folder.lastDays(product, tomorrow, count));
      days.addAll(folder.lastDays(product, LocalDate.MAX, count));
      for (LocalDate day : days) {
        catalogue.addAll(folder.files(product, day));
      }
    }
    return catalogue;
  }

  /** The times of all files, in order and each once. */
  List<Instant> times() {
    return times(product -> true);
  }

  /** The same for some products. */
  List<Instant> times(Predicate<String> products) {
    // Each series is in order already, so sorting only merges them.
    return files(products, Instant.MIN, Instant.MAX)
        .map(ResultFile::time)
        .sorted()
        .distinct()
        .toList();
  }

  /**
   * Takes out the files from a wrong clock. A product keeps its times if they are all it has and
   * all possible, since a result over a period is named after the period's start.
   *
   * @param note is given a sentence about them, if there are any
   */
  void removeStrays(Instant now, Consumer<String> note) {
    NavigableSet<Instant> strays = Strays.among(times(), now);
    if (strays.isEmpty()) {
      return;
    }
    Set<Instant> removed = new TreeSet<>();
    for (Map.Entry<String, Map<String, SeriesFiles>> product : series.entrySet()) {
      List<Instant> times = times(product.getKey()::equals);
      boolean hasOthers = !strays.containsAll(times);
      Set<Instant> own =
          times.stream()
              .filter(
                  time -> strays.contains(time) && (hasOthers || !StrayTimes.isPossible(time, now)))
              .collect(Collectors.toSet());
      product.getValue().values().forEach(files -> files.remove(own::contains));
      removed.addAll(own);
    }
    prune();
    if (!removed.isEmpty()) {
      note.accept(
          "Results dated "
              + StrayTimes.named(removed)
              + " are left out, since they lie far from all others. Check the clock that dated"
              + " them. Their tables are still in the folder.");
    }
  }

  /** Takes out the files before a time, and tells whether there were any. */
  boolean removeBefore(Instant start) {
    boolean any = false;
    for (Map<String, SeriesFiles> product : series.values()) {
      for (SeriesFiles files : product.values()) {
        any |= files.remove(start::isAfter);
      }
    }
    prune();
    return any;
  }

  private void prune() {
    series.values().forEach(own -> own.values().removeIf(files -> files.all().isEmpty()));
    series.values().removeIf(Map::isEmpty);
  }

  void addAll(List<ResultFile> files) {
    for (ResultFile file : files) {
      series
          .computeIfAbsent(file.product(), product -> new TreeMap<>())
          .computeIfAbsent(file.series(), name -> new SeriesFiles())
          .add(file);
    }
  }

  /** The files of some products from one time up to, but without, another. */
  Stream<ResultFile> files(Predicate<String> products, Instant from, Instant to) {
    return series.entrySet().stream()
        .filter(product -> products.test(product.getKey()))
        .flatMap(product -> product.getValue().values().stream())
        .flatMap(files -> files.between(from, to).stream());
  }

  Stream<ResultFile> files(String product) {
    return series.getOrDefault(product, Map.of()).values().stream()
        .flatMap(files -> files.all().stream());
  }

  /**
   * The same, but of some products with only the latest issue of each step. It shares the others'
   * files.
   */
  Catalogue withLatestOnly(List<String> products) {
    Catalogue latest = new Catalogue(new TreeMap<>(series));
    for (String product : products) {
      Map<String, Instant> last =
          files(product)
              .collect(
                  Collectors.toMap(
                      ResultFile::step,
                      ResultFile::time,
                      BinaryOperator.maxBy(Comparator.naturalOrder())));
      latest.series.remove(product);
      latest.addAll(
          files(product).filter(file -> file.time().equals(last.get(file.step()))).toList());
    }
    return latest;
  }
}
