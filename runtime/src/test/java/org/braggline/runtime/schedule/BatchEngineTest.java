package org.braggline.runtime.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.braggline.api.data.Field;
import org.braggline.api.run.RunRecord;
import org.braggline.runtime.Toys;
import org.braggline.runtime.input.Inputs;
import org.braggline.runtime.journal.Journal;
import org.braggline.runtime.ledger.JobKey;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Guard;
import org.braggline.runtime.output.Destination;
import org.braggline.runtime.output.OutputFolder;
import org.braggline.runtime.pipeline.Linker;
import org.braggline.runtime.pipeline.Pipeline;
import org.braggline.runtime.plan.Graph;
import org.braggline.runtime.plan.Period;
import org.braggline.runtime.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchEngineTest {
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
  @TempDir Path scratch;
  private Duration limit = Duration.ofMinutes(1);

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
    List<String> alone = run(link(Toys.catalog()), Period.ALWAYS, 1);
    assertThat(alone.stream().filter(line -> line.matches("(hourly|network).*")))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(alone)
        .contains("near a+b 0 101", "near a+b 300 202", "near a+b 590 201")
        .filteredOn(line -> line.startsWith("near"))
        .hasSize(60);
    assertThat(run(link(Toys.catalog()), Period.ALWAYS, 7)).isEqualTo(alone);
  }

  @Test
  void windowsCloseWhileTheRunGoesOn() throws IOException {
    for (int minute = 0; minute < 3000; minute += 20) {
      input("a", minute, "1");
    }
    run(link(Toys.catalog()), Period.ALWAYS, 2);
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
              link(Toys.catalog()),
              new Period(
                  Toys.START.plusSeconds(60L * cuts[n - 1]), Toys.START.plusSeconds(60L * cuts[n])),
              2));
    }
    assertThat(pieces)
        .containsExactlyInAnyOrderElementsOf(run(link(Toys.catalog()), Period.ALWAYS, 2));
  }

  @Test
  void aSecondRunDoesOnlyWhatIsNewOrChanged() throws IOException {
    for (int minute = 0; minute < 100; minute += 20) {
      input("a", minute, "1");
    }
    Path out = scratch.resolve("kept");
    List<String> first = run(link(Toys.catalog()), Period.ALWAYS, 2, out);
    events.clear();
    assertThat(run(link(Toys.catalog()), Period.ALWAYS, 2, out)).isEqualTo(first);
    assertThat(events).noneMatch(event -> event.startsWith("wrote"));

    input("a", 100, "7");
    assertThat(run(link(Toys.catalog()), Period.ALWAYS, 2, out))
        .contains("hourly a 60 9")
        .isEqualTo(run(link(Toys.catalog()), Period.ALWAYS, 2, scratch.resolve("fresh")));
    Pipeline tenfold = link(Toys.catalog("2", value -> 10 * value));
    assertThat(run(tenfold, Period.ALWAYS, 2, out)).contains("hourly a 0 30", "hourly a 60 90");
  }

  @Test
  void aChangedWindowStepLeavesTheAcquisitionsAlone() throws IOException {
    for (int minute = 0; minute < 240; minute += 20) {
      input("a", minute, "1");
    }
    Path out = scratch.resolve("kept");
    run(link(Toys.catalog()), Period.ALWAYS, 2, out);
    events.clear();
    steps = steps.replace("every: 120, before: 60", "every: 120, before: 0");
    assertThat(run(link(Toys.catalog()), Period.ALWAYS, 2, out))
        .contains("network a 0 6", "network a 120 6");
    assertThat(events)
        .filteredOn(event -> event.startsWith("wrote"))
        .containsExactly("wrote 6.0", "wrote 6.0");
  }

  @Test
  void aDeletedResultIsMadeAgain() throws IOException {
    input("a", 0, "1");
    Path out = scratch.resolve("kept");
    List<String> first = run(link(Toys.catalog()), Period.ALWAYS, 2, out);
    Files.delete(out.resolve("counts/2020/03/01/20200301T000000Z_a_hourly.txt"));
    assertThat(run(link(Toys.catalog()), Period.ALWAYS, 2, out)).isEqualTo(first);
  }

  @Test
  void twoRunsShareAFolderOnlyAsPiecesThatDoNotOverlap() throws IOException {
    Instant cut = Toys.START;
    try (Destination early =
            Destination.open(scratch, new Period(Period.ALWAYS.from(), cut), false, console::add);
        Destination late =
            Destination.open(scratch, new Period(cut, Period.ALWAYS.to()), false, console::add)) {
      assertThat(early.folder()).isEqualTo(late.folder());
      assertThatThrownBy(
              () ->
                  Destination.open(
                      scratch, new Period(cut, cut.plusSeconds(1)), false, console::add))
          .hasMessageContaining("another run is writing");
    }
  }

  @Test
  void aStepThatHangsCostsOnlyItsOwnResults() throws IOException {
    for (int minute = 0; minute < 200; minute += 20) {
      input("a", minute, "1");
    }
    limit = Duration.ofSeconds(1);
    Semaphore never = new Semaphore(0);
    try {
      assertThat(
              run(
                  link(
                      Toys.catalog(
                          "1",
                          value -> {
                            never.acquireUninterruptibly();
                            return value;
                          })),
                  Period.ALWAYS,
                  2))
          .hasSize(10)
          .allMatch(line -> line.startsWith("read "));
    } finally {
      never.release(100);
    }
    assertThat(journal.failures())
        .singleElement()
        .asString()
        .contains("'scaled'", "it hangs", "BatchEngineTest");
  }

  @Test
  void aWindowOfTheWholeRunHoldsThePeriodAskedFor() throws IOException {
    for (int minute = 0; minute < 300; minute += 20) {
      input("a", minute, "1");
    }
    steps += "  all: {use: toy.network, from: hourly, with: {kind: whole}}\n";
    assertThat(
            run(
                link(Toys.catalog()),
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
    assertThat(run(link(faulty), Period.ALWAYS, 2))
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
    assertThat(run(link(Toys.catalog()), Period.ALWAYS, 2)).contains("hourly a 0 1");
    assertThat(console).containsExactly("warning: skipped " + bad + ": 'x' is not a number");
    assertThat(journal.inputs())
        .extracting(RunRecord.Input::fate)
        .containsExactlyInAnyOrder(RunRecord.Fate.USED, RunRecord.Fate.SKIPPED);
  }

  @Test
  void aStationIsTheSameInAnyLetterCase() throws IOException {
    input("abc", 0, "1");
    input("ABC", 20, "1");
    assertThat(run(link(Toys.catalog()), Period.ALWAYS, 2))
        .filteredOn(line -> line.startsWith("hourly"))
        .singleElement()
        .asString()
        .endsWith(" 0 2");
  }

  @Test
  void aStationIdCannotSteerAPath() {
    assertThat(new JobKey("hourly", "../é", Toys.START).fileName())
        .isEqualTo("2020/03/01/20200301T000000Z_%2E%2E%2F%C3%A9_hourly");
    assertThat(new JobKey("hourly", "x".repeat(500), Toys.START).fileName()).hasSizeLessThan(120);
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

  private List<String> run(Pipeline pipeline, Period period, int threads) throws IOException {
    return run(pipeline, period, threads, Files.createTempDirectory(scratch, "out"));
  }

  private List<String> run(Pipeline pipeline, Period period, int threads, Path out)
      throws IOException {
    Guard guard = new Guard(limit, threads);
    Plan plan = new Plan(pipeline, period, journal, guard, List.of());
    plan.add(Inputs.list(List.of(folder), Optional.empty(), Toys.kinds()).files(), file -> false);
    try (Destination destination = Destination.open(out, period, false, console::add)) {
      new BatchEngine(
              plan,
              new Graph(plan.pipeline()),
              new SettledDays(out, new Graph(pipeline), period, List.of(), false),
              destination,
              journal,
              guard,
              false,
              new BatchEngine.Listener() {
                @Override
                public void advanced(int done, int total) {
                  events.add("done " + done);
                }

                @Override
                public void wrote(Field result) {
                  events.add("wrote " + ((Toys.Count) result).value());
                }
              })
          .run();
    }
    return Toys.lines(out);
  }
}
