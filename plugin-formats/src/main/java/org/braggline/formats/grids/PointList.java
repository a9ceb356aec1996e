package org.braggline.formats.grids;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.data.Position;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.TextFile;
import org.braggline.formats.spectra.SpectrumTable;
import org.osgi.service.component.annotations.Component;

/**
 * A CSV with columns for latitude and longitude. They need headings, as their order cannot be
 * guessed.
 */
@Component(service = FileKind.class)
public final class PointList extends GridFile {
  private record Header(int line, char separator, int lat, int lon, int width) {}

  @Override
  public String name() {
    return "table of points";
  }

  /** A spectrum table has positions too, but is a kind of its own. */
  @Override
  public boolean recognises(FileHead head) {
    return head.isText()
        && header(head.text()).isPresent()
        && !new SpectrumTable().recognises(head);
  }

  @Override
  public List<Position> points(Path file) throws IOException {
    String text = TextFile.read(file);
    Header header =
        header(text).orElseThrow(() -> new InputException(file, "has no header with lat and lon"));
    List<Position> points = new ArrayList<>();
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(header.separator())
            .ignoreDifferentFieldCount(true)
            .ofCsvRecord(text.lines().skip(header.line()).collect(Collectors.joining("\n")))) {
      for (CsvRecord row : csv) {
        long line = header.line() + row.getStartingLineNumber();
        if (row.getFields().stream().allMatch(field -> NumberText.trim(field).isEmpty())
            || row.getField(0).startsWith("#")
            || (points.isEmpty()
                && row.getFields().stream().noneMatch(field -> field.matches(".*\\d.*")))) {
          continue;
        }
        if (row.getFieldCount() <= Math.max(header.lat(), header.lon())
            || row.getFields().stream().skip(header.width()).anyMatch(field -> !field.isBlank())) {
          throw new InputException(
              file,
              line,
              "has " + row.getFieldCount() + " values where the header has " + header.width());
        }
        points.add(point(file, line, row.getField(header.lat()), row.getField(header.lon())));
      }
    } catch (CsvParseException e) {
      throw new InputException(file, "is not valid CSV; look for an unclosed quote");
    }
    return points;
  }

  private static Optional<Header> header(String text) {
    List<String> lines = text.lines().limit(50).toList();
    for (int n = 0; n < lines.size(); n++) {
      if (!lines.get(n).toLowerCase(Locale.ROOT).contains("lat")) {
        continue;
      }
      for (String separator : List.of(",", ";", "\t", "|")) {
        List<String> names =
            Stream.of(lines.get(n).split(Pattern.quote(separator), -1))
                .map(
                    name ->
                        name.toLowerCase(Locale.ROOT)
                            .replaceAll("[^a-z0-9]", "")
                            .replaceFirst("^(lat|lon)(itude|gitude|g)?(deg|degrees)?$", "$1"))
                .toList();
        // After a "!" they would be a comment on another format.
        if (names.containsAll(List.of("lat", "lon")) && !lines.get(n).contains("!")) {
          return Optional.of(
              new Header(
                  n + 1,
                  separator.charAt(0),
                  names.indexOf("lat"),
                  names.indexOf("lon"),
                  names.size()));
        }
      }
    }
    return Optional.empty();
  }
}
