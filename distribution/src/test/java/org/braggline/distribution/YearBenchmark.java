package org.braggline.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.braggline.results.ResultFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Replays a year of hourly radials of three stations through a watch, with its files archived after
 * six hours and a bundle of its pipeline swapped 2,000 times. {@code benchmarks/year} runs it.
 */
@Tag("alone")
class YearBenchmark {
  private static final int MONTH_HOURS = 730;
  private static final int MONTHS = Integer.getInteger("months", 12);
  private static final int SWAPS_A_YEAR = 2000;
  private static final int KEPT_HOURS = 6;
  private static final List<String> HEADINGS =
      List.of("latency ms", "processor ms", "heap MB", "metaspace MB", "threads", "open files");

  @TempDir Path folder;
  private long readingNanos;
  private final AtomicInteger loads = new AtomicInteger();
  private final Set<String> complaints = ConcurrentHashMap.newKeySet();

  @Test
  void replay() throws Exception {
    Watcher folders = new Watcher(folder);
    List<Path> builds = List.of(folder.resolve("even"), folder.resolve("odd"));
    for (int n = 0; n < 2; n++) {
      PluginJar.ofMapStep(
              "example.pass",
              "example.pass",
              "Radials",
              "Radials",
              "static final int BUILD = "
                  + n
                  + "; public boolean replacesInput() { return true; }"
                  + " public Radials apply(Radials map, Context context) { return map; }")
          .write(folder, builds.get(n));
    }
    Path jar = Files.copy(builds.get(0), folders.plugins.resolve("mine.jar"));
    Path pipeline =
        Files.writeString(
            folder.resolve("pipeline.yaml"),
            """
            extends: radials
            steps:
              mine: {use: example.pass, from: read}
              checked: {use: qc.radial-tests, from: mine}
            """);
    UnixOperatingSystemMXBean system =
        (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    List<double[]> months = new ArrayList<>();
    System.out.println("month, " + String.join(", ", HEADINGS));
    try (LocalWatch watch = new LocalWatch(folders, pipeline.toString(), this::hear)) {
      for (int month = 0; month < MONTHS; month++) {
        double[] latencies = new double[MONTH_HOURS];
        long busy = system.getProcessCpuTime();
        for (int n = 0; n < MONTH_HOURS; n++) {
          int hour = month * MONTH_HOURS + n;
          int swaps = (hour + 1) * SWAPS_A_YEAR / (12 * MONTH_HOURS);
          if (swaps > loads.get()) {
            watch.put(builds.get(swaps % 2), jar);
            await(() -> loads.get() == swaps);
          }
          latencies[n] = deliver(hour, folders);
        }
        Arrays.sort(latencies);
        months.add(
            new double[] {
              latencies[MONTH_HOURS / 2],
              (system.getProcessCpuTime() - busy) / 1e6 / MONTH_HOURS,
              LocalWatch.heapInUse() / 1e6,
              metaspace() / 1e6,
              ManagementFactory.getThreadMXBean().getThreadCount(),
              (double) system.getOpenFileDescriptorCount()
            });
        print(String.valueOf(month + 1), at -> months.get(months.size() - 1)[at]);
      }
    }
    print("last over first", at -> months.get(MONTHS - 1)[at] / months.get(0)[at]);
    System.out.println(loads + " swaps");
    System.out.printf(
        Locale.ROOT,
        "Reading an hour's files: %.3f ms%n",
        readingNanos / 1e6 / MONTHS / MONTH_HOURS);
    assertThat(complaints).isEmpty();
  }

  /** The milliseconds from an hour's last file to its vectors of all three stations. */
  private double deliver(int hour, Watcher folders) throws Exception {
    for (String station : RadialFile.STATIONS) {
      Files.deleteIfExists(
          folders.in.resolve(new RadialFile(station, 60 * (hour - KEPT_HOURS)).name()));
      new RadialFile(station, 60 * hour).writeTo(folder);
    }
    for (String station : RadialFile.STATIONS) {
      String name = new RadialFile(station, 60 * hour).name();
      long beforeReading = System.nanoTime();
      Files.readAllBytes(folder.resolve(name));
      readingNanos += System.nanoTime() - beforeReading;
      Files.move(folder.resolve(name), folders.in.resolve(name));
    }
    long start = System.nanoTime();
    Path vectors =
        folders.out.resolve(
            new ResultFile("currents", "currents", RadialFile.START.plus(Duration.ofHours(hour)))
                .path());
    await(() -> Files.exists(vectors) && Files.readString(vectors).contains("EINS+MITT+NORD"));
    return (System.nanoTime() - start) / 1e6;
  }

  private void await(Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + Duration.ofMinutes(2).toNanos();
    while (!condition.call()) {
      assertThat(System.nanoTime() - end).as("stalled; %s", complaints).isNegative();
      Thread.sleep(2);
    }
  }

  private void hear(String line) {
    if (line.contains(": loaded ")) {
      loads.incrementAndGet();
    } else if (line.startsWith("warning") || line.startsWith("error")) {
      complaints.add(line);
    }
  }

  private static long metaspace() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getName().equals("Metaspace"))
        .mapToLong(pool -> pool.getUsage().getUsed())
        .sum();
  }

  private static void print(String label, IntToDoubleFunction values) {
    System.out.println(
        IntStream.range(0, HEADINGS.size())
            .mapToObj(at -> String.format(Locale.ROOT, "%.2f", values.applyAsDouble(at)))
            .collect(Collectors.joining(", ", label + ", ", "")));
  }
}
