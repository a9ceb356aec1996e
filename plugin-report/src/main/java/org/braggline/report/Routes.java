package org.braggline.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.braggline.api.io.InputException;
import org.braggline.api.io.TimeText;
import org.braggline.api.table.Archive;
import org.braggline.api.table.StoredTable;

/** What the server answers. docs/viewer.md lists the routes that scripts can rely on. */
final class Routes {
  /** A watch writes its record at least every half minute. */
  private static final Duration SILENCE = Duration.ofMinutes(5);

  private static final Pattern OF_PRODUCT =
      Pattern.compile("/api/products/([a-z0-9-]+)(?:/([^/]+))?");
  private static final Set<String> TEXTS =
      Set.of("time", "station", "step", "model", "remark", "reason", "detail");

  private final Path folder;
  private final Map<List<Object>, Listing> listings = new ConcurrentHashMap<>();

  record Reply(int status, String type, Page.Data body) {
    static Reply json(int status, Object value) {
      String text = Json.text(value) + "\n";
      return new Reply(status, "application/json", out -> Page.text(text, out));
    }

    static Reply error(int status, String message) {
      return json(status, Json.object("error", message));
    }
  }

  private record Listing(FileTime modified, Instant listed, List<Catalogue.Item> items) {}

  Routes(Path folder) {
    this.folder = folder;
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
        case "/api/status" -> Reply.json(200, Status.of(folder));
        case "/api/products" ->
            Reply.json(
                200,
                catalogue().series().keySet().stream()
                    .filter(product -> !product.equals(Catalogue.DOPPLER))
                    .toList());
        case "/viewer/index" ->
            Reply.json(
                200,
                Status.index(
                    Status.of(folder),
                    catalogue(),
                    Catalogue.EXTRAS.stream()
                        .filter(extra -> Catalogue.within(folder, extra).isPresent())
                        .toList(),
                    List.of()));
        default ->
            Optional.of(path)
                .filter(some -> some.startsWith("/viewer/file/"))
                .map(some -> some.substring("/viewer/file/".length()))
                .filter(Catalogue::isShown)
                .flatMap(some -> Catalogue.within(folder, some))
                .map(
                    file ->
                        new Reply(200, "application/octet-stream", out -> Files.copy(file, out)))
                .orElseGet(() -> Reply.error(404, "there is nothing here"));
      };
    } catch (InputException e) {
      return Reply.error(400, e.getMessage());
    } catch (IOException | UncheckedIOException e) {
      return Reply.error(500, "the output folder cannot be read");
    }
  }

  /** A station that is silent is the monitor's to judge, by its own rhythm. */
  private Reply health() {
    Map<String, Object> status = Status.of(folder);
    Map<?, ?> watch = status.get("watch") instanceof Map<?, ?> some ? some : Map.of();
    List<String> problems = new ArrayList<>();
    if (status.get("failures") instanceof List<?> failures) {
      failures.forEach(failure -> problems.add(failure.toString()));
    }
    if (watch.get("waiting") instanceof Map<?, ?> waiting) {
      waiting.forEach((step, why) -> problems.add("step '" + step + "' waits: " + why));
    }
    boolean dead =
        !watch.isEmpty()
            && (!Objects.equals(watch.get("running"), true)
                || TimeText.parse(String.valueOf(status.get("finished")))
                    .plus(SILENCE)
                    .isBefore(Instant.now()));
    return Reply.json(
        dead ? 503 : 200,
        Json.object(
            "status",
            dead ? "stopped" : problems.isEmpty() ? "ok" : "degraded",
            "problems",
            problems,
            "updated",
            Optional.ofNullable(status.get("finished")),
            "latest",
            watch.get("latest") instanceof Map<?, ?> latest ? latest : Map.of()));
  }

  private Reply product(String product, Optional<String> when) throws IOException {
    Map<String, NavigableSet<Instant>> series = catalogue().series().get(product);
    if (series == null || product.equals(Catalogue.DOPPLER)) {
      return Reply.error(404, "there is no table of that name; /api/products lists them");
    }
    if (when.isEmpty()) {
      return Reply.json(
          200, series.values().stream().flatMap(Set::stream).distinct().sorted().toList());
    }
    Optional<Instant> time = when.filter(text -> !text.equals("latest")).map(TimeText::parse);
    List<Map<String, Object>> rows = new ArrayList<>();
    series.forEach(
        (tail, times) ->
            Catalogue.within(
                    folder, new Catalogue.Item(product, tail, time.orElseGet(times::last)).path())
                .map(StoredTable::read)
                .ifPresent(table -> table.rows().forEach(row -> rows.add(row(table, row)))));
    return rows.isEmpty()
        ? Reply.error(404, "there are no rows of that time")
        : Reply.json(200, rows);
  }

  private static Map<String, Object> row(StoredTable table, StoredTable.Row row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (String column : table.columns()) {
      String text = row.text(column);
      cells.put(
          column,
          TEXTS.contains(column)
              ? text
              : text.isEmpty()
                  ? Optional.empty()
                  : text.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(text) : text);
    }
    return cells;
  }

  /** A day is listed again only if its folder has changed, or was changing when it was listed. */
  private Catalogue catalogue() throws IOException {
    Archive archive = new Archive(folder);
    Catalogue catalogue = new Catalogue(new TreeMap<>());
    Set<List<Object>> present = new HashSet<>();
    for (String product : Catalogue.products(folder)) {
      for (LocalDate day : archive.days(product)) {
        FileTime modified =
            Files.getLastModifiedTime(
                folder.resolve(product).resolve(day.toString().replace('-', '/')));
        List<Object> key = List.of(product, day);
        Listing listing = listings.get(key);
        if (listing == null
            || !listing.modified().equals(modified)
            || listing.listed().minusSeconds(3).isBefore(modified.toInstant())) {
          listing = new Listing(modified, Instant.now(), Catalogue.itemsOf(archive, product, day));
          listings.put(key, listing);
        }
        present.add(key);
        listing.items().forEach(catalogue::add);
      }
    }
    listings.keySet().retainAll(present);
    return catalogue;
  }
}
