package org.braggline.runtime.plan;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.braggline.api.table.Column;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;

/**
 * The tables of one job's results, with each number worked out once for the check and all writers.
 */
public final class FilledTables {
  /** Tables beyond so many cells in a job stay views of their results, which take no memory. */
  private static final long MOST_CELLS = 2_000_000;

  private final IdentityHashMap<Tabular, List<Table>> tables = new IdentityHashMap<>();
  private long cells;

  /** The tables of a result. */
  public synchronized List<Table> of(Tabular result) {
    return tables.computeIfAbsent(
        result, same -> result.tables().stream().map(this::filled).toList());
  }

  private Table filled(Table view) {
    long more = (long) view.rows() * view.columns().size();
    if (cells + more > MOST_CELLS) {
      return view;
    }
    cells += more;
    return new Table(
        view.product(),
        view.rows(),
        view.columns().stream().map(column -> filled(column, view.rows())).toList());
  }

  private static Column filled(Column view, int rows) {
    if (!(view instanceof Column.Numbers numbers)) {
      return view;
    }
    double[] values = new double[rows];
    Arrays.setAll(values, numbers.values());
    return new Column.Numbers(numbers.name(), numbers.decimals(), row -> values[row]);
  }
}
