package org.braggline.runtime.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Site;
import org.braggline.api.config.Station;
import org.braggline.api.data.Position;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.InputException;
import org.braggline.api.step.Step;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Guard;
import org.braggline.runtime.osgi.Provided;
import org.braggline.runtime.yaml.Binder;
import org.braggline.runtime.yaml.Source;
import org.braggline.runtime.yaml.Yaml;
import org.braggline.runtime.yaml.YamlReader;

/** Reads site files. Their keys are those that the installed steps declare. */
public final class SiteFiles {
  private static final String STATIONS = "stations";

  private SiteFiles() {}

  /** Whether a file has the name by which a site file is found. Notepad adds ".txt" unseen. */
  public static boolean isSiteFile(Path file) {
    return Stream.of("site.yaml", "site.yml", "site.yaml.txt", "site.yml.txt")
        .anyMatch(String.valueOf(file.getFileName())::equalsIgnoreCase);
  }

  /**
   * Reads the files as one site. Stations kept in separate folders can each have their own.
   *
   * @throws InputException at the first mistake, or if two files disagree
   */
  public static Site read(List<Path> files, Catalog catalog) {
    List<Parameter<?>> stationKeys = new ArrayList<>(Station.COMMON_KEYS);
    List<Parameter<?>> siteKeys = new ArrayList<>(List.of(Site.GRID));
    for (Provided<Step> step : catalog.steps().values()) {
      stationKeys.addAll(step.service().info().stationKeys());
      siteKeys.addAll(step.service().info().siteKeys());
    }
    Parameter<List<Arguments>> list =
        Parameter.entries(STATIONS, stationKeys, "The stations").orElse(List.of());
    List<Parameter<?>> topKeys = Stream.concat(Stream.of(list), siteKeys.stream()).toList();

    Map<String, Station> stations = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Yaml.Entry> shared = new ArrayList<>();
    for (Path file : files) {
      Yaml.Mapping top = YamlReader.read(file).asMapping("a site with '" + STATIONS + "'");
      List<Arguments> entries = Binder.bind(top, topKeys, "site key").get(list);
      for (int n = 0; n < entries.size(); n++) {
        Station station = new Station(entries.get(n).get(Station.ID), entries.get(n));
        Station earlier = stations.putIfAbsent(station.id(), station);
        if (earlier != null && !earlier.equals(station)) {
          throw top.get(STATIONS)
              .orElseThrow()
              .asList()
              .get(n)
              .source()
              .error(
                  "station "
                      + InputException.quote(station.id())
                      + " is described twice"
                      + (files.size() > 1 ? " in " + files + "; choose one file with --site" : ""));
        }
      }
      for (Yaml.Entry entry : top.entries()) {
        if (!entry.key().equalsIgnoreCase(STATIONS)) {
          if (shared.stream().anyMatch(other -> other.key().equalsIgnoreCase(entry.key()))) {
            throw entry
                .source()
                .error(
                    "'"
                        + entry.key()
                        + "' stands in more than one of "
                        + files
                        + "; choose one file with --site");
          }
          shared.add(entry);
        }
      }
    }
    Arguments settings =
        Binder.bind(
            new Yaml.Mapping(shared, new Source("the site file", 0, Path.of(""))),
            siteKeys,
            "site key");
    return new Site(
        List.copyOf(stations.values()),
        settings,
        settings.find(Site.GRID).map(file -> grid(file, catalog)).orElse(List.of()));
  }

  private static List<Position> grid(Path file, Catalog catalog) {
    try {
      for (FileKind kind :
          new Kinds(catalog, Guard.USUAL, (who, where, fault) -> {})
              .examine(List.of(Map.entry(file, file)))
              .get(0)
              .kinds()) {
        List<Position> points = kind.points(file);
        if (points.size() > Site.MOST_GRID_POINTS) {
          throw new InputException(
              file, "a grid may have " + Site.MOST_GRID_POINTS + " points at most");
        }
        if (!points.isEmpty()) {
          return points.stream().distinct().toList();
        }
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    throw new InputException(
        file,
        "has no grid points; expected a CSV with the headings lat and lon, a CODAR grid, or a"
            + " totals file");
  }

  /** The files that a site refers to. */
  public static Stream<Path> namedIn(Site site) {
    return Stream.concat(
            Stream.of(site.settings()), site.stations().stream().map(Station::settings))
        .flatMap(keys -> keys.values().values().stream())
        .filter(Path.class::isInstance)
        .map(Path.class::cast);
  }
}
