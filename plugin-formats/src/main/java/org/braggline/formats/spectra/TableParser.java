package org.braggline.formats.spectra;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Position;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.api.io.InputException;
import org.braggline.api.io.TextFile;
import org.braggline.formats.CellSpelling;
import org.braggline.formats.CsvRows;
import org.braggline.physics.Angles;

/** Reads all the spectra of a table. A cell without a depth is given an infinite one. */
final class TableParser {
  private static final int MOST_TITLE_LINES = 200;

  private record Moment(String station, Instant time) {}

  private record Place(double rangeKm, double bearingDeg) {}

  private record Growing(long line, Cell cell, OptionalDouble averages, BinList bins) {}

  private record Group(Observation observation, Map<Place, Growing> cells) {}

  private final Path file;
  private final Map<String, Instant> times = new HashMap<>();
  private final Map<Moment, Group> groups = new LinkedHashMap<>();

  private TableParser(Path file) {
    this.file = file;
  }

  /**
   * The spectra, by station and time.
   *
   * @throws InputException at the first row that is wrong
   */
  static List<Spectra> read(Path file) throws IOException {
    try (BufferedReader text = TextFile.open(file)) {
      for (int line = 1; line <= MOST_TITLE_LINES; line++) {
        Optional<TableHeader> header =
            TableHeader.of(Objects.requireNonNullElse(text.readLine(), ""));
        if (header.isPresent()) {
          return new TableParser(file).rows(header.get(), line);
        }
      }
    }
    throw new InputException(file, "has no header row with doppler_hz");
  }

  private List<Spectra> rows(TableHeader header, int headerLine) throws IOException {
    Map<TableColumn, Integer> places;
    try {
      places = header.places();
    } catch (InputException e) {
      throw new InputException(file, headerLine, e.getMessage());
    }
    int needed =
        places.entrySet().stream()
                .filter(
                    place ->
                        place.getKey() != TableColumn.DEPTH_M
                            && place.getKey() != TableColumn.AVERAGES)
                .mapToInt(Map.Entry::getValue)
                .max()
                .orElseThrow()
            + 1;
    CellSpelling spelling = new CellSpelling(file, header.separator(), headerLine);
    CsvRows.read(
        file,
        header.separator(),
        headerLine,
        (fields, line) -> {
          TableRow row = new TableRow(fields, places, spelling);
          if (!row.isFiller() && !(groups.isEmpty() && row.holdsUnits())) {
            CsvRows.checkWidth(fields, needed, header.headings().size());
            add(row, line);
          }
        });
    if (groups.isEmpty()) {
      throw new InputException(file, "has a header but no rows");
    }
    return groups.values().stream()
        .map(
            group ->
                new Spectra(
                    group.observation(),
                    group.cells().values().stream().map(this::finish).toList()))
        .toList();
  }

  private void add(TableRow row, long line) {
    // macOS may store an accent apart from its letter.
    String station = Normalizer.normalize(row.required(TableColumn.STATION), Normalizer.Form.NFC);
    Instant time = times.computeIfAbsent(row.required(TableColumn.TIME), row.spelling()::time);
    double radarHz = row.number(TableColumn.RADAR_MHZ, 1, 300) * 1e6;
    Group group =
        groups.computeIfAbsent(
            new Moment(station.toLowerCase(Locale.ROOT), time),
            moment -> new Group(new Observation(station, time, radarHz), new LinkedHashMap<>()));
    if (group.observation().radarHz() != radarHz) {
      throw new InputException(
          "radar_mhz differs from earlier rows of this station and time; give each frequency a"
              + " station id of its own");
    }
    Place place =
        new Place(
            row.number(TableColumn.RANGE_KM, 0, 5000),
            row.number(TableColumn.BEARING_DEG, -360, 360));
    Growing spectrum =
        group
            .cells()
            .computeIfAbsent(
                place,
                key ->
                    new Growing(
                        line,
                        cell(row, place),
                        row.optional(TableColumn.AVERAGES, 1, 1e6),
                        new BinList()));
    spectrum.bins().add(row.number(TableColumn.DOPPLER_HZ, -1000, 1000), row.power());
  }

  private static Cell cell(TableRow row, Place place) {

    Position position =
        new Position(row.number(TableColumn.LAT, -90, 90), row.number(TableColumn.LON, -180, 360));
    return new Cell(
        place.rangeKm(),
        Angles.bearingDeg(place.bearingDeg()),
        position,
        row.optional(TableColumn.DEPTH_M, 0.1, 12_000).orElse(Double.POSITIVE_INFINITY));
  }

  private Spectrum finish(Growing spectrum) {
    try {
      return spectrum.bins().toSpectrum(spectrum.cell(), spectrum.averages());
    } catch (InputException e) {
      throw new InputException(
          file, spectrum.line(), "the spectrum that starts here " + e.getMessage());
    }
  }
}
