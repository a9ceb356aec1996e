package org.braggline.api.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An output folder, to read results from. Each product has a folder for each day. */
public record Archive(Path folder) {
  private static final Pattern DAY = Pattern.compile("(\\d{4})/(\\d\\d)/(\\d\\d)");
  private static final Pattern STAMP =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d(?:\\.\\d+)?)Z_.*");

  /** The days on which a product has files, in order. */
  public List<LocalDate> days(String product) throws IOException {
    Path top = folder.resolve(product);
    List<Path> level = List.of(top);
    for (int depth = 0; depth < 3; depth++) {
      List<Path> below = new ArrayList<>();
      for (Path above : level) {
        below.addAll(entries(above));
      }
      level = below;
    }
    List<LocalDate> days = new ArrayList<>();
    for (Path path : level) {
      Matcher day = DAY.matcher(top.relativize(path).toString().replace('\\', '/'));
      try {
        if (day.matches()) {
          days.add(LocalDate.parse(day.replaceFirst("$1-$2-$3")));
        }
      } catch (DateTimeException notADay) {
        // A folder of the user's own.
      }
    }
    return days;
  }

  /** A product's files of one day that have an extension, by their time. */
  public NavigableMap<Instant, List<Path>> files(String product, LocalDate day, String extension)
      throws IOException {
    NavigableMap<Instant, List<Path>> files = new TreeMap<>();
    for (Path file : entries(folder.resolve(product).resolve(day.toString().replace('-', '/')))) {
      String name = String.valueOf(file.getFileName());
      Matcher stamp = STAMP.matcher(name);
      try {
        if (name.endsWith("." + extension) && stamp.matches()) {
          files
              .computeIfAbsent(
                  Instant.parse(stamp.replaceFirst("$1-$2-$3T$4:$5:$6Z")),
                  time -> new ArrayList<>())
              .add(file);
        }
      } catch (DateTimeException notATime) {
        // A file of the user's own.
      }
    }
    return files;
  }

  /** All of a product's files that have an extension, by their time. */
  public NavigableMap<Instant, List<Path>> files(String product, String extension)
      throws IOException {
    NavigableMap<Instant, List<Path>> files = new TreeMap<>();
    for (LocalDate day : days(product)) {
      files.putAll(files(product, day, extension));
    }
    return files;
  }

  private static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
