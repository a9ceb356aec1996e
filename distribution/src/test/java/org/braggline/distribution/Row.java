package org.braggline.distribution;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A row of a product, read as a user's script would read it. */
record Row(Map<String, String> cells) {
  static List<Row> of(Path out, String product) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String text : files(out.resolve(product)).values()) {
      try (CsvReader<NamedCsvRecord> csv =
          CsvReader.builder().ignoreDifferentFieldCount(false).ofNamedCsvRecord(text)) {
        csv.forEach(record -> rows.add(new Row(record.getFieldsAsMap())));
      }
    }
    return rows;
  }

  /**
   * The text of every CSV file below a folder, by its relative path. A running watch renames and
   * removes files while they are listed, and one that has gone counts as absent.
   */
  static Map<Path, String> files(Path folder) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    Files.walkFileTree(
        folder,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            try {
              if (file.toString().endsWith(".csv")) {
                files.put(folder.relativize(file), Files.readString(file));
              }
              return FileVisitResult.CONTINUE;
            } catch (IOException e) {
              return visitFileFailed(file, e);
            }
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (failure instanceof NoSuchFileException) {
              return FileVisitResult.CONTINUE;
            }
            throw failure;
          }
        });
    return files;
  }

  String text(String column) {
    return Objects.requireNonNull(cells.get(column), column);
  }

  double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  boolean is(String column, String value) {
    return text(column).equals(value);
  }

  /** The station and the place. */
  String cell() {
    return text("station") + " " + text("range_km") + " " + text("bearing_deg");
  }
}
