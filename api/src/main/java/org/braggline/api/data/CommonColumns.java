package org.braggline.api.data;

import java.util.List;
import java.util.function.Function;
import org.braggline.api.table.Table;

/** The columns that every product spells alike. */
final class CommonColumns {
  private CommonColumns() {}

  /** A table that starts with each row's place. */
  static <R> Table.Builder<R> located(String product, List<R> rows, Function<R, Cell> cell) {
    return Table.of(product, rows)
        .number("range_km", 4, row -> cell.apply(row).rangeKm())
        .number("bearing_deg", 2, row -> cell.apply(row).bearingDeg())
        .number("lat", 6, row -> cell.apply(row).position().latDeg())
        .number("lon", 6, row -> cell.apply(row).position().lonDeg());
  }

  /** Ends a table with each row's quality. */
  static <R> Table flagged(Table.Builder<R> table, Function<R, Quality> quality) {
    return table
        .number("flag", 0, row -> quality.apply(row).flag().code())
        .text("remark", row -> quality.apply(row).remark())
        .build();
  }
}
