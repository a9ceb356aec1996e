package org.braggline.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.io.InputException;
import org.braggline.api.io.TimeText;
import org.braggline.api.table.Product;
import org.braggline.api.table.StoredTable;
import org.braggline.api.table.Variable;
import org.braggline.report.overview.Overview;
import org.braggline.report.period.DailySums;
import org.braggline.report.period.MapSeries;
import org.braggline.report.period.PeriodFigures;
import org.braggline.report.status.Health;
import org.braggline.report.status.LocalPaths;
import org.braggline.report.status.Metrics;
import org.braggline.report.status.Monitor;
import org.braggline.results.Json;
import org.braggline.results.Layout;
import org.braggline.results.ProductsFile;
import org.braggline.results.ResultFile;
import org.braggline.results.ResultFolder;
import org.braggline.results.RunFile;
import org.jspecify.annotations.Nullable;

/** What the server answers. docs/viewer.md lists the routes that scripts can rely on. */
final class Routes {
  private static final Pattern OF_PRODUCT =
      Pattern.compile("/api/products/([a-z0-9-]+)(?:/([^/]+))?");
  private static final String FILES = "/viewer/file/";

  private final ResultFolder folder;
  private final DailySums sums;
  private final Listings listings;
  private final Monitor monitor;

  record Reply(int status, String type, Page.Data body) {
    static Reply json(int status, Object value) {
      String text = Json.text(value) + "\n";
      return new Reply(status, "application/json", out -> Page.text(text, out));
    }

    static Reply error(int status, String message) {
      return json(status, Map.of("error", message));
    }
  }

  Routes(ResultFolder folder) {
    this.folder = folder;
    sums = DailySums.readOnly(folder);
    listings = new Listings(folder);
    monitor = new Monitor(folder);
  }

  Reply get(String path) {
    try {
      Matcher ofProduct = OF_PRODUCT.matcher(path);
      if (ofProduct.matches()) {
        return product(ofProduct.group(1), Optional.ofNullable(ofProduct.group(2)));
      }
      return switch (path) {
        case "/", "/index.html" ->
            new Reply(200, "text/html; charset=utf-8", out -> Page.write(out, none -> {}));
        case "/health" -> health();
        case "/metrics" -> metrics();
        case "/api/status" ->
            monitor
                .record()
                .run()
                .map(run -> Reply.json(200, run))
                .orElseGet(() -> Reply.json(200, Map.of()));
        case "/api/products" -> Reply.json(200, tables());
        case "/viewer/health" -> Reply.json(200, monitor.health(Instant.now()));
        case "/viewer/index" -> Reply.json(200, index());
        default -> path.startsWith(FILES) ? file(path.substring(FILES.length())) : nothing();
      };
    } catch (InputException e) {
      return Reply.error(400, LocalPaths.around(folder).hiddenIn(e.getMessage()));
    } catch (IOException | UncheckedIOException e) {
      return Reply.error(500, "the output folder cannot be read");
    }
  }

  private static Reply nothing() {
    return Reply.error(404, "there is nothing here");
  }

  private Index index() throws IOException {
    List<String> notes = new ArrayList<>();
    // The record is read first, so that the page asks again if results come in meanwhile.
    Optional<RunFile> run = monitor.record().run();
    List<Product> products = Index.productsIn(folder, notes::add);
    Catalogue catalogue = catalogue(notes::add);
    return Index.of(
        run,
        Optional.of(monitor.health(Instant.now())),
        products,
        catalogue,
        Stream.concat(
                Stream.concat(
                    Stream.of(Overview.PATH),
                    Catalogue.EXTRAS.stream().filter(extra -> folder.within(extra).isPresent())),
                mapSeries(products, catalogue).map(MapSeries::figuresPath))
            .toList(),
        notes);
  }

