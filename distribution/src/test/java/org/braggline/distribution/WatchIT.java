package org.braggline.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.braggline.testkit.SharedData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchIT {
  private static final String MINE =
      """
      extends: wera
      steps:
        mine: {use: wind.mine, from: bragg}
        wind-pairs: {use: wind.two-station, from: [sech2, mine]}
      """;

  @TempDir static Path shared;

  /** Two hours of two stations, in time order. */
  private static List<Path> recordings;

  private static Path site;

  @TempDir Path folder;
  private Watcher watch;
  private Path pipeline;

  @BeforeAll
  static void simulate() throws IOException {
    Path sea = SmallSea.pairIn(shared, 6);
    site = sea.resolve("site.yaml");
    recordings = SmallSea.recordings(sea);
  }

  @BeforeEach
  void prepare() throws IOException {
    watch = new Watcher(folder);
    watch.give(site);
    pipeline = Files.writeString(folder.resolve("mine.yaml"), MINE);
  }

  @AfterEach
  void end() {
    watch.close();
  }

  @Test
  void aModelIsSwappedWhileAcquisitionsStream() throws Exception {
    model("1.0.0", "return 100 + db / 100;");
    Path newer = folder.resolve("newer.jar");
    jar("2.0.0", "return 150 + db / 100;").write(shared, newer);
    watch.start("--pipeline", pipeline);
    for (int n = 0; n < recordings.size(); n++) {
      watch.give(recordings.get(n));
      if (n == 2) {
        // The first hour is open, and so is the pair of the second time.
        watch.awaitMaps("radials", 3);
        Files.copy(newer, watch.plugins.resolve("mine.jar"), StandardCopyOption.REPLACE_EXISTING);
      } else if (n == 3) {
        watch.awaitLog("loaded example.wind 2.0.0 in place of example.wind 1.0.0");
      }
    }
    Path batch = folder.resolve("batch");
    Braggline.run(
            "run", "--plugins", watch.plugins, "--pipeline", pipeline, "--out", batch, watch.in)
        .expect(0);
    watch.await(
        "all results",
        () ->
            watch
                .record()
                .get("rows")
                .equals(Braggline.json(batch.resolve("run.json")).get("rows")));
    watch.stop();

    for (String product : List.of("radials", "currents", "swell")) {
      assertThat(Row.files(watch.out.resolve(product)))
          .isEqualTo(Row.files(batch.resolve(product)));
    }
    assertThat(watch.record().get("rows"))
        .as("none is lost or done twice")
        .isEqualTo(Braggline.json(batch.resolve("run.json")).get("rows"));
    assertThat(Row.of(watch.out, "swell"))
        .noneMatch(row -> row.text("remark").contains("acquisitions"));
    assertThat(
            Row.of(watch.out, "wind").stream()
                .filter(row -> row.is("step", "mine"))
                .peek(
                    row ->
                        assertThat(versionsOnRecord(row))
                            .containsExactly(row.number("relative_deg") < 125 ? "1.0.0" : "2.0.0"))
                .map(row -> row.number("relative_deg") < 125)
                .distinct())
        .containsExactly(true, false);
    assertThat(Row.of(watch.out, "wind"))
        .as("a pair that closed after the swap is wholly new")
        .filteredOn(row -> row.is("step", "wind-pairs") && row.text("time").contains(":40:"))
        .isNotEmpty()
        .isSubsetOf(Row.of(batch, "wind"));
  }

  @Test
  void badJarsAndEditsAreRefusedByNameAndTheOldOnesGoOn() throws Exception {
    model("1.0.0", "return 100;");
    byte[] good = Files.readAllBytes(watch.plugins.resolve("mine.jar"));
    watch.start("--pipeline", pipeline, "--step-timeout", "10s");
    Files.write(watch.plugins.resolve("mine.jar"), Arrays.copyOf(good, good.length / 2));
    watch.awaitLog("mine.jar: not loaded: it is no whole jar");
    new JarOutputStream(Files.newOutputStream(watch.plugins.resolve("plain.jar")), new Manifest())
        .close();
    watch.awaitLog("plain.jar: not loaded: it is no OSGi bundle");
    new PluginJar("example.wind", "wind.mine", body("return 1;"), "[9,10)", "2.0.0")
        .write(shared, watch.plugins.resolve("mine.jar"));
    watch.awaitLog("built for another release of Braggline; example.wind 1.0.0 goes on serving");
    model("3.0.0", "return 1; } public Model() { throw new IllegalStateException();");
    watch.awaitLog("mine.jar: not loaded: its component example.Model fails to start");
    new PluginJar("example.wind", "wind.other", body("return 1;"))
        .write(shared, watch.plugins.resolve("mine.jar"));
    watch.awaitLog("unknown service 'wind.mine'");
    Files.writeString(
        pipeline, MINE + "  sech2: {use: wind.sech2, from: bragg, with: {beta: -1}}\n");
    watch.awaitLog("not applied: " + pipeline + ", line 5: beta: -1 is outside the range");
    watch.give(recordings.get(0));
    watch.awaitMaps("wind", 1);
    assertThat(mine()).containsOnly("100");

    Files.writeString(
        pipeline, MINE + "  sech2: {use: wind.sech2, from: bragg, with: {beta: 0.9}}\n");
    watch.awaitLog("applied " + pipeline);
    Files.writeString(watch.in.resolve("site.yaml"), "stations: [");
    watch.awaitLog("site.yaml, line 1: not valid YAML");
    watch.give(recordings.get(2));
    watch.awaitMaps("wind", 2);
    watch.stop();
    assertThat(watch.record().at("/watch/settings").findValuesAsText("beta"))
        .endsWith("1.14", "0.9");
  }

  @Test
  void aStepThatThrowsHangsOrIsRemovedCostsOnlyItsOwnResultsUntilAGoodOneComes() throws Exception {
    model("1.0.0", "throw new Error(\"broken\");");
    watch.start("--pipeline", pipeline, "--step-timeout", "5s");
    watch.give(recordings.get(0));
    watch.awaitLog("step 'mine' of example.wind 1.0.0 failed");
    model(
        "2.0.0",
        "while (true) { java.util.concurrent.locks.LockSupport.park(); Thread.interrupted(); }");
    watch.awaitLog("it hangs: no answer in 5 s at example.Model.relativeDirectionDeg");
    watch.give(recordings.get(2));
    watch.awaitMaps("wind", 2);
    Files.delete(watch.plugins.resolve("mine.jar"));
    watch.awaitLog("step 'mine' waits: no installed bundle has wind.mine");
    watch.give(recordings.get(4));
    watch.awaitMaps("swell", 1);
    assertThat(mine()).isEmpty();
    model("3.0.0", "return 33;");
    watch.await("what was owed", () -> mine().size() == Row.of(watch.out, "wind").size() / 5);
    watch.stop();
  }

  @Test
  void aSlowCopyIsWaitedForAndARestartCarriesOn() throws Exception {
    watch.start();
    byte[] bytes = Files.readAllBytes(recordings.get(0));
    Path slow =
        Files.write(
            watch.in.resolve(recordings.get(0).getFileName()),
            Arrays.copyOf(bytes, bytes.length / 2));
    Thread.sleep(400);
    Files.write(
        slow, Arrays.copyOfRange(bytes, bytes.length / 2, bytes.length), StandardOpenOption.APPEND);
    watch.give(recordings.get(2));
    watch.awaitMaps("radials", 2);
    assertThat(Braggline.run("run", "--out", watch.out, watch.in).expect(2).err())
        .contains("another run is writing to this folder");
    watch.stop();
    assertThat(watch.record().at("/inputs").findValuesAsText("fate")).doesNotContain("skipped");

    watch.give(recordings.get(4));
    watch.start();
    watch.awaitMaps("swell", 1);
    watch.awaitMaps("radials", 3);
    watch.stop();
    assertThat(watch.record().at("/rows/radials").asInt())
        .isEqualTo(Row.of(watch.out, "radials").size() / 3);
    assertThat(Row.of(watch.out, "swell"))
        .noneMatch(row -> row.text("remark").contains("acquisitions"));
    assertThat(watch.out.resolve("runs").toFile().list()).hasSize(1);
  }

  @Test
  void aSeriesThatLosesItsFirstFilesIsNotDoneAgainInOtherCuts() throws Exception {
    List<Path> series;
    try (Stream<Path> all = Files.list(SharedData.folder("wera-real"))) {
      series = all.filter(file -> file.toString().endsWith("USORT")).sorted().limit(32).toList();
    }
    for (Path file : series) {
      watch.give(file);
    }
    watch.start("--pipeline", "wera-classic").awaitMaps("radials", 2);
    watch.stop();
    Map<Path, String> before = Row.files(watch.out.resolve("radials"));

    for (Path file : series.subList(0, 3)) {
      Files.delete(watch.in.resolve(file.getFileName()));
    }
    watch.give(recordings.get(0));
    watch.start("--pipeline", "wera-classic", "--threads", "1");
    // It is ten years later than the series, so it is done last.
    watch.await("the later recording", () -> Files.exists(watch.out.resolve("radials/2024")));
    watch.stop();

    assertThat(Row.files(watch.out.resolve("radials"))).containsAllEntriesOf(before).hasSize(3);
  }

  @Test
  void theExampleRadarMakesWaitingFilesYieldBesideAnotherMake() throws Exception {
    Path built = Path.of("../examples/beam-iq/target");
    Braggline.run("beam-iq-sample", "--plugins", built, watch.in).expect(0);
    watch.give(recordings.get(0));
    watch.start();
    watch.awaitMaps("radials", 1);
    Files.copy(built.resolve("beam-iq.jar"), watch.plugins.resolve("beam-iq.jar"));
    watch.awaitMaps("swell", 1);
    watch.give(recordings.get(2));
    watch.awaitMaps("radials", 5);
    watch.stop();
    assertThat(watch.record().at("/rows/radials").asInt())
        .isEqualTo(Row.of(watch.out, "radials").size());
    assertThat(Row.of(watch.out, "radials"))
        .filteredOn(row -> row.is("station", "demo"))
        .hasSize(15)
        .allMatch(row -> Math.abs(row.number("velocity_m_s") - 0.3) < 0.03);
    assertThat(Row.of(watch.out, "wind"))
        .filteredOn(row -> row.is("station", "demo"))
        .hasSize(15)
        .allMatch(
            row -> Math.abs(row.number("relative_deg") - (row.number("bearing_deg") - 150)) < 25);
    assertThat(Row.of(watch.out, "swell"))
        .allMatch(
            row ->
                row.is("station", "demo") && Math.abs(row.number("frequency_hz") - 0.08) < 0.004);
  }

  private List<String> versionsOnRecord(Row row) {
    List<String> versions = new ArrayList<>();
    try {
      for (JsonNode bundle : watch.record().get("bundles")) {
        for (JsonNode period : bundle.get("served")) {
          if (row.is("step", period.get("step").asText())
              && row.is("station", period.get("station").asText())
              && period.get("first").asText().compareTo(row.text("time")) <= 0
              && period.get("last").asText().compareTo(row.text("time")) >= 0) {
            versions.add(bundle.get("version").asText());
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return versions;
  }

  private List<String> mine() throws IOException {
    return Row.of(watch.out, "wind").stream()
        .filter(row -> row.is("step", "mine"))
        .map(row -> row.text("relative_deg"))
        .toList();
  }

  private void model(String version, String arithmetic) throws IOException {
    jar(version, arithmetic).write(shared, watch.plugins.resolve("mine.jar"));
  }

  private static PluginJar jar(String version, String arithmetic) {
    return new PluginJar("example.wind", "wind.mine", body(arithmetic), "[1,2)", version);
  }

  private static String body(String arithmetic) {
    return "public double relativeDirectionDeg(double db, Arguments a) { " + arithmetic + " }";
  }
}
