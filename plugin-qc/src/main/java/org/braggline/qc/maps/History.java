package org.braggline.qc.maps;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.data.Field;
import org.braggline.api.data.Position;
import org.braggline.api.step.Windows;
import org.braggline.physics.Angles;

/**
 * The maps just before one, to compare a cell with its earlier values. A map that is missing,
 * unreadable or empty is simply not among them.
 *
 * @param <C> a cell
 */
final class History<C> {
  static final Parameter<Double> HOURS =
      Parameter.number("history_hours", "h", 0, 48, "How far back the temporal tests look")
          .orElse(3.0);

  private static final double UNITS_PER_DEG = 1e4;

  private final Function<C, Position> position;
  private final List<Earlier> newestFirst = new ArrayList<>();

  /** One earlier map. */
  final class Earlier {
    private final double hoursAgo;
    private final List<C> cells;
    private final Map<Long, C> byPlace = new HashMap<>();

    private Earlier(double hoursAgo, List<C> cells) {
      this.hoursAgo = hoursAgo;
      this.cells = cells;
    }

    double hoursAgo() {
      return hoursAgo;
    }

    /** The cell at the same place as another. */
    Optional<C> same(C cell) {
      if (byPlace.isEmpty()) {
        cells.forEach(own -> byPlace.put(key(own), own));
      }
      return Optional.ofNullable(byPlace.get(key(cell)));
    }
  }

  <F extends Field> History(
      Instant now, List<F> maps, Function<F, List<C>> cells, Function<C, Position> position) {
    this.position = position;
    for (F map : maps) {
      if (map.time().isBefore(now) && !cells.apply(map).isEmpty()) {
        newestFirst.add(
            0,
            new Earlier(Duration.between(map.time(), now).toSeconds() / 3600.0, cells.apply(map)));
      }
    }
  }

  static Windows windows(Arguments arguments) {
    return new Windows.Around(
        Duration.ofSeconds(Math.round(3600 * arguments.get(HOURS))), Duration.ZERO);
  }

  /** The map before, or so many more before that. */
  Optional<Earlier> back(int skipped) {
    return newestFirst.stream().skip(skipped).findFirst();
  }

  Optional<Earlier> nearestAnHourAgo() {
    return newestFirst.stream().min(Comparator.comparingDouble(map -> Math.abs(map.hoursAgo - 1)));
  }

  /** How much each cell differs from the same one in an earlier map; NaN where that has none. */
  ToDoubleFunction<C> change(Optional<Earlier> earlier, ToDoubleBiFunction<C, C> difference) {
    return cell ->
        earlier
            .flatMap(map -> map.same(cell))
            .map(before -> difference.applyAsDouble(cell, before))
            .orElse(Double.NaN);
  }

  private long key(C cell) {
    Position at = position.apply(cell);
    return Math.round(at.latDeg() * UNITS_PER_DEG) * 10_000_019
        + Math.round(Angles.bearingDeg(at.lonDeg()) * UNITS_PER_DEG);
  }
}
