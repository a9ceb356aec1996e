package org.braggline.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.braggline.api.table.Product;
import org.braggline.report.overview.Overview;
import org.braggline.report.period.DailySums;
import org.braggline.report.period.MapSeries;
import org.braggline.report.period.PeriodFigures;
import org.braggline.report.status.Health;
import org.braggline.results.Json;
import org.braggline.results.Layout;
import org.braggline.results.ResultFile;
import org.braggline.results.ResultFolder;
import org.braggline.results.RunFile;

/**
 * Chooses the files that go into a page of limited size. It takes whole hours, so that the products
 * of a time go together, and in an order that covers the period evenly wherever it has to stop.
 */
final class Packing {
  /** Base64 makes these a third larger, and the libraries and the index take up to 2 MB more. */
  private static final long TABLE_BYTES = 7_000_000;

  /** The part of those that the figures over the whole period may take. */
  private static final long FIGURE_BYTES = 2_000_000;

  /** The part of those that the opening page may take before it loses its charts. */
  private static final long OVERVIEW_BYTES = 1_000_000;

  private static final long SPECTRUM_BYTES = 4_000_000;
  private static final long EXTRA_BYTES = 800_000;

  /** These bound the time that a long run spends on its page. */
  private static final int MOST_FILES = 4000;

  private static final long LARGEST_FILE = 40_000_000;

  /** The figures of so many series are worked out side by side. */
  private static final int SERIES_AT_ONCE = 4;

  /** What a file takes beside its bytes, for its name. */
  private static final int OVERHEAD = 200;

  private final ResultFolder folder;
  private final List<Product> products;
  private final Map<String, byte[]> packed = new LinkedHashMap<>();
  private final Catalogue taken = new Catalogue();
  private final List<String> extras = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Packing(ResultFolder folder, List<Product> products, Catalogue all, DailySums sums)
      throws IOException {
    this.folder = folder;
    this.products = products;
    long figureBytes = takeOverview(all, sums) + takeFigures(all, sums);
    // The page shows only the latest issue of a forecast, and each is as large as many maps.
    Catalogue shown =
        all.withLatestOnly(
            products.stream().filter(MapSeries::isForecast).map(Product::name).toList());
    List<Instant> order = evenly(hours(shown.times()));
    take(
        "Maps",
        shown,
        product -> !product.equals(Layout.DOPPLER),
        order,
        TABLE_BYTES - figureBytes);
    take("Doppler spectra", shown, Layout.DOPPLER::equals, order, SPECTRUM_BYTES);
    Catalogue.EXTRAS.forEach(this::takeExtra);
  }

  /** Each file's path, with its gzipped bytes. */
  Map<String, byte[]> files() {
    return packed;
  }

  Index index(Optional<RunFile> run, Optional<Health> health, List<String> moreNotes) {
    return Index.of(
        run,
        health,
        products,
        taken,
        extras,
        Stream.concat(moreNotes.stream(), notes.stream()).toList());
  }

  private static List<Instant> hours(List<Instant> times) {
    return times.stream().map(time -> time.truncatedTo(ChronoUnit.HOURS)).distinct().toList();
  }

  /**
   * Takes the figures of the opening page, which are of all files and not just of those taken.
   *
   * @return the bytes that they take
   */
  private long takeOverview(Catalogue all, DailySums sums) throws IOException {
    Overview overview = Overview.of(products, all::files, sums);
    byte[] bytes = gzipped(Overview.PATH, Json.text(overview).getBytes(UTF_8));
    if (bytes.length > OVERVIEW_BYTES) {
      bytes = gzipped(Overview.PATH, Json.text(overview.withoutTrends()).getBytes(UTF_8));
      notes.add(
          "The charts of diagnostics are left out to keep this file small. 'braggline serve' shows"
              + " them.");
    }
    packed.put(Overview.PATH, bytes);
    extras.add(Overview.PATH);
    return (long) bytes.length + OVERHEAD;
  }

  /**
   * Takes the figures over all maps, since a thinned sample of maps can alias the tide. Grids come
   * first.
   *
   * @return the bytes that they take
   */
  private long takeFigures(Catalogue all, DailySums sums) throws IOException {
    long used = 0;
    List<MapSeries> series =
        products.stream()
            .flatMap(product -> MapSeries.of(product, all.files(product.name())).stream())
            .sorted(Comparator.comparing(some -> !some.isOnGrid()))
            .toList();
    List<byte[]> figures = new ArrayList<>();
    for (int n = 0; n < series.size(); n++) {
      if (n == figures.size()) {
        figures.addAll(
            figuresOf(series.subList(n, Math.min(series.size(), n + SERIES_AT_ONCE)), sums));
      }
      String path = series.get(n).figuresPath();
      byte[] bytes = figures.get(n);
      if (used + bytes.length + OVERHEAD > FIGURE_BYTES) {
        // The page says so where one of the rest is asked for.
        break;
      }
      used += bytes.length + OVERHEAD;
      packed.put(path, bytes);
      extras.add(path);
    }
    return used;
  }

