package org.braggline.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  private static final List<String> TABLES =
      List.of("radials", "currents", "wind", "swell", "rejections");

  @TempDir static Path shared;
  private static Path sea;
  private static Path pipeline;
  private static Path whole;

  @TempDir Path out;

  @BeforeAll
  static void runOnOneThread() throws IOException {
    sea = SmallSea.pairIn(shared, 7);
    // Tested radials look back in time, and vectors both ways.
    pipeline =
        Files.writeString(
            shared.resolve("store.yaml"),
            """
            extends: wera-classic
            steps:
              checked: {use: qc.radial-tests, from: radials}
              totals: {use: current.least-squares, from: checked}
              store: {use: wera.store-spectra, from: beams}
            """);
    whole = shared.resolve("whole");
    Braggline.run("run", "--pipeline", pipeline, "--threads", 1, "--out", whole, sea).expect(0);
    for (String product : TABLES) {
      assertThat(Row.of(whole, product)).as(product).isNotEmpty();
    }
  }

  @Test
  void manyThreadsGiveTheSameTables() throws IOException {
    run("--threads", 7);
    assertThat(Row.files(out)).isEqualTo(Row.files(whole));
  }

  @Test
  void piecesThatRunAtOnceMakeTheWholeAndLeaveNothingToDo() throws IOException {
    List<String> cuts =
        List.of(
            "2024-01-01", "2024-03-01T12:25", "2024-03-01T13:00", "2024-03-01T13:10", "2025-01-01");
    IntStream.range(1, cuts.size())
        .mapToObj(
            n ->
                CompletableFuture.runAsync(
                    () -> run("--from", cuts.get(n - 1), "--to", cuts.get(n)),
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(Row.files(out)).isEqualTo(Row.files(whole));
    Map<Path, FileTime> written = timesOfTables();
    run();
    assertThat(timesOfTables()).isEqualTo(written);
    assertThat(filesBelow(out.resolve("runs"))).hasSize(cuts.size() - 1);
    assertThat(Braggline.json(out.resolve("run.json")).get("rows"))
        .isEqualTo(Braggline.json(whole.resolve("run.json")).get("rows"));
  }

  @Test
  void aKilledRunKeepsOthersOutAndIsThenFinished() throws Exception {
    Process first =
        Watcher.command("run", "--pipeline", pipeline, "--threads", 1, "--out", out, sea)
            .redirectOutput(shared.resolve("log").toFile())
            .start();
    try {
      Watcher.await(
          "an hour's results",
          () -> Files.exists(out.resolve("swell")),
          () -> Files.readString(shared.resolve("log")));
      assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + first.pid()).start().waitFor())
          .isZero();
      assertThat(Braggline.run("run", "--pipeline", pipeline, "--out", out, sea).expect(2).err())
          .contains("another run is writing");
    } finally {
      first.destroyForcibly().waitFor();
    }
    assertThat(Row.files(out)).hasSizeLessThan(Row.files(whole).size());
    assertThat(run().out()).contains("were done by an earlier run");
    assertThat(Row.files(out)).isEqualTo(Row.files(whole));
    assertThat(filesBelow(out)).noneMatch(file -> file.toString().endsWith(".part"));
  }

  @Test
  void aWriteThatFailsStopsTheRunAndLeavesWholeFilesOnly() throws Exception {
    // To the writer, a limit on a file's size is a disk that fills up.
    ProcessBuilder limited = Watcher.command("run", "--pipeline", pipeline, "--out", out, sea);
    limited.command(
        Stream.concat(
                Stream.of("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"),
                limited.command().stream())
            .toList());
    Process process = limited.start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(said).contains("error: cannot write " + out).doesNotContain("\tat ");
    assertThat(filesBelow(out))
        .noneMatch(
            file -> file.toString().endsWith(".part") || file.toString().endsWith(".spectra"));
    assertThat(Row.files(whole).entrySet()).containsAll(Row.files(out).entrySet());
    run();
    assertThat(Row.files(out)).isEqualTo(Row.files(whole));
  }

  @Test
  void storedSpectraGiveTheRowsOfTheRecordings() throws IOException {
    Path again =
        Files.writeString(
            shared.resolve("again.yaml"),
            Files.readString(pipeline)
                .replaceAll("store: .*", "beams: {use: wera.stored-spectra}"));
    Braggline.run(
            "run",
            "--pipeline",
            again,
            "--site",
            sea.resolve("site.yaml"),
            "--out",
            out,
            whole.resolve("beam-spectra"))
        .expect(0);
    for (String product : TABLES) {
      assertThat(Row.of(out, product))
          .as(product)
          .containsExactlyInAnyOrderElementsOf(Row.of(whole, product));
    }
  }

  @Test
  void storedSpectraPickTheirPipelineAndADamagedOneIsNamed() throws IOException {
    List<Path> stored = filesBelow(whole.resolve("beam-spectra"));
    byte[] bytes = Files.readAllBytes(stored.get(1));
    bytes[bytes.length - 9] ^= 1;
    Path damaged = Files.write(shared.resolve("damaged.spectra"), bytes);
    bytes["braggline-spectra\n".length() + 3] = 2;
    Path newer = Files.write(shared.resolve("newer.spectra"), bytes);
    Braggline result = Braggline.run("run", "--out", out, stored.get(0), damaged, newer).expect(3);
    assertThat(result.out()).contains("Pipeline wera-stored");
    assertThat(result.err())
        .contains(damaged + ": is damaged", newer + ": has format version 2", "--site");
  }

  private Braggline run(Object... options) {
    return Braggline.run(
            Stream.concat(
                    Stream.of("run", "--pipeline", pipeline, "--out", out, sea), Stream.of(options))
                .toArray())
        .expect(0);
  }

  private Map<Path, FileTime> timesOfTables() throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    for (Path table : Row.files(out).keySet()) {
      times.put(table, Files.getLastModifiedTime(out.resolve(table)));
    }
    return times;
  }

  private static List<Path> filesBelow(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
