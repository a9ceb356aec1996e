package org.braggline.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.braggline.api.table.Archive;

/**
 * The files of an output folder that the viewer shows. A series is the files of one product that
 * one station's jobs at one step have written, so a file's path follows from its series and its
 * time.
 */
record Catalogue(Map<String, Map<String, NavigableSet<Instant>>> series) {
  static final String DOPPLER = "doppler";

  /** Those that are not of a time. */
  static final List<String> EXTRAS =
      List.of(Coastline.PATH, "validation/statistics.csv", "validation/pairs.csv");

  private static final Pattern PRODUCT = Pattern.compile("[a-z][a-z0-9-]*");
  private static final Pattern PATH =
      Pattern.compile(PRODUCT + "/\\d{4}/\\d\\d/\\d\\d/[\\dT.]+Z_[\\w%+~-]+\\.(csv|dop)");

  /** One file. */
  record Item(String product, String tail, Instant time) {
    String path() {
      String stamp = time.toString();
      return product
          + "/"
          + stamp.substring(0, 10).replace('-', '/')
          + "/"
          + stamp.replace("-", "").replace(":", "")
          + "_"
          + tail
          + "."
          + extension(product);
    }
  }

  /** Lists the days from one on. */
  static Catalogue of(Path folder, LocalDate from) throws IOException {
    Archive archive = new Archive(folder);
    Catalogue catalogue = new Catalogue(new TreeMap<>());
    for (String product : products(folder)) {
      for (LocalDate day : archive.days(product)) {
        if (!day.isBefore(from)) {
          itemsOf(archive, product, day).forEach(catalogue::add);
        }
      }
    }
    return catalogue;
  }

  static List<String> products(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Files::isDirectory)
          .map(entry -> String.valueOf(entry.getFileName()))
          .filter(PRODUCT.asMatchPredicate())
          .sorted()
          .toList();
    }
  }

  static List<Item> itemsOf(Archive archive, String product, LocalDate day) throws IOException {
    List<Item> items = new ArrayList<>();
    archive
        .files(product, day, extension(product))
        .forEach(
            (time, files) ->
                files.forEach(
                    file -> {
                      String name = String.valueOf(file.getFileName());
                      Item item =
                          new Item(
                              product,
                              name.substring(name.indexOf('_') + 1, name.lastIndexOf('.')),
                              time);
                      if (isShown(item.path()) && item.path().endsWith("/" + name)) {
                        items.add(item);
                      }
                    }));
    return items;
  }

  /**
   * Whether a path has the form of one that the viewer asks for. It then has no dots to climb by.
   */
  static boolean isShown(String path) {
    return EXTRAS.contains(path) || PATH.matcher(path).matches();
  }

  /** A file of a folder, unless it is missing, or a link that leads out of it. */
  static Optional<Path> within(Path folder, String path) {
    try {
      Path file = folder.resolve(path).toRealPath();
      return file.startsWith(folder.toRealPath()) && Files.isRegularFile(file)
          ? Optional.of(file)
          : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  void add(Item item) {
    series
        .computeIfAbsent(item.product(), product -> new TreeMap<>())
        .computeIfAbsent(item.tail(), tail -> new TreeSet<>())
        .add(item.time());
  }

  Stream<Item> items() {
    return series.entrySet().stream()
        .flatMap(
            product ->
                product.getValue().entrySet().stream()
                    .flatMap(
                        tail ->
                            tail.getValue().stream()
                                .map(time -> new Item(product.getKey(), tail.getKey(), time))));
  }

  private static String extension(String product) {
    return product.equals(DOPPLER) ? DopplerFile.EXTENSION : "csv";
  }
}
