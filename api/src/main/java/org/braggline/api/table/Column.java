package org.braggline.api.table;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** One column of a table, read by row number. */
public sealed interface Column {
  /** The name in files. It ends in the unit, as in {@code range_km}. */
  String name();

  /**
   * A column of numbers, in which NaN stands for no value.
   *
   * @param decimals how many digits after the point are worth storing
   */
  record Numbers(String name, int decimals, IntToDoubleFunction values) implements Column {}

  /** A column of text. */
  record Texts(String name, IntFunction<String> values) implements Column {}
}
