package org.braggline.runtime.job;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.braggline.api.data.Field;
import org.braggline.api.step.Context;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;
import org.braggline.runtime.journal.Misfit;
import org.braggline.runtime.pipeline.Declarations;
import org.braggline.runtime.pipeline.Stage;

/** The tables of a result that fit their declarations, where it also has one that does not. */
record Fitting(String station, Instant time, List<Table> tables) implements Field, Tabular {
  /**
   * What may be written of a result. A bundle that has not declared the product only gets a
   * warning, since it may be older than the declaration.
   *
   * @param refuse is told of each table that is left out
   */
  static Optional<Field> of(
      Field result, Stage stage, Declarations products, Context context, Consumer<Misfit> refuse) {
    List<Table> tables = result instanceof Tabular tabular ? context.tablesOf(tabular) : List.of();
    List<Table> fitting = new ArrayList<>();
    for (Table table : tables) {
      Optional<String> misfit = products.misfit(stage.bundle(), table);
      String what = "a table of '" + table.product() + "' does not fit its declaration";
      if (misfit.isPresent() && products.isDeclaredBy(stage.bundle(), table.product())) {
        refuse.accept(new Misfit(what + ", and is not written: " + misfit.get()));
      } else {
        // Without the row and its value, the warning is the same for all times, and is shown once.
        misfit.ifPresent(
            how ->
                context.warn(
                    "step '"
                        + stage.name()
                        + "' of "
                        + stage.bundle()
                        + ": "
                        + what
                        + ": "
                        + how.replaceFirst(
                            "^row \\d+ has (\\S+) \\S+,", "a row has a value of $1")));
        fitting.add(table);
      }
    }
    if (fitting.size() == tables.size()) {
      return Optional.of(result);
    }
    return fitting.isEmpty()
        ? Optional.empty()
        : Optional.of(new Fitting(result.station(), result.time(), fitting));
  }

  @Override
  public Table table() {
    return tables.get(0);
  }
}
