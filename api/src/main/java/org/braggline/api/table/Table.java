package org.braggline.api.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A view of a result as rows and columns. Writers add the time, the station and the step.
 *
 * @param product the name of the product and of its output folder, such as {@code radials}
 */
public record Table(String product, int rows, List<Column> columns) {
  public Table {
    columns = List.copyOf(columns);
  }

  /** Starts a table with one row for each element of a list. */
  public static <R> Builder<R> of(String product, List<R> rows) {
    return new Builder<>(product, rows);
  }

  /** Adds columns from left to right. */
  public static final class Builder<R> {
    private final String product;
    private final List<R> rows;
    private final List<Column> columns = new ArrayList<>();

    private Builder(String product, List<R> rows) {
      this.product = product;
      this.rows = List.copyOf(rows);
    }

    /** Adds a column of numbers, in which NaN stands for no value. */
    public Builder<R> number(String name, int decimals, ToDoubleFunction<R> value) {
      columns.add(new Column.Numbers(name, decimals, row -> value.applyAsDouble(rows.get(row))));
      return this;
    }

    /** Adds a column of text. */
    public Builder<R> text(String name, Function<R, String> value) {
      columns.add(new Column.Texts(name, row -> value.apply(rows.get(row))));
      return this;
    }

    public Table build() {
      return new Table(product, rows.size(), columns);
    }
  }
}
