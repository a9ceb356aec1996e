package org.braggline.api.config;

import java.util.List;
import java.util.Optional;

/**
 * The contents of the site file.
 *
 * @param settings the keys beside {@code stations}, which steps declare
 */
public record Site(List<Station> stations, Arguments settings) {
  /** No site file: everything at its default. */
  public static final Site NONE = new Site(List.of(), Arguments.DEFAULTS);

  public Site {
    stations = List.copyOf(stations);
  }

  /** The listed station with this id, in any letter case. */
  public Optional<Station> find(String id) {
    return stations.stream().filter(station -> station.id().equalsIgnoreCase(id)).findFirst();
  }

  /** The station with this id, with default settings if it is not listed. */
  public Station station(String id) {
    return find(id).orElseGet(() -> new Station(id, Arguments.DEFAULTS));
  }
}
