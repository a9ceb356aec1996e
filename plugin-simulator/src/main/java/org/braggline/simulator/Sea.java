package org.braggline.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Station;
import org.braggline.physics.WaveSpectrum;

/**
 * A sea that is the same everywhere: a current with a rotating tide, a wind sea, and any number of
 * swells.
 */
record Sea(Arguments keys, Instant start) {
  static final Parameter<Double> DEPTH = Station.DEPTH;
  static final Parameter<Double> EAST =
      Parameter.number("current.u_m_s", "m/s", -4, 4, "The steady current towards the east")
          .orElse(0.0);
  static final Parameter<Double> NORTH =
      Parameter.number("current.v_m_s", "m/s", -4, 4, "The steady current towards the north")
          .orElse(0.0);
  static final Parameter<Double> TIDE =
      Parameter.number(
              "current.tide_m_s",
              "m/s",
              0,
              4,
              "The speed of a tide that turns clockwise in 12.42 hours")
          .orElse(0.0);
  static final Parameter<Double> TIDE_TOWARDS =
      Parameter.number(
              "current.tide_towards_deg", "deg", 0, 360, "Where the tide flows at the start")
          .orElse(0.0);
  static final Parameter<Double> TURBULENCE =
      Parameter.number(
              "current.turbulence_m_s",
              "m/s",
              0,
              1,
              "The current's standard deviation within a cell, which broadens the echo")
          .orElse(0.03);
  static final Parameter<Double> WIND_SPEED =
      Parameter.number(
              "wind.speed_m_s",
              "m/s",
              2,
              30,
              "The wind at 10 m, which raises a fully developed sea")
          .orElse(6.0);
  static final Parameter<Double> WIND_FROM =
      Parameter.number("wind.from_deg", "deg", 0, 360, "Where the wind comes from").required();
  static final Parameter<Double> WIND_SPREADING =
      Parameter.number("wind.beta", "", 0.3, 5, "The wind sea's sech-squared spreading parameter")
          .orElse(1.14);

  static final Parameter<Double> HEIGHT =
      Parameter.number("hs_m", "m", 0, 15, "Significant height").required();
  static final Parameter<Double> FREQUENCY =
      Parameter.number("frequency_hz", "Hz", 0.04, 0.25, "Peak frequency").required();
  static final Parameter<Double> FROM =
      Parameter.number("from_deg", "deg", 0, 360, "Where it comes from").required();
  static final Parameter<Double> WIDTH =
      Parameter.number("width_hz", "Hz", 0.002, 0.05, "Standard deviation in frequency")
          .orElse(0.005);
  static final Parameter<Double> SPREAD =
      Parameter.number("spread_deg", "deg", 3, 60, "Standard deviation in direction").orElse(12.0);
  static final Parameter<List<Arguments>> SWELLS =
      Parameter.entries("swells", List.of(HEIGHT, FREQUENCY, FROM, WIDTH, SPREAD), "The swells")
          .orElse(List.of());

  static final List<Parameter<?>> KEYS =
      List.of(
          DEPTH,
          EAST,
          NORTH,
          TIDE,
          TIDE_TOWARDS,
          TURBULENCE,
          WIND_SPEED,
          WIND_FROM,
          WIND_SPREADING,
          SWELLS);

  private static final double TIDAL_PERIOD_S = 12.42 * 3600;

  double depthM() {
    return keys.find(DEPTH).orElse(Double.POSITIVE_INFINITY);
  }

  double eastMps(Instant time) {
    return keys.get(EAST) + keys.get(TIDE) * Math.sin(tideTowards(time));
  }

  double northMps(Instant time) {
    return keys.get(NORTH) + keys.get(TIDE) * Math.cos(tideTowards(time));
  }

  double towardsRadarMps(Instant time, double bearingDeg) {
    double bearing = Math.toRadians(bearingDeg);
    return -eastMps(time) * Math.sin(bearing) - northMps(time) * Math.cos(bearing);
  }

  double fastestMps() {
    return Math.hypot(keys.get(EAST), keys.get(NORTH)) + keys.get(TIDE);
  }

  /** The highest swell, which is the one that the four-peak schemes report. */
  Optional<Arguments> mainSwell() {
    return keys.get(SWELLS).stream().max(Comparator.comparingDouble(swell -> swell.get(HEIGHT)));
  }

  /** The wind sea and the swells together. */
  WaveSpectrum waves() {
    List<WaveSystem> systems = new ArrayList<>();
    systems.add(
        WaveSystem.windSea(keys.get(WIND_SPEED), keys.get(WIND_FROM), keys.get(WIND_SPREADING)));
    for (Arguments swell : keys.get(SWELLS)) {
      systems.add(
          WaveSystem.swell(
              swell.get(HEIGHT),
              swell.get(FREQUENCY),
              swell.get(WIDTH),
              swell.get(FROM),
              swell.get(SPREAD)));
    }
    return (frequencyHz, towardsDeg) -> {
      double sum = 0;
      for (WaveSystem system : systems) {
        sum += system.density(frequencyHz, towardsDeg);
      }
      return sum;
    };
  }

  private double tideTowards(Instant time) {
    return Math.toRadians(keys.get(TIDE_TOWARDS))
        + 2 * Math.PI * Duration.between(start, time).toSeconds() / TIDAL_PERIOD_S;
  }
}
