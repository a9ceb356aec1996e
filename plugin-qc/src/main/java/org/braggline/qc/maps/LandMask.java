package org.braggline.qc.maps;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Site;
import org.braggline.api.data.Position;
import org.braggline.api.io.InputException;
import org.braggline.api.io.TextFile;
import org.braggline.physics.Angles;
import org.jspecify.annotations.Nullable;

/** The polygons of a GeoJSON file, which are land. Their holes are water. */
final class LandMask {
  static final Parameter<Path> FILE =
      Parameter.file("land_mask", "A GeoJSON file whose polygons are land");

  private record Revision(Path file, long modified) {}

  private static final Map<Revision, LandMask> PARSED = new ConcurrentHashMap<>();

  private final List<Path2D> polygons = new ArrayList<>();
  private final List<Rectangle2D> bounds = new ArrayList<>();

  /** The site's mask; with none, nothing is land. */
  static LandMask of(Site site) {
    return site.settings()
        .find(FILE)
        .map(
            file ->
                PARSED.computeIfAbsent(
                    new Revision(file, file.toFile().lastModified()), revision -> read(file)))
        .orElseGet(LandMask::new);
  }

  boolean isLand(Position position) {
    double lonDeg = Angles.turnDeg(0, position.lonDeg());
    for (int n = 0; n < polygons.size(); n++) {
      // A polygon across the date line may count its longitudes on past 180°.
      for (int turn = -360; turn <= 360; turn += 360) {
        if (bounds.get(n).contains(lonDeg + turn, position.latDeg())
            && polygons.get(n).contains(lonDeg + turn, position.latDeg())) {
          return true;
        }
      }
    }
    return false;
  }

  private static LandMask read(Path file) {
    LandMask mask = new LandMask();
    try (BufferedReader text = TextFile.open(file);
        JsonParser json = new JsonFactory().createParser(text)) {
      if (json.nextToken() != null) {
        mask.collect(tree(json));
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          file,
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "is not valid JSON: " + e.getOriginalMessage().lines().findFirst().orElse(""));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (InputException e) {
      throw new InputException(file, e.getMessage());
    }
    if (mask.polygons.isEmpty()) {
      throw new InputException(
          file,
          "has no Polygon or MultiPolygon; a coastline of open lines does not say which side is"
              + " land");
    }
    return mask;
  }

  private static Object tree(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(tree(json));
      }
      return items;
    }
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      while (json.nextToken() != JsonToken.END_OBJECT) {
        String name = json.currentName().toLowerCase(Locale.ROOT);
        json.nextToken();
        fields.put(name, tree(json));
      }
      return fields;
    }
    return json.currentToken().isNumeric() ? (Object) json.getDoubleValue() : json.getText();
  }

  private void collect(Object node) {
    if (node instanceof Map<?, ?> object) {
      String type = String.valueOf(object.get("type"));
      if (type.equalsIgnoreCase("Polygon")) {
        addPolygon(object.get("coordinates"));
      } else if (type.equalsIgnoreCase("MultiPolygon")) {
        list(object.get("coordinates")).forEach(this::addPolygon);
      } else {
        object.values().forEach(this::collect);
      }
    } else if (node instanceof List<?> items) {
      items.forEach(this::collect);
    }
  }

  private void addPolygon(@Nullable Object rings) {
    Path2D polygon = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Object ring : list(rings)) {
      boolean first = true;
      double writtenDeg = 0;
      double lastDeg = 0;
      for (Object corner : list(ring)) {
        List<?> pair = list(corner);
        if (!(pair.size() >= 2
            && pair.get(0) instanceof Double lon
            && pair.get(1) instanceof Double lat
            && Math.abs(lon) <= 540
            && Math.abs(lat) <= 90)) {
          throw new InputException(
              "a polygon has the corner "
                  + InputException.quote(pair.toString())
                  + "; expected longitude and latitude in degrees");
        }
        // An edge takes the short way round, unless it spans the whole globe.
        lastDeg =
            lastDeg
                + (first || Math.abs(lon - writtenDeg) == 360
                    ? lon - writtenDeg
                    : Angles.turnDeg(writtenDeg, lon));
        writtenDeg = lon;
        if (first) {
          polygon.moveTo(lastDeg, lat);
        } else {
          polygon.lineTo(lastDeg, lat);
        }
        first = false;
      }
    }
    polygons.add(polygon);
    bounds.add(polygon.getBounds2D());
  }

  private static List<?> list(@Nullable Object node) {
    if (node instanceof List<?> items) {
      return items;
    }
    throw new InputException("a polygon's coordinates are not nested as GeoJSON asks");
  }
}
