package org.braggline.formats.netcdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.braggline.api.table.Variable;
import org.braggline.api.table.Variable.Role;
import org.braggline.formats.PathLine;
import org.braggline.formats.Sheet;

/**
 * Any product as a list of rows, with a variable for each column as it is declared. Rows that have
 * positions are CF point data.
 */
final class PointTable {
  /** The dimension of the rows. */
  static final String OBS = "obs";

  private final ClassicFile file = new ClassicFile();
  private final Sheet sheet;
  private final List<Variable> columns;

  private PointTable(Sheet sheet) {
    this.sheet = sheet;
    columns = sheet.variables();
  }

  static ClassicFile of(Sheet sheet) {
    return new PointTable(sheet).build();
  }

  static ClassicFile.Variable addTime(
      ClassicFile file, List<String> over, IntToDoubleFunction epochSeconds) {
    return file.add("time", ValueType.DOUBLE, over, epochSeconds)
        .text("standard_name", "time")
        .text("units", "seconds since 1970-01-01T00:00:00Z")
        .text("calendar", "standard");
  }

  private ClassicFile build() {
    file.dimension(OBS, sheet.rows());
    file.global().text("featureType", sheet.hasPositions() ? "point" : "");
    addTime(
        file, List.of(OBS), numbers(block -> row -> block.result().time().toEpochMilli() / 1000.0));
    file.addTexts("station", OBS, texts(block -> row -> block.result().station()));
    for (Variable column : columns) {
      if (column.role() == Role.TEXT) {
        file.addTexts(column.name(), OBS, texts(block -> block.texts(column)))
            .describedAs(column)
            .text("coordinates", coordinates());
      } else {
        addNumbers(column);
      }
    }
    file.addTexts("step", OBS, texts(block -> row -> block.result().step()));
    List<PathLine> lines = PathLine.in(sheet);
    if (!lines.isEmpty()) {
      LineGeometry.add(file, lines);
    }
    return file;
  }

  private void addNumbers(Variable column) {
    ValueType type =
        isPosition(column)
            ? ValueType.DOUBLE
            : column.role() == Role.FLAG ? ValueType.BYTE : ValueType.FLOAT;
    ClassicFile.Variable variable =
        file.add(column.name(), type, List.of(OBS), numbers(block -> block.numbers(column)))
            .withGaps()
            .describedAs(column);
    if (!isCoordinate(column)) {
      variable.text("coordinates", coordinates());
    }
    if (column.isMain()) {
      variable.text(
          "ancillary_variables",
          names(
              other ->
                  other.role() == Role.FLAG
                      || (other.role() == Role.UNCERTAINTY
                          && other.subject().equals(column.name()))));
    }
  }

  private static boolean isPosition(Variable column) {
    return column.name().equals(Variable.LAT.name()) || column.name().equals(Variable.LON.name());
  }

  private static boolean isCoordinate(Variable column) {
    return column.role() == Role.COORDINATE || isPosition(column);
  }

  private String coordinates() {
    return ("time " + names(PointTable::isCoordinate)).strip();
  }

  private String names(Predicate<Variable> wanted) {
    return columns.stream().filter(wanted).map(Variable::name).collect(Collectors.joining(" "));
  }

  private IntToDoubleFunction numbers(Function<Sheet.Block, IntToDoubleFunction> column) {
    double[] values = new double[sheet.rows()];
    int at = 0;
    for (Sheet.Block block : sheet.blocks()) {
      IntToDoubleFunction own = column.apply(block);
      for (int row = 0; row < block.table().rows(); row++) {
        values[at++] = own.applyAsDouble(row);
      }
    }
    return n -> values[n];
  }

  private List<String> texts(Function<Sheet.Block, IntFunction<String>> column) {
    List<String> texts = new ArrayList<>(sheet.rows());
    for (Sheet.Block block : sheet.blocks()) {
      IntFunction<String> own = column.apply(block);
      for (int row = 0; row < block.table().rows(); row++) {
        texts.add(own.apply(row));
      }
    }
    return texts;
  }
}
