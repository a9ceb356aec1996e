package org.braggline.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Position;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.run.Tool;
import org.braggline.api.table.Archive;
import org.braggline.api.table.StoredTable;

/** Reads the rows of output folders. A damaged file is reported once, and left out. */
final class Results {
  static final Parameter<Instant> FROM =
      Parameter.time("from", "Use results from this time on (UTC)");
  static final Parameter<Instant> TO = Parameter.time("to", "Use results before this time (UTC)");
  static final Parameter<Integer> MAX_FLAG =
      Parameter.integer(
              "max_flag",
              "",
              1,
              4,
              "The worst flag to use: 2 leaves out suspect rows, 4 takes failed ones too")
          .orElse(3);

  private final Arguments options;
  private final Tool.Console console;
  private final Set<String> reported = new HashSet<>();

  /**
   * One row of a product.
   *
   * @param part which of a cell's wave systems it is, from 1
   * @param values by column; NaN where there is none
   */
  record Result(
      Instant time,
      String station,
      String step,
      String model,
      Cell cell,
      int part,
      int flag,
      Map<String, Double> values) {
    /** What is the same for two variants' rows of one cell and time. */
    List<Object> key() {
      return List.of(time, station.toLowerCase(Locale.ROOT), part, place());
    }

    /** The cell's name: its range and bearing, or else its position. */
    String place() {
      return Double.isNaN(cell.rangeKm())
          ? NumberText.show(cell.position().latDeg(), 5)
              + " "
              + NumberText.show(cell.position().lonDeg(), 5)
          : NumberText.show(cell.rangeKm(), 3)
              + " km "
              + NumberText.show(cell.bearingDeg(), 1)
              + " deg";
    }

    double value(String column) {
      return values.getOrDefault(column, Double.NaN);
    }

    boolean isOfOneStation() {
      return !station.contains("+");
    }
  }

  Results(Arguments options, Tool.Console console) {
    this.options = options;
    this.console = console;
  }

  /**
   * An output folder.
   *
   * @throws InputException if it is none
   */
  static Archive archive(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder, "is no folder; expected the --out of a run");
    }
    Archive archive = new Archive(folder);
    for (String product : Quantity.products()) {
      if (!archive.days(product).isEmpty()) {
        return archive;
      }
    }
    throw new InputException(folder, "holds no results; expected the --out of a run");
  }

  /** A product's files in the period asked for. */
  NavigableMap<Instant, List<Path>> files(Archive archive, String product) throws IOException {
    NavigableMap<Instant, List<Path>> files = archive.files(product, "csv");
    options.find(FROM).ifPresent(from -> files.headMap(from, false).clear());
    options.find(TO).ifPresent(to -> files.tailMap(to, true).clear());
    return files;
  }

  /** All rows of some files, whatever their flags. */
  List<Result> read(List<Path> files, String product) {
    List<String> columns =
        product.equals(PeakHeights.PRODUCT)
            ? PeakHeights.COLUMNS
            : Stream.concat(
                    Quantity.of(product).stream().map(Quantity::column),
                    Stream.of("bragg_ratio_db"))
                .toList();
    List<Result> results = new ArrayList<>();
    for (Path file : files) {
      try {
        results.addAll(
            StoredTable.read(file).rows().stream().map(row -> result(row, columns)).toList());
      } catch (InputException e) {
        if (reported.add(e.getMessage())) {
          console.tell("warning: skipped " + e.getMessage());
        }
      }
    }
    return results;
  }

  /** Whether a row's flag is good enough. */
  boolean isUsable(Result result) {
    return result.flag() <= options.get(MAX_FLAG);
  }

  /** How a command ends that has made something of the files. */
  Tool.Outcome outcome() {
    return reported.isEmpty() ? Tool.Outcome.DONE : Tool.Outcome.PARTLY_DONE;
  }

  private static Result result(StoredTable.Row row, List<String> columns) {
    Map<String, Double> values = new HashMap<>();
    columns.forEach(column -> values.put(column, row.number(column)));
    return new Result(
        row.time(),
        row.text("station"),
        row.text("step"),
        row.text("model"),
        new Cell(
            row.number("range_km"),
            row.number("bearing_deg"),
            new Position(row.number("lat"), row.number("lon")),
            Double.POSITIVE_INFINITY),
        Math.max(1, (int) row.number("partition")),
        (int) row.number("flag"),
        values);
  }
}
