package org.braggline.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.braggline.api.run.Tool;

/** Comparisons as the terminal shows them and as a file holds them. */
record ComparisonTables(List<Comparison> comparisons, String firstName, String secondName) {
  void print(Tool.Console console) {
    console.print(
        "x is "
            + firstName
            + " and y is "
            + secondName
            + ". The bias is y - x, and the line y = a + bx is the perpendicular one.");
    console.print(
        "A yield counts values, and their share of the cells and times for which either has one.");
    for (Comparison comparison : comparisons) {
      console.print(
          "\n"
              + comparison.first().product()
              + ": "
              + name(comparison.first())
              + " and "
              + name(comparison.second()));
      List<List<String>> rows =
          new ArrayList<>(
              List.of(
                  Stream.concat(Stream.of("", "yield x", "yield y"), Statistic.headings())
                      .toList()));
      comparison
          .tallies()
          .forEach(
              (quantity, tally) ->
                  rows.add(
                      Stream.concat(
                              Stream.of(
                                  quantity.column(),
                                  shownYield(tally, tally.firstValues),
                                  shownYield(tally, tally.secondValues)),
                              Statistic.shown(tally.all))
                          .toList()));
      console.table(rows);
    }
  }

  /** A row for each quantity as a whole, and one for each bin of x. */
  CsvFile csv() {
    CsvFile csv =
        new CsvFile(
            Stream.of(
                    Stream.of(
                        "product",
                        "quantity",
                        "x",
                        "x_step",
                        "x_model",
                        "y",
                        "y_step",
                        "y_model",
                        "bin",
                        "x_values",
                        "y_values",
                        "x_yield_percent",
                        "y_yield_percent"),
                    Statistic.columns())
                .flatMap(Function.identity()));
    for (Comparison comparison : comparisons) {
      comparison
          .tallies()
          .forEach(
              (quantity, tally) -> {
                List<String> labels =
                    List.of(
                        quantity.product(),
                        quantity.column(),
                        firstName,
                        comparison.first().step(),
                        comparison.first().model(),
                        secondName,
                        comparison.second().step(),
                        comparison.second().model());
                csv.add(
                    labels,
                    Stream.concat(
                        Stream.of(
                            "all",
                            Long.toString(tally.firstValues),
                            Long.toString(tally.secondValues),
                            Statistic.number(tally.yieldPercent(tally.firstValues), 4),
                            Statistic.number(tally.yieldPercent(tally.secondValues), 4)),
                        Statistic.cells(tally.all)));
                tally.bins.forEach(
                    (bin, agreement) ->
                        csv.add(
                            labels,
                            Stream.concat(
                                Stream.of(bin, "", "", "", ""), Statistic.means(agreement))));
              });
    }
    return csv;
  }

  private static String name(Variants.Variant variant) {
    return variant.step()
        + (variant.model().isEmpty() || variant.step().startsWith(variant.model())
            ? ""
            : " (" + variant.model() + ")");
  }

  private static String shownYield(Comparison.Tally tally, long values) {
    return values + " (" + Math.round(tally.yieldPercent(values)) + "%)";
  }
}
