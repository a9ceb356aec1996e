package org.braggline.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.braggline.api.data.Field;
import org.braggline.api.run.RunRecord;
import org.braggline.runtime.Toys;
import org.braggline.runtime.input.Inputs;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.pipeline.Linker;
import org.braggline.runtime.pipeline.Pipeline;
import org.braggline.testkit.MemoryOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineTest {
  private String steps =
      """
      steps:
        read:    {use: toy.read}
        scaled:  {use: toy.scale, from: read}
        hourly:  {use: toy.sum, from: scaled}
        network: {use: toy.network, from: hourly, with: {every: 120, before: 60}}
        near:    {use: toy.network, from: scaled, with: {kind: around, every: 10, before: 20}}
        write:   {use: toy.write}
      """;

  @TempDir Path folder;

  private final List<String> console = new ArrayList<>();
  private final Journal journal = new Journal(console::add);
  private final List<String> events = new ArrayList<>();

  @Test
  void windowsOfWindowsAreWholeForAnyThreadCount() throws IOException {
    List<String> expected = new ArrayList<>();
    for (int minute = 0; minute < 600; minute += 20) {
      input("a", minute, "1");
      input("b", minute + 10, "100");
    }
    IntStream.range(0, 10)
        .forEach(
            hour ->
                expected.addAll(
                    List.of("hourly a " + 60 * hour + " 3", "hourly b " + 60 * hour + " 300")));
    expected.addAll(
        List.of(
            "network a+b 0 606",
            "network a+b 120 909",
            "network a+b 240 909",
            "network a+b 360 909",
            "network a+b 480 909",
            "network a+b 600 303"));
    List<String> alone = run(() -> link(Toys.catalog()), Period.ALWAYS, 1);
    assertThat(alone.stream().filter(line -> line.matches("(hourly|network).*")))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(alone)
        .contains("near a+b 0 101", "near a+b 300 202", "near a+b 590 201")
        .filteredOn(line -> line.startsWith("near"))
        .hasSize(60);
    assertThat(run(() -> link(Toys.catalog()), Period.ALWAYS, 7)).isEqualTo(alone);
  }

  @Test
  void windowsCloseWhileTheRunGoesOn() throws IOException {
    for (int minute = 0; minute < 3000; minute += 20) {
      input("a", minute, "1");
    }
    run(() -> link(Toys.catalog()), Period.ALWAYS, 2);
    assertThat(events.indexOf("wrote 6.0")).isBetween(0, events.indexOf("done 30"));
  }

  @Test
  void piecesOfARunAddUpToTheWhole() throws IOException {
    for (int minute = 5; minute < 500; minute += 20) {
      input("a", minute, Integer.toString(minute));
    }
    List<String> pieces = new ArrayList<>();
    int[] cuts = {-500, 0, 70, 120, 121, 333, 900};
    for (int n = 1; n < cuts.length; n++) {
      pieces.addAll(
          run(
              () -> link(Toys.catalog()),
              new Period(
                  Toys.START.plusSeconds(60L * cuts[n - 1]), Toys.START.plusSeconds(60L * cuts[n])),
              2));
    }
    assertThat(pieces)
        .containsExactlyInAnyOrderElementsOf(run(() -> link(Toys.catalog()), Period.ALWAYS, 2));
  }

  @Test
  void aSwapLeavesTheOpenWindowWholeAndGoesOnRecord() throws IOException {
    for (int minute = 0; minute < 60; minute += 20) {
      input("a", minute, "1");
    }
    AtomicInteger jobs = new AtomicInteger();
    Pipeline old = link(Toys.catalog());
    Pipeline swapped = link(Toys.catalog("2", value -> 10 * value));
    assertThat(run(() -> jobs.getAndIncrement() < 2 ? old : swapped, Period.ALWAYS, 1))
        .contains("scaled a 20 1", "scaled a 40 10", "hourly a 0 12");
    assertThat(journal.bundles(List.of()).subList(0, 2))
        .containsExactly(
            new RunRecord.BundleUse(
                "scale",
                "1",
                List.of(new RunRecord.Period("scaled", Toys.START, Toys.START.plusSeconds(1200)))),
            new RunRecord.BundleUse(
                "scale",
                "2",
                List.of(
                    new RunRecord.Period(
                        "scaled", Toys.START.plusSeconds(2400), Toys.START.plusSeconds(2400)))));
  }

  @Test
  void aWindowOfTheWholeRunHoldsThePeriodAskedFor() throws IOException {
    for (int minute = 0; minute < 300; minute += 20) {
      input("a", minute, "1");
    }
    steps += "  all: {use: toy.network, from: hourly, with: {kind: whole}}\n";
    assertThat(
            run(
                () -> link(Toys.catalog()),
                new Period(Toys.START.plusSeconds(60), Toys.START.plusSeconds(3 * 3600 + 1)),
                2))
        .filteredOn(line -> line.startsWith("all"))
        .containsExactly("all a 60 9");
  }

  @Test
  void aFailingStepCostsOnlyItsOwnResults() throws IOException {
    input("a", 0, "1");
    input("a", 20, "13");
    Catalog faulty =
        Toys.catalog(
            "1",
            value -> {
              if (value == 13) {
                throw new ArithmeticException("unlucky");
              }
              return value;
            });
    assertThat(run(() -> link(faulty), Period.ALWAYS, 2))
        .contains("read a 20 13", "hourly a 0 1")
        .doesNotContain("scaled a 20 13");
    assertThat(journal.failures())
        .singleElement()
        .asString()
        .contains("'scaled'", "scale 1", "00:20:00Z", "unlucky");
  }

  @Test
  void aBadFileIsNamedAndTheOthersGoOn() throws IOException {
    input("a", 0, "1");
    Path bad = input("a", 20, "x");
    assertThat(run(() -> link(Toys.catalog()), Period.ALWAYS, 2)).contains("hourly a 0 1");
    assertThat(console).containsExactly("warning: skipped " + bad + ": 'x' is not a number");
    assertThat(journal.inputs())
        .extracting(RunRecord.Input::fate)
        .containsExactlyInAnyOrder(RunRecord.Fate.USED, RunRecord.Fate.SKIPPED);
  }

  @Test
  void aStationIsTheSameInAnyLetterCase() throws IOException {
    input("abc", 0, "1");
    input("ABC", 20, "1");
    assertThat(run(() -> link(Toys.catalog()), Period.ALWAYS, 2))
        .filteredOn(line -> line.startsWith("hourly"))
        .singleElement()
        .asString()
        .endsWith(" 0 2");
  }

  @Test
  void aStationIdCannotSteerAPath() {
    assertThat(JobName.of(Toys.START, "../é", "hourly"))
        .isEqualTo("2020/03/01/20200301T000000Z_%2E%2E%2F%C3%A9_hourly");
    assertThat(JobName.of(Toys.START, "x".repeat(500), "hourly")).hasSizeLessThan(120);
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileWhole() throws IOException {
    OutputFolder output = OutputFolder.at(folder);
    output.write("a.csv", out -> out.write('1'));
    assertThatThrownBy(
            () ->
                output.write(
                    "a.csv",
                    out -> {
                      out.write('2');
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("a.csv")
        .hasMessageContaining("No space left");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
    assertThat(folder.resolve("a.csv")).hasContent("1");
  }

  private Path input(String station, int minute, String value) throws IOException {
    // Named so that the order of the files is not that of their times.
    return Files.writeString(
        folder.resolve(station + "-" + minute), "toy " + station + " " + minute + " " + value);
  }

  private Pipeline link(Catalog catalog) {
    return Linker.link(Toys.file(steps), catalog);
  }

  private List<String> run(Supplier<Pipeline> current, Period period, int threads)
      throws IOException {
    MemoryOutput output = new MemoryOutput();
    Plan plan =
        new Plan(
            link(Toys.catalog()),
            Inputs.list(List.of(folder), Optional.empty(), Toys.catalog().kinds()).files(),
            period,
            journal);
    new Engine(current, new Destination(output, EarlierResults.NONE), journal, threads)
        .run(
            plan,
            new Engine.Listener() {
              @Override
              public void advanced(int done, int total) {
                events.add("done " + done);
              }

              @Override
              public void wrote(Field result) {
                events.add("wrote " + ((Toys.Count) result).value());
              }
            });
    return output.paths().stream().flatMap(path -> output.text(path).lines()).toList();
  }
}
