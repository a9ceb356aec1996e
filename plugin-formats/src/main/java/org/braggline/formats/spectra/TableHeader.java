package org.braggline.formats.spectra;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.braggline.api.io.InputException;
import org.braggline.api.io.Spelling;

/** The header row of a Doppler spectrum table, and the separator that it shows. */
record TableHeader(char separator, List<String> headings) {
  private static final String SEPARATORS = ",;\t|";
  private static final int FEWEST_KNOWN = 3;

  /** The columns that no other kind of table has. */
  private static final List<TableColumn> TELLING =
      List.of(TableColumn.DOPPLER_HZ, TableColumn.RADAR_MHZ);

  /** The header, if the line is one. It may still lack columns. */
  static Optional<TableHeader> of(String line) {
    // Every file of an archive is asked, and a binary one may start with a line of text.
    if (!TableColumn.anyMayStandIn(line, TELLING)) {
      return Optional.empty();
    }
    return SEPARATORS
        .chars()
        .filter(separator -> line.indexOf(separator) >= 0)
        .mapToObj(separator -> new TableHeader((char) separator, split(line, (char) separator)))
        .filter(header -> header.known().size() >= FEWEST_KNOWN)
        .filter(header -> header.known().stream().anyMatch(TELLING::contains))
        .findFirst();
  }

  /**
   * The place of each column.
   *
   * @throws InputException if one is missing or stands twice
   */
  Map<TableColumn, Integer> places() {
    Map<TableColumn, Integer> places = new EnumMap<>(TableColumn.class);
    for (int place = 0; place < headings.size(); place++) {
      Optional<TableColumn> column = TableColumn.of(headings.get(place));
      if (column.isPresent() && places.put(column.get(), place) != null) {
        throw new InputException("the column '" + column.get().heading() + "' stands twice");
      }
    }
    List<TableColumn> missing = new ArrayList<>(TableColumn.REQUIRED);
    if (!places.containsKey(TableColumn.POWER)) {
      missing.add(TableColumn.POWER_DB);
    }
    missing.removeAll(places.keySet());
    if (!missing.isEmpty()) {
      List<String> unknown =
          headings.stream()
              .filter(heading -> !heading.isBlank() && TableColumn.of(heading).isEmpty())
              .toList();
      throw new InputException(
          "the header lacks "
              + missing.stream()
                  .map(column -> "'" + column.heading() + "'")
                  .collect(Collectors.joining(", "))
              + Spelling.nearest(missing.get(0).heading(), unknown)
                  .map(near -> "; its nearest unknown column is " + InputException.quote(near))
                  .orElse(""));
    }
    return places;
  }

  private List<TableColumn> known() {
    return headings.stream().flatMap(heading -> TableColumn.of(heading).stream()).toList();
  }

  private static List<String> split(String line, char separator) {
    return List.of(
        line.split(
            Pattern.quote(String.valueOf(separator)) + "(?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+)*+$)", -1));
  }
}
