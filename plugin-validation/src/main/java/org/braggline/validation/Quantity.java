package org.braggline.validation;

import java.util.List;
import org.braggline.api.io.NumberText;
import org.braggline.physics.Angles;

/**
 * A column of a product that can be set against another source.
 *
 * @param binWidth that of the bins in which means are taken
 * @param compass whether it is a direction, so that 359 lies beside 1
 */
record Quantity(String product, String column, double binWidth, boolean compass) {
  static final Quantity SWELL_FREQUENCY = new Quantity("swell", "frequency_hz", 0.003, false);
  static final Quantity SWELL_HEIGHT = new Quantity("swell", "hs_m", 0.25, false);
  static final Quantity SWELL_RELATIVE = new Quantity("swell", "relative_deg", 10, false);
  static final Quantity SWELL_FROM = new Quantity("swell", "from_deg", 10, true);
  static final Quantity TOTAL_HEIGHT = new Quantity("waves", "hs_m", 0.25, false);
  static final Quantity MEAN_PERIOD = new Quantity("waves", "mean_period_s", 0.5, false);
  static final Quantity WIND_RELATIVE = new Quantity("wind", "relative_deg", 10, false);
  static final Quantity WIND_FROM = new Quantity("wind", "from_deg", 10, true);

  static final List<Quantity> ALL =
      List.of(
          new Quantity("radials", "velocity_m_s", 0.1, false),
          new Quantity("radials-short", "velocity_m_s", 0.1, false),
          new Quantity("currents", "u_m_s", 0.1, false),
          new Quantity("currents", "v_m_s", 0.1, false),
          WIND_RELATIVE,
          WIND_FROM,
          SWELL_FREQUENCY,
          SWELL_HEIGHT,
          SWELL_RELATIVE,
          SWELL_FROM,
          TOTAL_HEIGHT,
          MEAN_PERIOD);

  /** The products that have quantities. */
  static List<String> products() {
    return ALL.stream().map(Quantity::product).distinct().toList();
  }

  static List<Quantity> of(String product) {
    return ALL.stream().filter(quantity -> quantity.product.equals(product)).toList();
  }

  /** A value, turned by whole circles to lie nearest to another if it is a direction. */
  double beside(double other, double value) {
    return compass ? other + Angles.turnDeg(other, value) : value;
  }

  /** The bin of a value, named by its middle. */
  String bin(double value) {
    return NumberText.show((Math.floor(value / binWidth + 1e-9) + 0.5) * binWidth, 4);
  }
}
