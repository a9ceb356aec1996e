package org.braggline.report.period;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.braggline.api.data.Position;

/** The sums at each point of the maps that one step and model have made. */
final class SourceSums {
  /** Points that move from map to map would otherwise fill the memory. */
  static final int MOST_POINTS = 200_000;

  private static final double UNITS_PER_DEG = 1e6;
  private static final int PLACE_BYTES = 2 * Integer.BYTES + 2 * Float.BYTES;

  private final int vectors;
  private final Map<Place, PointSums> points = new HashMap<>();
  private long firstMillis = Long.MAX_VALUE;
  private long lastMillis = Long.MIN_VALUE;

  /** A position in millionths of a degree, ordered from south to north and then eastwards. */
  record Place(int lat, int lon) implements Comparable<Place> {
    static Place of(double latDeg, double lonDeg) {
      return new Place(
          (int) Math.round(latDeg * UNITS_PER_DEG), (int) Math.round(lonDeg * UNITS_PER_DEG));
    }

    Position position() {
      return new Position(lat / UNITS_PER_DEG, lon / UNITS_PER_DEG);
    }

    @Override
    public int compareTo(Place other) {
      return lat == other.lat ? Integer.compare(lon, other.lon) : Integer.compare(lat, other.lat);
    }
  }

  SourceSums(int vectors) {
    this.vectors = vectors;
  }

  /** The sums at a place, which are kept only while there is room. */
  PointSums at(Place place, float rangeKm, float bearingDeg) {
    PointSums point = points.get(place);
    if (point == null) {
      point = new PointSums(rangeKm, bearingDeg, vectors);
      if (!isFull()) {
        points.put(place, point);
      }
    }
    return point;
  }

  /** Widens the period to hold a time. */
  void cover(long millis) {
    firstMillis = Math.min(firstMillis, millis);
    lastMillis = Math.max(lastMillis, millis);
  }

  boolean covers(long millis) {
    return millis >= firstMillis && millis <= lastMillis;
  }

  boolean isFull() {
    return points.size() > MOST_POINTS;
  }

  /** In the order of their places. */
  List<Map.Entry<Place, PointSums>> points() {
    return List.copyOf(new TreeMap<>(points).entrySet());
  }

  void writeTo(DataOutputStream out) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(points.size() * (PLACE_BYTES + PointSums.bytes(vectors)));
    points.forEach(
        (place, point) -> {
          bytes.putInt(place.lat()).putInt(place.lon());
          point.writeTo(bytes.putFloat(point.rangeKm).putFloat(point.bearingDeg));
        });
    out.writeLong(firstMillis);
    out.writeLong(lastMillis);
    out.writeInt(bytes.capacity());
    out.write(bytes.array());
  }

  /** Adds what {@link #writeTo} has written. */
  void addFrom(DataInputStream in) throws IOException {
    cover(in.readLong());
    cover(in.readLong());
    ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(in.readInt()));
    while (bytes.hasRemaining()) {
      at(new Place(bytes.getInt(), bytes.getInt()), bytes.getFloat(), bytes.getFloat())
          .addFrom(bytes);
    }
  }
}
