package org.braggline.report;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.braggline.api.run.RunRecord;

/**
 * A folder's {@code run.json}, short enough to ask for often: its inputs are counted, and only
 * skipped ones listed.
 */
final class Status {
  private static final int MOST_LISTED = 200;

  private Status() {}

  /** It is empty if the folder has no record that can be read. */
  static Map<String, Object> of(Path folder) {
    Map<String, Integer> fates = new TreeMap<>();
    Map<String, Integer> listed = new HashMap<>();
    try {
      Optional<Path> file = Catalogue.within(folder, "run.json");
      Map<String, Object> status =
          file.isEmpty()
              ? new LinkedHashMap<>()
              : Json.read(
                  file.get(),
                  (key, item) -> {
                    if (key.equals("inputs") && item instanceof Map<?, ?> input) {
                      fates.merge(String.valueOf(input.get("fate")), 1, Integer::sum);
                      if (!"skipped".equals(input.get("fate"))) {
                        return false;
                      }
                    }
                    return listed.merge(key, 1, Integer::sum) <= MOST_LISTED;
                  });
      if (!status.isEmpty()) {
        status.put("files", fates);
      }
      return status;
    } catch (IOException damaged) {
      return new LinkedHashMap<>();
    }
  }

  /**
   * The same for a run that left no record, since nothing came of it. Files that were passed over
   * are listed too.
   */
  static Map<String, Object> of(RunRecord run) {
    Function<RunRecord.Input, String> fate = input -> input.fate().name().toLowerCase(Locale.ROOT);
    return Json.object(
        "braggline_version",
        run.version(),
        "started",
        run.started(),
        "finished",
        run.finished(),
        "from",
        run.from(),
        "to",
        run.to(),
        "warnings",
        run.warnings().stream().limit(MOST_LISTED).toList(),
        "failures",
        run.failures(),
        "files",
        run.inputs().stream()
            .collect(Collectors.groupingBy(fate, TreeMap::new, Collectors.counting())),
        "inputs",
        run.inputs().stream()
            .sorted(Comparator.comparing(RunRecord.Input::fate))
            .limit(MOST_LISTED)
            .map(
                input ->
                    Json.object(
                        "path", input.file(), "fate", fate.apply(input), "reason", input.reason()))
            .toList());
  }

  /** What the viewer starts from. Times are milliseconds since 1970. */
  static Map<String, Object> index(
      Map<String, Object> status, Catalogue catalogue, List<String> extras, List<String> notes) {
    Map<String, Object> products = new LinkedHashMap<>();
    catalogue
        .series()
        .forEach(
            (product, series) -> {
              Map<String, Object> tails = new LinkedHashMap<>();
              series.forEach(
                  (tail, times) ->
                      tails.put(tail, times.stream().map(Instant::toEpochMilli).toList()));
              products.put(product, tails);
            });
    return Json.object("run", status, "products", products, "extras", extras, "notes", notes);
  }
}
