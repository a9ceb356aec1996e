package org.braggline.api.data;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;

/** The good vectors of a map and nothing else, small enough to keep a year of them in memory. */
public final class CurrentSample implements Field {
  private static final double UNITS_PER_DEG = 1e6;

  private final String station;
  private final Instant time;
  private final int[] places;
  private final float[] velocities;

  /** Keeps some vectors of a map. Positions are rounded to a millionth of a degree. */
  public CurrentSample(Currents map, Predicate<Currents.Total> kept) {
    station = map.station();
    time = map.time();
    List<Currents.Total> totals = map.cells().stream().filter(kept).toList();
    places = new int[2 * totals.size()];
    velocities = new float[places.length];
    for (int n = 0; n < totals.size(); n++) {
      places[2 * n] = (int) Math.round(totals.get(n).position().latDeg() * UNITS_PER_DEG);
      places[2 * n + 1] = (int) Math.round(totals.get(n).position().lonDeg() * UNITS_PER_DEG);
      velocities[2 * n] = (float) totals.get(n).eastMps().value();
      velocities[2 * n + 1] = (float) totals.get(n).northMps().value();
    }
  }

  @Override
  public String station() {
    return station;
  }

  @Override
  public Instant time() {
    return time;
  }

  public int size() {
    return places.length / 2;
  }

  public Position position(int n) {
    return new Position(places[2 * n] / UNITS_PER_DEG, places[2 * n + 1] / UNITS_PER_DEG);
  }

  public double eastMps(int n) {
    return velocities[2 * n];
  }

  public double northMps(int n) {
    return velocities[2 * n + 1];
  }
}