  private Reply file(String path) throws IOException {
    if (ResultFile.isPath(path) || Catalogue.EXTRAS.contains(path)) {
      return folder
          .within(path)
          .map(file -> new Reply(200, "application/octet-stream", out -> Files.copy(file, out)))
          .orElseGet(Routes::nothing);
    }
    if (path.equals(Overview.PATH)) {
      return Reply.json(200, Overview.of(products(), catalogue(note -> {})::files, sums));
    }
    Optional<MapSeries> series =
        mapSeries(products(), catalogue(note -> {}))
            .filter(some -> some.figuresPath().equals(path))
            .findFirst();
    return series.isEmpty() ? nothing() : Reply.json(200, PeriodFigures.of(series.get(), sums));
  }

  private static Stream<MapSeries> mapSeries(List<Product> products, Catalogue catalogue) {
    return products.stream()
        .flatMap(product -> MapSeries.of(product, catalogue.files(product.name())).stream());
  }

  /** The index tells the user if the folder's own declarations cannot be read. */
  private List<Product> products() throws IOException {
    return Index.productsIn(folder, problem -> {});
  }

  private Reply health() {
    Health health = monitor.health(Instant.now());
    return Reply.json(health.hasStopped() ? 503 : 200, health);
  }

  /** The code is always 200, since a scraper drops the body of any other answer. */
  private Reply metrics() {
    Instant now = Instant.now();
    String text = Metrics.of(monitor.health(now), now);
    return new Reply(200, Metrics.CONTENT_TYPE, out -> Page.text(text, out));
  }

  private List<String> tables() throws IOException {
    List<String> names = new ArrayList<>();
    for (String product : folder.productNames()) {
      if (!product.equals(Layout.DOPPLER) && hasFiles(product)) {
        names.add(product);
      }
    }
    return names;
  }

  /** The last day nearly always tells, unless its files have been removed. */
  private boolean hasFiles(String product) throws IOException {
    for (LocalDate day : folder.lastDays(product, LocalDate.MAX, 1)) {
      if (!folder.files(product, day).isEmpty()) {
        return true;
      }
    }
    return !listings.of(List.of(product)).series().isEmpty();
  }

  private Reply product(String product, Optional<String> when) throws IOException {
    Catalogue catalogue =
        listings.of(folder.productNames().contains(product) ? List.of(product) : List.of());
    if (when.equals(Optional.of("latest"))) {
      catalogue.removeStrays(Instant.now(), note -> {});
    }
    Map<String, SeriesFiles> series = catalogue.series().get(product);
    if (series == null || product.equals(Layout.DOPPLER)) {
      return Reply.error(404, "there is no table of that name; /api/products lists them");
    }
    if (when.isEmpty()) {
      return Reply.json(200, catalogue.times().stream().map(Instant::toString).toList());
    }
    Optional<Instant> time = when.filter(text -> !text.equals("latest")).map(TimeText::parse);
    Set<String> texts =
        products().stream()
            .filter(some -> some.name().equals(product))
            .flatMap(some -> ProductsFile.Declared.of(some).columns().stream())
            .filter(column -> column.role().equalsIgnoreCase(Variable.Role.TEXT.name()))
            .map(ProductsFile.DeclaredColumn::name)
            .collect(Collectors.toSet());
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (SeriesFiles files : series.values()) {
      files
          .at(time.orElse(files.last().time()))
          .flatMap(file -> folder.within(file.path()))
          .map(StoredTable::read)
          .ifPresent(table -> table.rows().forEach(row -> rows.add(row(table, row, texts))));
    }
    return rows.isEmpty()
        ? Reply.error(404, "there are no rows of that time")
        : Reply.json(200, rows);
  }

  private static Map<String, @Nullable Object> row(
      StoredTable table, StoredTable.Row row, Set<String> texts) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    for (String column : table.columns()) {
      String text = row.text(column);
      cells.put(
          column,
          texts.contains(column)
              ? text
              : text.isEmpty()
                  ? null
                  : text.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(text) : text);
    }
    return cells;
  }

  /** The files that the page shows. */
  private Catalogue catalogue(Consumer<String> note) throws IOException {
    Catalogue catalogue = listings.of(folder.productNames());
    catalogue.removeStrays(Instant.now(), note);
    return catalogue;
  }
}
