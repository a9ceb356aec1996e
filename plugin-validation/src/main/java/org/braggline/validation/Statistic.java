package org.braggline.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The columns in which an {@link Agreement} is reported. */
enum Statistic {
  N("n", "n", agreement -> agreement.count()),
  MEAN_X("mean_x", "", Agreement::meanX),
  MEAN_Y("mean_y", "", Agreement::meanY),
  DEVIATION_Y("deviation_y", "", Agreement::deviationY),
  BIAS("bias", "bias", Agreement::bias),
  RMS("rms_difference", "RMS", Agreement::rmsDifference),
  CORRELATION("correlation", "r", Agreement::correlation),
  ORDINARY_A("ordinary_a", "", agreement -> agreement.ordinary().a()),
  ORDINARY_B("ordinary_b", "", agreement -> agreement.ordinary().b()),
  PERPENDICULAR_A("perpendicular_a", "a", agreement -> agreement.perpendicular().a()),
  PERPENDICULAR_B("perpendicular_b", "b", agreement -> agreement.perpendicular().b()),
  STDL("stdl", "STDL", Agreement::stdl),
  WITHIN_ONE("within_1_stdl_percent", "p1 %", agreement -> agreement.percentWithin(1)),
  WITHIN_TWO("within_2_stdl_percent", "p2 %", agreement -> agreement.percentWithin(2));

  private static final int FILE_DIGITS = 6;
  private static final int TERMINAL_DIGITS = 3;

  private final String column;
  private final String heading;

  @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
  private final ToDoubleFunction<Agreement> value;

  Statistic(String column, String heading, ToDoubleFunction<Agreement> value) {
    this.column = column;
    this.heading = heading;
    this.value = value;
  }

  /** The names of all columns in a file. */
  static Stream<String> columns() {
    return Stream.of(values()).map(statistic -> statistic.column);
  }

  static Stream<String> cells(Agreement agreement) {
    return Stream.of(values()).map(statistic -> statistic.show(agreement, FILE_DIGITS));
  }

  /** The same cells, but only the means and the differences are filled in. */
  static Stream<String> means(Agreement agreement) {
    return Stream.of(values())
        .map(
            statistic ->
                statistic.compareTo(RMS) <= 0 ? statistic.show(agreement, FILE_DIGITS) : "");
  }

  /** The headings of those that a terminal has room for. */
  static Stream<String> headings() {
    return Stream.of(values())
        .map(statistic -> statistic.heading)
        .filter(heading -> !heading.isEmpty());
  }

  static Stream<String> shown(Agreement agreement) {
    return Stream.of(values())
        .filter(statistic -> !statistic.heading.isEmpty())
        .map(statistic -> statistic.show(agreement, TERMINAL_DIGITS))
        .map(text -> text.isEmpty() ? "-" : text);
  }

  /** A number with so many significant digits; empty if there is none. */
  static String number(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value)
            .setScale(digits + 4, RoundingMode.HALF_UP)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : "";
  }

  private String show(Agreement agreement, int digits) {
    return this == N
        ? Long.toString(agreement.count())
        : number(value.applyAsDouble(agreement), digits);
  }
}
