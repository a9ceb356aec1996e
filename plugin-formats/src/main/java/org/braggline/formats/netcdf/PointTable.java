package org.braggline.formats.netcdf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.braggline.api.table.Column;
import org.braggline.formats.Sheet;

/**
 * Any product as CF point data: a variable for each column, with the unit that its name ends in.
 */
final class PointTable {
  private static final List<String> OBS = List.of("obs");

  /** Longer endings come first. */
  private static final List<List<String>> UNITS =
      List.of(
          List.of("_m_s", "m s-1"),
          List.of("_per_s", "s-1"),
          List.of("_km", "km"),
          List.of("_deg", "degree"),
          List.of("_hz", "Hz"),
          List.of("_db", "dB"),
          List.of("_m", "m"),
          List.of("_s", "s"),
          List.of("_h", "h"));

  private static final Map<String, String> STANDARD_NAMES =
      Map.of(
          "wind from_deg",
          "wind_from_direction",
          "swell from_deg",
          "sea_surface_swell_wave_from_direction",
          "waves hs_m",
          "sea_surface_wave_significant_height",
          "waves mean_period_s",
          "sea_surface_wave_mean_period_from_variance_spectral_density_first_frequency_moment",
          "swell hs_m",
          "sea_surface_swell_wave_significant_height",
          "radials-short velocity_m_s",
          "radial_sea_water_velocity_toward_instrument");

  private PointTable() {}

  static ClassicFile of(Sheet sheet) {
    ClassicFile file = new ClassicFile();
    file.dimension("obs", sheet.rows());
    boolean placed = sheet.names().containsAll(List.of("lat", "lon"));
    file.global().text("featureType", placed ? "point" : "");
    double[] times = numbers(sheet, block -> row -> block.result().time().toEpochMilli() / 1000.0);
    addTime(file, OBS, n -> times[n]);
    file.addTexts("station", "obs", texts(sheet, block -> row -> block.result().station()));
    for (String name : sheet.names()) {
      if (sheet.blocks().stream()
          .anyMatch(block -> block.column(name).orElse(null) instanceof Column.Texts)) {
        file.addTexts(
            name,
            "obs",
            texts(
                sheet,
                block ->
                    block.column(name).orElse(null) instanceof Column.Texts texts
                        ? texts.values()
                        : row -> ""));
      } else {
        addNumbers(file, sheet, name, placed);
      }
    }
    file.addTexts("step", "obs", texts(sheet, block -> row -> block.result().step()));
    return file;
  }

  static void addTime(ClassicFile file, List<String> over, IntToDoubleFunction epochSeconds) {
    file.add("time", ValueType.DOUBLE, over, epochSeconds)
        .text(
            "standard_name",
            "time",
            "units",
            "seconds since 1970-01-01T00:00:00Z",
            "calendar",
            "standard");
  }

  static void qartod(ClassicFile.Variable flag) {
    flag.numbers("flag_values", ValueType.BYTE, 1, 2, 3, 4)
        .text("flag_meanings", "pass not_evaluated suspect fail");
  }

  private static void addNumbers(ClassicFile file, Sheet sheet, String name, boolean placed) {
    double[] values =
        numbers(
            sheet,
            block ->
                block.column(name).orElse(null) instanceof Column.Numbers numbers
                    ? numbers.values()
                    : row -> Double.NaN);
    boolean position = name.equals("lat") || name.equals("lon");
    ClassicFile.Variable variable =
        file.add(
                name,
                position
                    ? ValueType.DOUBLE
                    : name.equals("flag") ? ValueType.BYTE : ValueType.FLOAT,
                OBS,
                n -> values[n])
            .withGaps();
    if (position) {
      variable.text(
          "standard_name",
          name.equals("lat") ? "latitude" : "longitude",
          "units",
          name.equals("lat") ? "degree_north" : "degree_east");
      return;
    }
    Optional<List<String>> unit =
        UNITS.stream().filter(ending -> name.endsWith(ending.get(0))).findFirst();
    variable.text(
        "long_name",
        name.substring(0, name.length() - unit.map(ending -> ending.get(0).length()).orElse(0))
            .replace('_', ' '),
        "units",
        unit.map(ending -> ending.get(1)).orElse("1"),
        "standard_name",
        STANDARD_NAMES.getOrDefault(sheet.product() + " " + name, ""),
        "coordinates",
        placed ? "time lat lon" : "time");
    if (name.equals("flag")) {
      qartod(variable);
    }
  }

  private static double[] numbers(Sheet sheet, Function<Sheet.Block, IntToDoubleFunction> column) {
    double[] values = new double[sheet.rows()];
    int at = 0;
    for (Sheet.Block block : sheet.blocks()) {
      IntToDoubleFunction own = column.apply(block);
      for (int row = 0; row < block.table().rows(); row++) {
        values[at++] = own.applyAsDouble(row);
      }
    }
    return values;
  }

  private static List<String> texts(
      Sheet sheet, Function<Sheet.Block, IntFunction<String>> column) {
    return sheet.blocks().stream()
        .flatMap(block -> IntStream.range(0, block.table().rows()).mapToObj(column.apply(block)))
        .toList();
  }
}
