package org.braggline.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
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

  /** The things in a cube, with the three coordinates of each in turn. */
  private static final class Cube<T> {
    final List<T> items = new ArrayList<>();
    double[] places = new double[12];

    void add(T item, double[] at) {
      if (3 * items.size() == places.length) {
        places = Arrays.copyOf(places, 2 * places.length);
      }
      System.arraycopy(at, 0, places, 3 * items.size(), 3);
      items.add(item);
    }

    void addNear(double[] at, double radiusKm, ObjDoubleConsumer<T> found) {
      for (int first = 0; first < items.size(); first += Long.SIZE) {
        // Which of them are near is a matter of chance, so they are marked without a branch.
        long near = 0;
        for (int n = Math.min(items.size(), first + Long.SIZE) - 1; n >= first; n--) {
          near = 2 * near + (squaredKm(n, at) <= radiusKm * radiusKm ? 1 : 0);
        }
        for (; near != 0; near &= near - 1) {
          int n = first + Long.numberOfTrailingZeros(near);
          found.accept(items.get(n), Math.sqrt(squaredKm(n, at)));
        }
      }
    }

    private double squaredKm(int n, double[] at) {
      return square(places[3 * n] - at[0])
          + square(places[3 * n + 1] - at[1])
          + square(places[3 * n + 2] - at[2]);
    }
  }

  private final double radiusKm;
  private final Map<Long, Cube<T>> cubes = new HashMap<>();

  /** Indexes things for searches of one radius. */
  public PointIndex(Collection<T> items, Function<T, Position> position, double radiusKm) {
    this.radiusKm = radiusKm;
    for (T item : items) {
      double[] at = inSpace(position.apply(item));
      cubes
          .computeIfAbsent(key(cube(at[0]), cube(at[1]), cube(at[2])), key -> new Cube<>())
          .add(item, at);
    }
  }

  /** All within the radius, in an order that depends only on the things. */
  public List<Near<T>> around(Position centre) {
    List<Near<T>> found = new ArrayList<>();
    forEachAround(centre, (item, km) -> found.add(new Near<>(item, km)));
    return found;
  }

  /** Passes them on in that order, each with its distance. */
  public void forEachAround(Position centre, ObjDoubleConsumer<T> found) {
    double[] at = inSpace(centre);
    long[] low = {cube(at[0] - radiusKm), cube(at[1] - radiusKm), cube(at[2] - radiusKm)};
    long[] high = {cube(at[0] + radiusKm), cube(at[1] + radiusKm), cube(at[2] + radiusKm)};
    for (long x = low[0]; x <= high[0]; x++) {
      for (long y = low[1]; y <= high[1]; y++) {
        for (long z = low[2]; z <= high[2]; z++) {
          Cube<T> cube = cubes.get(key(x, y, z));
          if (cube != null) {
            cube.addNear(at, radiusKm, found);
          }
        }
      }
    }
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
    double sin = Math.sin(lat);
    double normalKm = EQUATOR_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * square(sin));
    double fromAxisKm = normalKm * Math.cos(lat);
    return new double[] {
      fromAxisKm * Math.cos(lon),
      fromAxisKm * Math.sin(lon),
      normalKm * (1 - ECCENTRICITY_SQUARED) * sin
    };
  }
}
