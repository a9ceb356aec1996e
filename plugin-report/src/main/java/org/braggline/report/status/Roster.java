package org.braggline.report.status;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.braggline.api.io.InputException;
import org.braggline.api.io.Output;
import org.braggline.api.run.StrayTimes;
import org.braggline.results.Json;
import org.braggline.results.Layout;
import org.braggline.results.ResultFile;
import org.braggline.results.ResultFolder;
import org.braggline.results.StationIds;

/**
 * The stations that an output folder has known, each with its last few times. A watch stores it, so
 * that a silent station stays known when its files and even its results have been archived.
 */
final class Roster {
  private static final int FORMAT_VERSION = 1;

  /** So many days with results are looked at, which shows the rhythm of a daily station too. */
  private static final int RECENT_DAYS = 3;

  private final NavigableMap<String, StationHistory> stations =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The recent days that need not be listed again, each with the time of its last change. */
  private Set<List<Object>> noted = Set.of();

  /** The ids that the site file listed in the last record that this object has been given. */
  private List<String> lastListed = List.of();

  /** The form of its file. */
  record Stored(int formatVersion, List<StationHistory> stations) {
    Stored {
      stations = List.copyOf(stations);
    }
  }

  /** The one that a watch has stored, unless that is missing or damaged. */
  static Optional<Roster> storedIn(ResultFolder folder) {
    try {
      return folder
          .within(Layout.STATIONS)
          .map(file -> Json.read(file, Stored.class))
          .filter(stored -> stored.formatVersion() == FORMAT_VERSION)
          .map(stored -> of(stored.stations()));
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  /** The one that the names of all of a folder's results give. */
  static Roster ofAllResults(ResultFolder folder, AllResults all, Instant now) throws IOException {
    Roster roster = new Roster();
    for (String product : folder.productNames()) {
      List<LocalDate> days = folder.days(product);
      // The older times of a station whose history is full are then turned down at a glance.
      for (int n = days.size() - 1; n >= 0; n--) {
        roster.noteFiles(
            all.files(folder, product, days.get(n)),
            changed(folder, product, days.get(n), now),
            now);
      }
    }
    return roster;
  }

  private static Roster of(Collection<StationHistory> stations) {
    Roster roster = new Roster();
    stations.forEach(station -> roster.stations.put(station.id(), station));
    return roster;
  }

  Roster copy() {
    return of(stations.values());
  }

  /** By their ids. */
  List<StationHistory> stations() {
    return List.copyOf(stations.values());
  }

  void store(ResultFolder folder, Output output) throws IOException {
    Json.keep(new Stored(FORMAT_VERSION, stations()), folder.path(), Layout.STATIONS, output);
  }

  /** Notes the results of the last days up to now, and of those up to some other times. */
  void noteRecentResults(ResultFolder folder, Collection<Instant> others, Instant now)
      throws IOException {
    Set<LocalDate> ends = new TreeSet<>(Set.of(dayOf(now).plusDays(1)));
    others.stream()
        .filter(time -> StrayTimes.isPossible(time, now))
        .forEach(time -> ends.add(dayOf(time)));
    Set<List<Object>> settled = new HashSet<>();
    for (String product : folder.productNames()) {
      Set<LocalDate> days = new TreeSet<>();
      for (LocalDate end : ends) {
        days.addAll(folder.lastDays(product, end, RECENT_DAYS));
      }
      for (LocalDate day : days) {
        FileTime changed = changed(folder, product, day, now);
        List<Object> listing = List.of(product, day, changed);
        if (!noted.contains(listing)) {
          noteFiles(folder.files(product, day), changed, now);
        }
        if (ResultFolder.isSettled(changed, now)) {
          settled.add(listing);
        }
      }
    }
    noted = settled;
  }

  /**
   * Notes what a run's record says.
   *
   * @param listed the ids in its site file
   * @param latest the time of each station's newest acquisition
   * @param at when the record was made
   */
  void noteRecord(List<String> listed, Map<String, Instant> latest, Instant at) {
    latest.forEach(
        (name, time) -> {
          for (String id : StationIds.in(name)) {
            StationHistory station = named(id, at);
            stations.put(
                id, StrayTimes.isPossible(time, at) ? station.withAcquisition(time, at) : station);
          }
        });
    // Only an edit under a running watch retires a station. After a restart, its own site file may
    // be missing just because its recordings have been archived.
    if (!listed.isEmpty()) {
      lastListed.forEach(id -> stations.computeIfPresent(id, (key, own) -> own.asStruckOff()));
    }
    lastListed = listed;
    listed.forEach(id -> stations.put(id, named(id, at).asListed()));
    // An id that was only ever in the site file leaves with its entry, which may have been a typo.
    stations
        .values()
        .removeIf(
            station ->
                station.isBlank()
                    && station.listed()
                    && listed.stream().noneMatch(station.id()::equalsIgnoreCase));
  }

  static LocalDate dayOf(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }

  private static FileTime changed(ResultFolder folder, String product, LocalDate day, Instant now)
      throws IOException {
    try {
      return folder.changed(product, day);
    } catch (NoSuchFileException archivedMeanwhile) {
      return FileTime.from(now);
    }
  }

  private void noteFiles(List<ResultFile> files, FileTime changed, Instant now) {
    Instant heard = changed.toInstant().isAfter(now) ? now : changed.toInstant();
    Map<String, List<String>> ids = new HashMap<>();
    for (ResultFile file : files) {
      for (String id : ids.computeIfAbsent(file.series(), series -> file.stations())) {
        StationHistory known = named(id, heard);
        if (known.lacksResult(file.time()) && StrayTimes.isPossible(file.time(), now)) {
          stations.put(id, known.withResult(file.time(), heard));
        }
      }
    }
  }

  private StationHistory named(String id, Instant at) {
    StationHistory known = stations.get(id);
    return known == null ? StationHistory.blank(id, at) : known;
  }
}
