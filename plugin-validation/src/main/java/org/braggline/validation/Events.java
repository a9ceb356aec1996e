package org.braggline.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.braggline.api.run.Tool;
import org.jspecify.annotations.Nullable;

/**
 * Each match as a line of its own, which is how a handful of events is judged. A fit that found no
 * swell says so.
 */
final class Events {
  private static final int MOST = 60;
  private static final List<Quantity> SHOWN =
      List.of(
          Quantity.SWELL_HEIGHT,
          Quantity.SWELL_FREQUENCY,
          Quantity.SWELL_FROM,
          Quantity.TOTAL_HEIGHT);

  private final References references;
  private final Map<List<String>, Map<String, Results.Result>> events =
      new TreeMap<>(Comparator.comparing(Object::toString));

  Events(References references) {
    this.references = references;
  }

  void add(String product, Results.Result result) {
    if (events.size() <= MOST
        && !product.equals("wind")
        && result.part() == 1
        && SHOWN.stream()
            .anyMatch(quantity -> !Double.isNaN(Matches.truth(references, quantity, result)))) {
      events
          .computeIfAbsent(
              List.of(result.step(), result.time().toString(), result.station(), result.place()),
              key -> new TreeMap<>())
          .put(product, result);
    }
  }

  /** Prints them, unless there are too many to read. */
  void print(Tool.Console console) {
    if (events.isEmpty() || events.size() > MOST) {
      return;
    }
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "step",
                    "time",
                    "station",
                    "swell, m",
                    "swell, Hz",
                    "from, deg",
                    "total, m",
                    "flag")));
    events.forEach(
        (key, results) -> {
          Results.Result any = results.values().iterator().next();
          rows.add(
              Stream.of(
                      key.stream().limit(3),
                      SHOWN.stream()
                          .map(quantity -> cell(quantity, results.get(quantity.product()), any)),
                      Stream.of(Integer.toString(any.flag())))
                  .flatMap(Function.identity())
                  .toList());
        });
    console.print("\nEach event, with the reference in brackets");
    console.table(rows);
  }

  private String cell(Quantity quantity, Results.@Nullable Result result, Results.Result any) {
    double truth = Matches.truth(references, quantity, any);
    String own =
        result != null
            ? Statistic.number(result.value(quantity.column()), 3)
            : quantity.equals(Quantity.SWELL_HEIGHT) && any.model().equals("fit") ? "none" : "";
    return own.isEmpty()
        ? "-"
        : own + (Double.isNaN(truth) ? "" : " (" + Statistic.number(truth, 3) + ")");
  }
}
