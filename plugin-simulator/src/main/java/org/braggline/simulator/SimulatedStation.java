package org.braggline.simulator;

import java.util.List;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.data.Antenna;
import org.braggline.physics.Radar;

/** A WERA with a straight array. */
record SimulatedStation(Arguments keys) {
  static final Parameter<String> ID =
      Parameter.text("id", "Up to 12 letters and digits").required();
  static final Parameter<Double> LAT =
      Parameter.number("lat", "deg", -89, 89, "Latitude").required();
  static final Parameter<Double> LON =
      Parameter.number("lon", "deg", -180, 180, "Longitude").required();
  static final Parameter<Double> BORESIGHT =
      Parameter.number("boresight_deg", "deg", 0, 360, "The bearing that the array faces")
          .required();
  static final Parameter<Double> MHZ =
      Parameter.number("radar_mhz", "MHz", 3, 55, "Radar frequency").orElse(12.35);
  static final Parameter<Integer> ANTENNAS =
      Parameter.integer("antennas", "", 2, 16, "Receiving antennas").orElse(16);
  static final Parameter<Double> SPACING =
      Parameter.number("spacing_m", "m", 0.5, 100, "Their spacing; 0.45 wavelengths when absent");
  static final Parameter<Integer> CHIRPS =
      Parameter.integer("chirps", "", 64, 8192, "Chirps in an acquisition").orElse(2048);
  static final Parameter<Double> CHIRP =
      Parameter.number("chirp_s", "s", 0.05, 2, "Chirp duration").orElse(0.26);
  static final Parameter<Integer> RANGES =
      Parameter.integer("ranges", "", 1, 512, "Range cells").orElse(16);
  static final Parameter<Double> RANGE_STEP =
      Parameter.number("range_step_km", "km", 0.05, 20, "Their size").orElse(1.5);
  static final Parameter<Double> SNR =
      Parameter.number(
              "snr_db",
              "dB",
              -40,
              100,
              "One antenna's echo over its noise in the first range cell, across the whole band")
          .orElse(30.0);
  static final Parameter<Double> LOSS =
      Parameter.number("loss_db_per_km", "dB/km", 0, 5, "How fast the echo fades with range")
          .orElse(0.35);
  static final Parameter<Integer> DELAY =
      Parameter.integer(
              "delay_minutes", "min", 0, 1440, "How long after the start it first records")
          .orElse(0);

  static final Parameter<List<Arguments>> LIST =
      Parameter.entries(
              "stations",
              List.of(
                  ID,
                  LAT,
                  LON,
                  BORESIGHT,
                  MHZ,
                  ANTENNAS,
                  SPACING,
                  CHIRPS,
                  CHIRP,
                  RANGES,
                  RANGE_STEP,
                  SNR,
                  LOSS,
                  DELAY),
              "The radars")
          .required();

  String id() {
    return keys.get(ID);
  }

  /** The radar, at the whole kilohertz that a header can state. */
  Radar radar() {
    return new Radar(Math.rint(keys.get(MHZ) * 1000) * 1000);
  }

  double boresightDeg() {
    return keys.get(BORESIGHT);
  }

  double spacingM() {
    return keys.find(SPACING).orElse(Math.rint(45 * radar().wavelengthM()) / 100);
  }

  /** The antennas, from left to right as seen from the land. */
  List<Antenna> antennas() {
    int count = keys.get(ANTENNAS);
    double along = Math.toRadians(boresightDeg() + 90);
    return IntStream.range(0, count)
        .mapToObj(
            n -> {
              double offsetM = (n - (count - 1) / 2.0) * spacingM();
              return new Antenna(n + 1, offsetM * Math.sin(along), offsetM * Math.cos(along));
            })
        .toList();
  }
}
