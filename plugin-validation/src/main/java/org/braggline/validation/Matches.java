package org.braggline.validation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.braggline.api.data.Reference;
import org.braggline.physics.Geodesy;

/** Results against the references that lie near them. The reference is x. */
final class Matches {
  private static final int MOST_PAIRS_KEPT = 200_000;

  /** The name of each quantity among a reference's values. */
  private static final Map<Quantity, String> NAMES =
      Map.of(
          Quantity.SWELL_FREQUENCY,
          Reference.SWELL_HZ,
          Quantity.SWELL_HEIGHT,
          Reference.SWELL_HS_M,
          Quantity.SWELL_RELATIVE,
          Reference.SWELL_FROM_DEG,
          Quantity.SWELL_FROM,
          Reference.SWELL_FROM_DEG,
          Quantity.TOTAL_HEIGHT,
          Reference.TOTAL_HS_M,
          Quantity.MEAN_PERIOD,
          Reference.MEAN_PERIOD_S,
          Quantity.WIND_RELATIVE,
          Reference.WIND_FROM_DEG,
          Quantity.WIND_FROM,
          Reference.WIND_FROM_DEG);

  private final References references;
  private final Map<Breakdown.Subject, Breakdown> breakdowns =
      new TreeMap<>(Breakdown.Subject.ORDER);
  private final CsvFile pairs =
      new CsvFile(
          Stream.of(
              "time",
              "station",
              "product",
              "step",
              "model",
              "quantity",
              "lat",
              "lon",
              "flag",
              "reference",
              "radar"));
  private int count;

  Matches(References references) {
    this.references = references;
  }

  /** The reference's value of a quantity, as a result's cell would see it. */
  static double truth(References references, Quantity quantity, Results.Result result) {
    double value =
        references.value(NAMES.getOrDefault(quantity, ""), result.cell().position(), result.time());
    return quantity.column().equals("relative_deg")
        ? Geodesy.relativeDeg(result.cell(), value)
        : value;
  }

  /**
   * Takes a row. A second swell has no counterpart, and the relative direction of several stations
   * is only their first one's.
   */
  void add(String product, Results.Result result, boolean again) {
    for (Quantity quantity : result.part() == 1 ? Quantity.of(product) : List.<Quantity>of()) {
      double y = result.value(quantity.column());
      double x = truth(references, quantity, result);
      if (!Double.isNaN(x + y)
          && (result.isOfOneStation() || !quantity.column().equals("relative_deg"))) {
        add(new Breakdown.Subject(result.step(), result.model(), quantity), result, x, y, again);
      }
    }
  }

  void add(Breakdown.Subject subject, Results.Result result, double x, double y, boolean again) {
    breakdowns
        .computeIfAbsent(subject, same -> new Breakdown(subject.quantity()))
        .add(result, x, y, again);
    if (!again && count++ < MOST_PAIRS_KEPT) {
      pairs.add(
          Stream.concat(
                  Stream.of(result.time().toString(), result.station()), subject.labels().stream())
              .toList(),
          DoubleStream.of(
                  result.cell().position().latDeg(),
                  result.cell().position().lonDeg(),
                  result.flag(),
                  x,
                  y)
              .mapToObj(value -> Statistic.number(value, 8)));
    }
  }

  Map<Breakdown.Subject, Breakdown> breakdowns() {
    return breakdowns;
  }

  /** The first pairs. */
  CsvFile pairs() {
    return pairs;
  }
}
