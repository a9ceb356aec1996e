package org.braggline.formats.spectra;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.formats.CellSpelling;
import org.braggline.formats.CsvRows;

/** The typed values of one row of a Doppler spectrum table. */
record TableRow(List<String> fields, Map<TableColumn, Integer> places, CellSpelling spelling) {
  /** The cell's text; empty if the table lacks the column. */
  String text(TableColumn column) {
    Integer place = places.get(column);
    return place == null || place >= fields.size() ? "" : NumberText.trim(fields.get(place));
  }

  String required(TableColumn column) {
    String text = text(column);
    if (text.isEmpty()) {
      throw new InputException(column.heading() + " is empty");
    }
    return text;
  }

  double number(TableColumn column, double min, double max) {
    return spelling.number(column.heading(), required(column), min, max);
  }

  OptionalDouble optional(TableColumn column, double min, double max) {
    // No power at all is minus infinity in decibels.
    String text = text(column);
    return CsvRows.isNoValue(text)
            || text.equalsIgnoreCase("-inf")
            || text.equalsIgnoreCase("-infinity")
        ? OptionalDouble.empty()
        : OptionalDouble.of(number(column, min, max));
  }

  /** The linear power; NaN if the cell is empty. */
  double power() {
    if (places.containsKey(TableColumn.POWER_DB)) {
      return Math.pow(10, optional(TableColumn.POWER_DB, -1e6, 3000).orElse(Double.NaN) / 10);
    }
    return optional(TableColumn.POWER, -Double.MAX_VALUE, Double.MAX_VALUE).orElse(Double.NaN);
  }

  /** Whether it could be the row of units that some programs write below the header. */
  boolean holdsUnits() {
    return text(TableColumn.DOPPLER_HZ).matches("(?i)\\W*hz\\W*");
  }

  /** Whether it holds no data: it is a comment, or the header again from a joined file. */
  boolean isFiller() {
    return (fields.get(0).startsWith("#") && text(TableColumn.DOPPLER_HZ).isEmpty())
        || text(TableColumn.TIME).equalsIgnoreCase(TableColumn.TIME.heading());
  }
}
