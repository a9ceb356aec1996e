package org.braggline.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.io.TextFile;
import org.braggline.runtime.journal.Journal;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Container;
import org.braggline.runtime.osgi.Guard;
import org.braggline.runtime.osgi.Installation;
import org.braggline.runtime.run.Request;
import org.braggline.runtime.run.Run;
import org.braggline.runtime.schedule.BatchEngine;

/**
 * Times what the writers for data centres add to a run of LLUV radials, and what one more hour
 * costs a month's cubes.
 */
public final class Deliveries {
  private static final int ROUNDS = 9;
  private static final int HOURS = 31 * 24;
  private static final LocalDateTime START = LocalDateTime.of(2023, 1, 1, 0, 0);

  private Deliveries() {}

  /**
   * Takes a folder of hourly LLUV radials whose names hold their stations, and a site file that
   * turns the three writers on.
   */
  public static void main(String[] arguments) throws IOException {
    Path radials = Path.of(arguments[0]);
    Path site = Path.of(arguments[1]);
    withAndWithout(radials, site);
    Path work = Files.createTempDirectory("braggline-benchmark-");
    try (Container container = Container.start(Installation.bundles())) {
      oneMoreHour(radials, work, container.catalog());
    } finally {
      Runner.remove(work);
    }
  }

  private static void withAndWithout(Path radials, Path site) throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    try (Runner plain = new Runner(radials, Optional.empty(), threads);
        Runner delivering =
            new Runner(radials, Optional.empty(), Optional.of(site), List.of(), threads)) {
      double[] without = new double[ROUNDS];
      double[] with = new double[ROUNDS];
      double[] ratios = new double[ROUNDS];
      for (int n = 0; n < ROUNDS; n++) {
        without[n] = plain.msPerFile();
        with[n] = delivering.msPerFile();
        ratios[n] = with[n] / without[n];
      }
      WarmRuns.print("Without, ms a file", without);
      WarmRuns.print("With, ms a file", with);
      WarmRuns.print("With the three, ratio", ratios);
      WarmRuns.printReading(plain.files());
    }
  }

  /**
   * The files are repeated under new times to fill a month. Its last hours come one by one, each in
   * a run of its own.
   */
  private static void oneMoreHour(Path radials, Path work, Catalog catalog) throws IOException {
    Collection<List<Path>> stations;
    try (Stream<Path> files = Files.list(radials)) {
      stations =
          files
              .sorted()
              .filter(file -> file.toString().contains(".ruv"))
              .collect(
                  Collectors.groupingBy(file -> String.valueOf(file.getFileName()).substring(0, 9)))
              .values();
    }
    for (int hour = 0; hour < HOURS - ROUNDS; hour++) {
      writeHour(stations, hour, work.resolve("month"));
    }
    double withCubesMs = ms(work.resolve("month"), work.resolve("cubes"), List.of("cube"), catalog);
    double monthMs = ms(work.resolve("month"), work.resolve("plain"), List.of(), catalog);
    System.out.printf(
        Locale.ROOT, "A month's maps: %.0f ms, and %.0f with its cubes%n", monthMs, withCubesMs);
    double[] whole = new double[ROUNDS];
    double[] added = new double[ROUNDS];
    for (int n = 0; n < ROUNDS; n++) {
      Path in = work.resolve("hour-" + n);
      writeHour(stations, HOURS - ROUNDS + n, in);
      whole[n] = ms(in, work.resolve("cubes"), List.of("cube"), catalog);
      added[n] = whole[n] - ms(in, work.resolve("plain"), List.of(), catalog);
    }
    WarmRuns.print("An hour's run, ms", whole);
    WarmRuns.print("Its cubes, ms", added);
    WarmRuns.print(
        "Those, % of the month", Arrays.stream(added).map(ms -> 100 * ms / monthMs).toArray());
  }

  private static void writeHour(Collection<List<Path>> stations, int hour, Path folder)
      throws IOException {
    String stamp =
        START
            .plusHours(hour)
            .format(DateTimeFormatter.ofPattern("yyyy MM dd  HH mm ss", Locale.ROOT));
    for (List<Path> files : stations) {
      Path file = files.get(hour % files.size());
      try (BufferedReader text = TextFile.open(file)) {
        Files.write(
            Files.createDirectories(folder)
                .resolve(String.valueOf(file.getFileName()).substring(0, 9) + "_" + hour + ".ruv"),
            text.lines()
                .map(line -> line.startsWith("%TimeStamp:") ? "%TimeStamp: " + stamp : line)
                .toList());
      }
    }
  }

  private static double ms(Path in, Path out, List<String> formats, Catalog catalog)
      throws IOException {
    long start = System.nanoTime();
    Request request =
        new Request(
            List.of(in),
            out,
            Optional.empty(),
            Optional.empty(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Guard.USUAL,
            false,
            formats,
            false);
    if (new Run(request, catalog, new Journal(message -> {}))
        .execute(new BatchEngine.Listener() {})
        .isEmpty()) {
      throw new IOException("nothing usable in " + in);
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
