package org.braggline.formats.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The columns of a Doppler spectrum table. */
enum TableColumn {
  TIME,
  STATION,
  RADAR_MHZ,
  RANGE_KM,
  BEARING_DEG,
  LAT,
  LON,
  DOPPLER_HZ,
  POWER_DB,
  POWER,
  DEPTH_M,
  AVERAGES;

  static final List<TableColumn> REQUIRED =
      List.of(TIME, STATION, RADAR_MHZ, RANGE_KM, BEARING_DEG, LAT, LON, DOPPLER_HZ);

  private static final Map<String, TableColumn> NAMES =
      Arrays.stream(values())
          .collect(Collectors.toUnmodifiableMap(column -> column.letters, column -> column));
  private static final Map<String, TableColumn> LONG_NAMES =
      Map.of("latitude", LAT, "longitude", LON);

  private final String letters = letters(name());

  /** The column that a heading means. Letter case, spaces and brackets do not matter. */
  static Optional<TableColumn> of(String heading) {
    String letters = letters(heading);
    return Optional.ofNullable(NAMES.getOrDefault(letters, LONG_NAMES.get(letters)));
  }

  /** Whether a line may hold one of some headings. It is far quicker than splitting the line. */
  static boolean anyMayStandIn(String line, List<TableColumn> columns) {
    String letters = letters(line);
    return columns.stream().anyMatch(column -> letters.contains(column.letters));
  }

  String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static String letters(String heading) {
    StringBuilder letters = new StringBuilder(heading.length());
    for (int at = 0; at < heading.length(); at++) {
      char letter = Character.toLowerCase(heading.charAt(at));
      if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
        letters.append(letter);
      }
    }
    return letters.toString();
  }
}
