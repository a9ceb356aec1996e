package org.braggline.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.braggline.api.run.RunRecord;

/** Runs {@code flow} on a year of hourly maps of 5,000 points, and tells how much heap it kept. */
public final class YearOfMaps {
  private static final int HOURS = 8760;
  private static final int POINTS = 5000;

  /** The grid is turned against the meridians, and a different part of it has gaps in each map. */
  private static final int GRID = 5500;

  private static final int COLUMNS = 74;
  private static final Instant START = Instant.parse("2023-01-01T00:00:00Z");
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy MM dd HH mm ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private YearOfMaps() {}

  /** Takes a folder, in which it writes the maps that are missing. */
  public static void main(String[] arguments) throws IOException {
    Path maps = Files.createDirectories(Path.of(arguments[0]));
    for (int hour = 0; hour < HOURS; hour++) {
      Path file = maps.resolve("map" + hour + ".tuv");
      if (!Files.exists(file)) {
        Files.writeString(file, map(hour));
      }
    }
    try (Runner runner = Runner.cold(maps, Optional.of("flow"))) {
      long start = System.nanoTime();
      RunRecord record = runner.run();
      System.out.printf(
          Locale.ROOT,
          "%d files in %.0f s, with %d failures; rows %s%n",
          record.inputs().size(),
          (System.nanoTime() - start) / 1e9,
          record.failures().size(),
          record.rows());
      List<Path> files = record.inputs().stream().map(RunRecord.Input::file).toList();
      System.out.printf(
          Locale.ROOT, "Reading them: %.1f s%n", WarmRuns.readingMs(files) * files.size() / 1e3);
    }
    ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .forEach(
            pool ->
                System.out.println(
                    pool.getName() + ": at most " + (pool.getPeakUsage().getUsed() >> 20) + " MB"));
  }

  /** A tide of 0.5 m/s with 0.15 m/s of noise, which keeps the values from packing well. */
  private static String map(int hour) {
    Random random = new Random(hour);
    StringBuilder text =
        new StringBuilder("%CTF: 1.00\n%FileType: LLUV tots\n%Site: YEAR\n%TimeStamp: ")
            .append(STAMP.format(START.plus(Duration.ofHours(hour))))
            .append("\n%TimeZone: \"UTC\" +0.000 0\n%TableType: LLUV TOT4\n")
            .append("%TableColumnTypes: LOND LATD VELU VELV\n%TableStart:\n");
    double phase = 2 * Math.PI * hour / 12.42;
    for (int point = 0, left = POINTS; left > 0; point++) {
      if (random.nextInt(GRID - point) < left) {
        left--;
        int row = point / COLUMNS;
        int column = point % COLUMNS;
        text.append(BigDecimal.valueOf(-300_000_000L + 350_123L * column + 9871L * row, 7))
            .append(' ')
            .append(BigDecimal.valueOf(400_000_000L + 270_457L * row - 7613L * column, 7))
            .append(' ')
            .append(cmS(50 * Math.cos(phase) + 15 * random.nextGaussian()))
            .append(' ')
            .append(cmS(30 * Math.sin(phase) + 15 * random.nextGaussian()))
            .append('\n');
      }
    }
    return text.append("%TableEnd:\n%End:\n").toString();
  }

  private static BigDecimal cmS(double value) {
    return BigDecimal.valueOf(Math.round(1000 * value), 3);
  }
}
