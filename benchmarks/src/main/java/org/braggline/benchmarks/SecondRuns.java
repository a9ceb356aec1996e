package org.braggline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Times a run over an archive that is done but for one new file, in turn with a run on that file
 * alone into an empty folder. Both are whole commands, as a scheduler would start them.
 */
public final class SecondRuns {
  private static final int ROUNDS = 9;
  private static final List<String> STATIONS = List.of("AAAA", "BBBB", "CCCC", "DDDD");
  private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy MM dd HH mm ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private SecondRuns() {}

  /** Takes the launcher, a folder to work in, and the number of files. */
  public static void main(String[] arguments) throws IOException {
    String launcher = arguments[0];
    Path in = Path.of(arguments[1], "in");
    Path out = Path.of(arguments[1], "out");
    int count = Integer.parseInt(arguments[2]);
    int next = 0;
    while (next < count || Files.exists(fileOf(in, next))) {
      write(in, next++);
    }
    System.out.printf(
        Locale.ROOT, "Bringing %d files up to date: %.0f s%n", next, seconds(launcher, in, out));
    double[] second = new double[ROUNDS];
    double[] alone = new double[ROUNDS];
    double[] ratios = new double[ROUNDS];
    double[] listing = new double[ROUNDS];
    for (int n = 0; n < ROUNDS; n++) {
      Path file = write(in, next++);
      Path empty = Files.createTempDirectory("braggline-benchmark-");
      second[n] = seconds(launcher, in, out);
      alone[n] = seconds(launcher, file, empty);
      ratios[n] = second[n] / alone[n];
      listing[n] = listingSeconds(in);
      Runner.remove(empty);
    }
    WarmRuns.print("The archive, s", second);
    WarmRuns.print("The file alone, s", alone);
    WarmRuns.print("Ratio", ratios);
    WarmRuns.print("Listing the inputs, s", listing);
  }

  /** To tell which files have changed, a run must at least ask each for its size and time. */
  private static double listingSeconds(Path in) throws IOException {
    long start = System.nanoTime();
    Files.walkFileTree(in, new SimpleFileVisitor<>() {});
    return (System.nanoTime() - start) / 1e9;
  }

  private static double seconds(String launcher, Path in, Path out) throws IOException {
    long start = System.nanoTime();
    Process run =
        new ProcessBuilder("sh", launcher, "run", "--out", out.toString(), in.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (run.onExit().join().exitValue() != 0) {
      throw new IOException("the run on " + in + " ended with " + run.exitValue());
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static Instant timeOf(int number) {
    return START.plus(Duration.ofHours(number / STATIONS.size()));
  }

  private static Path fileOf(Path in, int number) {
    return in.resolve(timeOf(number).toString().substring(0, 7)).resolve(number + ".ruv");
  }

  /** A small hourly map of one of some stations along a coast, unless it is there. */
  private static Path write(Path in, int number) throws IOException {
    Path file = fileOf(in, number);
    if (Files.exists(file)) {
      return file;
    }
    int station = number % STATIONS.size();
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
"""
%%CTF: 1.00
%%FileType: LLUV rdls
%%Site: %s
%%TimeStamp: %s
%%TimeZone: "UTC" +0.000 0
%%TimeCoverage: 60 Minutes
%%Origin: %.2f -30
%%TransmitCenterFreqMHz: 13.45
%%RangeResolutionKMeters: 3
%%RangeCells: 3
%%AngularResolution: 20 Deg
%%TableType: LLUV RDL9
%%TableColumnTypes: RNGE BEAR VELO ETMP ERTC
%%TableStart:
""",
                STATIONS.get(station),
                STAMP.format(timeOf(number)),
                40 + 0.08 * station));
    double eastCmS = 30 * Math.sin(2 * Math.PI * number / STATIONS.size() / 12.42);
    for (int km = 3; km <= 9; km += 3) {
      for (int deg = 30; deg <= 150; deg += 20) {
        text.append(
            km + " " + deg + " " + Math.round(-eastCmS * Math.sin(Math.toRadians(deg))) + " 2 5\n");
      }
    }
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    return Files.writeString(file, text.append("%TableEnd:\n%End:\n"));
  }
}
