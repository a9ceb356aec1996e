package org.braggline.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * Times the pipeline {@code forecast} in turn with {@code radials}, and on ten times the period.
 */
public final class Forecasts {
  private static final int ROUNDS = 5;
  private static final int COPIES = 10;
  private static final Pattern STAMP = Pattern.compile("(?<=%TimeStamp:)( +\\d+){6}");
  private static final DateTimeFormatter SPELLING =
      DateTimeFormatter.ofPattern("yyyy MM dd HH mm ss", Locale.ROOT);

  private Forecasts() {}

  /** Takes a folder of LLUV radials, and one for their copies at later times. */
  public static void main(String[] arguments) throws IOException {
    Path maps = Path.of(arguments[0]);
    int threads = Runtime.getRuntime().availableProcessors();
    try (Runner radials = new Runner(maps, Optional.of("radials"), threads);
        Runner forecast = new Runner(maps, Optional.of("forecast"), threads)) {
      double[] radialsS = new double[ROUNDS];
      double[] forecastS = new double[ROUNDS];
      double[] ratios = new double[ROUNDS];
      for (int n = 0; n < ROUNDS; n++) {
        radialsS[n] = seconds(radials);
        forecastS[n] = seconds(forecast);
        ratios[n] = forecastS[n] / radialsS[n];
      }
      WarmRuns.print("The pipeline radials, s", radialsS);
      WarmRuns.print("The pipeline forecast, s", forecastS);
      WarmRuns.print("Ratio", ratios);
      WarmRuns.printReading(forecast.files());
      Path longer = repeated(forecast.files(), Path.of(arguments[1]));
      try (Runner tenfold = new Runner(longer, Optional.of("forecast"), threads)) {
        WarmRuns.print(
            "Ten times the period, over the period",
            new double[] {2 * seconds(tenfold) / (seconds(forecast) + seconds(forecast))});
      }
    }
  }

  private static double seconds(Runner runner) throws IOException {
    return runner.msPerFile() * runner.files().size() / 1e3;
  }

  /** Writes the maps again and again, each time after the last. */
  private static Path repeated(List<Path> files, Path folder) throws IOException {
    LongSummaryStatistics hours = new LongSummaryStatistics();
    for (Path file : files) {
      hours.accept(timeOf(textOf(file)).toEpochSecond(ZoneOffset.UTC) / 3600);
    }
    Files.createDirectories(folder);
    for (int n = 0; n < files.size(); n++) {
      String text = textOf(files.get(n));
      for (int copy = 0; copy < COPIES; copy++) {
        LocalDateTime time = timeOf(text).plusHours(copy * (hours.getMax() - hours.getMin() + 1));
        Files.writeString(
            folder.resolve(n + "-" + copy + ".ruv"),
            STAMP.matcher(text).replaceFirst(" " + SPELLING.format(time)),
            StandardCharsets.ISO_8859_1);
      }
    }
    return folder;
  }

  private static String textOf(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }

  private static LocalDateTime timeOf(String text) {
    return LocalDateTime.parse(
        STAMP
            .matcher(text)
            .results()
            .findFirst()
            .orElseThrow()
            .group()
            .strip()
            .replaceAll(" +", " "),
        SPELLING);
  }
}
