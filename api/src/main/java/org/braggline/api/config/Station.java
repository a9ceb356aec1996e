package org.braggline.api.config;

import java.util.List;

/**
 * What the site file says about one station.
 *
 * @param settings the keys below, and those that steps declare
 */
public record Station(String id, Arguments settings) {
  public static final Parameter<String> ID =
      Parameter.text("id", "The id in file names or headers, in any letter case").required();
  public static final Parameter<Double> DEPTH =
      Parameter.number(
          "depth_m", "m", 0.5, 12_000, "Water depth in all cells; deep water when absent");
  public static final Parameter<Double> MAX_CURRENT =
      Parameter.number("max_current_m_s", "m/s", 0.05, 10, "The search range for the Bragg lines")
          .orElse(2.0);

  public static final Parameter<Double> BORESIGHT =
      Parameter.number(
          "boresight_deg",
          "deg",
          -360,
          360,
          "The bearing that the array or loop 1 faces, in place of the one in the radar's files");

  /** The keys that a station of any make has. */
  public static final List<Parameter<?>> COMMON_KEYS = List.of(ID, DEPTH, MAX_CURRENT, BORESIGHT);

  /** The water depth; infinite for deep water. */
  public double depthM() {
    return settings.find(DEPTH).orElse(Double.POSITIVE_INFINITY);
  }

  /** The fastest radial current to look for. */
  public double maxCurrentMps() {
    return settings.get(MAX_CURRENT);
  }
}
