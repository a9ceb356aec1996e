package org.braggline.physics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.braggline.api.data.Position;

/**
 * Finds things by their distance on the WGS84 ellipsoid. It sorts them into cubes in space, so the
 * date line and the poles are no special case. A chord falls short of its geodesic by 1 m in 100
 * km.
 *
 * @param <T> what is indexed
 */
public final class PointIndex<T> {
  private static final double EQUATOR_KM = 6378.137;
  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  /** Something that was found, and how far away it is. */
  public record Near<T>(T item, double km) {}

  private record Placed<T>(T item, double x, double y, double z) {}

  private final double radiusKm;
  private final Map<Long, List<Placed<T>>> cubes = new HashMap<>();

  /** Indexes things for searches of one radius. */
  public PointIndex(Collection<T> items, Function<T, Position> position, double radiusKm) {
    this.radiusKm = radiusKm;
    for (T item : items) {
      double[] at = inSpace(position.apply(item));
      cubes
          .computeIfAbsent(key(cube(at[0]), cube(at[1]), cube(at[2])), key -> new ArrayList<>())
          .add(new Placed<>(item, at[0], at[1], at[2]));
    }
  }

  /** All within the radius, in an order that depends only on the things. */
  public List<Near<T>> around(Position centre) {
    double[] at = inSpace(centre);
    List<Near<T>> found = new ArrayList<>();
    for (long x = cube(at[0] - radiusKm); x <= cube(at[0] + radiusKm); x++) {
      for (long y = cube(at[1] - radiusKm); y <= cube(at[1] + radiusKm); y++) {
        for (long z = cube(at[2] - radiusKm); z <= cube(at[2] + radiusKm); z++) {
          for (Placed<T> other : cubes.getOrDefault(key(x, y, z), List.of())) {
            double squared =
                square(other.x() - at[0]) + square(other.y() - at[1]) + square(other.z() - at[2]);
            if (squared <= radiusKm * radiusKm) {
              found.add(new Near<>(other.item(), Math.sqrt(squared)));
            }
          }
        }
      }
    }
    return found;
  }

  /** The nearest within the radius. */
  public Optional<T> nearest(Position centre) {
    return around(centre).stream().min(Comparator.comparingDouble(Near::km)).map(Near::item);
  }

  private long cube(double km) {
    return (long) Math.floor(km / (2 * radiusKm));
  }

  /** Distant cubes may share a key, which costs a little time and nothing else. */
  private static long key(long x, long y, long z) {
    return (x * 1_000_003 + y) * 1_000_033 + z;
  }

  private static double square(double value) {
    return value * value;
  }

  private static double[] inSpace(Position position) {
    double lat = Math.toRadians(position.latDeg());
    double lon = Math.toRadians(position.lonDeg());
    double normalKm = EQUATOR_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * square(Math.sin(lat)));
    return new double[] {
      normalKm * Math.cos(lat) * Math.cos(lon),
      normalKm * Math.cos(lat) * Math.sin(lon),
      normalKm * (1 - ECCENTRICITY_SQUARED) * Math.sin(lat)
    };
  }
}