  private static List<byte[]> figuresOf(List<MapSeries> series, DailySums sums) throws IOException {
    try {
      return series.parallelStream()
          .map(
              one -> {
                try {
                  return gzipped(
                      one.figuresPath(), Json.text(PeriodFigures.of(one, sums)).getBytes(UTF_8));
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              })
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void take(
      String what, Catalogue all, Predicate<String> kind, List<Instant> order, long budget) {
    int hours = hours(all.times(kind)).size();
    long left = budget;
    int files = 0;
    int whole = 0;
    for (Instant hour : order) {
      List<ResultFile> there = all.files(kind, hour, hour.plus(1, ChronoUnit.HOURS)).toList();
      List<ResultFile> items =
          there.stream().sorted(Comparator.comparing(ResultFile::time)).limit(MOST_FILES).toList();
      List<Optional<byte[]>> bytes =
          items.parallelStream()
              .map(item -> read(item.path()).map(plain -> gzipped(item.path(), plain)))
              .toList();
      long size =
          bytes.stream().flatMap(Optional::stream).mapToLong(some -> some.length + OVERHEAD).sum();
      if (files > 0 && (size > left || files + items.size() > MOST_FILES)) {
        break;
      }
      int before = files;
      for (int n = 0; n < items.size(); n++) {
        if (bytes.get(n).isPresent() && bytes.get(n).get().length + OVERHEAD <= left) {
          left -= bytes.get(n).get().length + OVERHEAD;
          packed.put(items.get(n).path(), bytes.get(n).get());
          taken.addAll(List.of(items.get(n)));
          files++;
        }
      }
      whole += files > before && files - before == there.size() ? 1 : 0;
    }
    if (whole < hours) {
      notes.add(
          what
              + " are thinned to keep this file small: it has "
              + (whole == 0 ? "part of one" : whole)
              + " of "
              + hours
              + (hours == 1 ? " hour" : " hours")
              + (whole > 2 ? ", spread evenly" : "")
              + ". 'braggline serve' shows all.");
    }
  }

  private void takeExtra(String path) {
    read(path)
        .ifPresent(
            whole -> {
              byte[] bytes = gzipped(path, whole);
              int length = whole.length;
              while (bytes.length > EXTRA_BYTES && path.endsWith(".csv")) {
                length /= 2;
                while (length > 0 && whole[length - 1] != '\n') {
                  length--;
                }
                bytes = gzipped(path, Arrays.copyOf(whole, length));
              }
              if (bytes.length <= EXTRA_BYTES) {
                packed.put(path, bytes);
                extras.add(path);
              }
              if (length < whole.length || bytes.length > EXTRA_BYTES) {
                notes.add(
                    path
                        + " is "
                        + (length < whole.length ? "cut short" : "left out")
                        + " to keep this file small. 'braggline serve' shows all.");
              }
            });
  }

  /** A file may go away at any time, and is then left out. */
  private Optional<byte[]> read(String path) {
    try {
      Optional<Path> file = folder.within(path);
      return file.isPresent() && Files.size(file.get()) <= LARGEST_FILE
          ? Optional.of(Files.readAllBytes(file.get()))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The last and the first, then the middle, then the quarters, and so on. */
  static <T> List<T> evenly(List<T> all) {
    List<T> order = new ArrayList<>();
    BitSet placed = new BitSet();
    for (long parts = 1; order.size() < all.size(); parts *= 2) {
      for (long part = parts; part >= 0; part--) {
        int place = (int) (part * (all.size() - 1) / parts);
        if (!placed.get(place)) {
          placed.set(place);
          order.add(all.get(place));
        }
      }
    }
    return order;
  }

  /** Spectra are mostly noise, which takes long to pack and shrinks little. */
  static byte[] gzipped(String path, byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(bytes.length / 3);
    try (OutputStream out =
        new FastGzip(
            packed,
            path.endsWith(Layout.DOPPLER_EXTENSION)
                ? Deflater.NO_COMPRESSION
                : Deflater.BEST_SPEED)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out, int level) throws IOException {
      super(out, 1 << 13);
      def.setLevel(level);
    }
  }
}
