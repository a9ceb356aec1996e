package org.braggline.runtime.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.braggline.api.run.RunRecord;
import org.braggline.runtime.Toys;
import org.braggline.runtime.input.Inputs;
import org.braggline.runtime.journal.Journal;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Guard;
import org.braggline.runtime.output.Destination;
import org.braggline.runtime.pipeline.Linker;
import org.braggline.runtime.pipeline.Pipeline;
import org.braggline.runtime.plan.Graph;
import org.braggline.runtime.plan.Period;
import org.braggline.runtime.plan.Plan;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveEngineTest {
  private static final String STEPS =
      """
      steps:
        read: {use: toy.read}
        scaled: {use: toy.scale, from: read}
        hourly: {use: toy.sum, from: scaled}
        pair: {use: toy.pair, from: scaled}
        pairs: {use: toy.pair, from: hourly}
        recent: {use: toy.sum, from: pair, with: {kind: around, before: 40, every: 1}}
        write: {use: toy.write}
      """;

  @TempDir Path in;
  @TempDir Path out;
  private final List<String> console = new ArrayList<>();
  private final Journal journal = new Journal(console::add);
  private final Guard guard = new Guard(Duration.ofMinutes(1), 2);
  private Duration patience = Duration.ofHours(1);
  private Catalog catalog = Toys.catalog();
  private Destination destination;
  private Plan plan;
  private LiveEngine engine;

  @AfterEach
  void stop() throws IOException {
    if (engine != null) {
      engine.close();
      destination.close();
    }
  }

  @Test
  void aWindowClosesWithItsLastAcquisitionAndNotBefore() throws IOException {
    start();
    arrive("a", 0, 1);
    assertThat(arrive("a", 20, 1)).noneMatch(line -> line.startsWith("hourly"));
    assertThat(arrive("a", 40, 1)).contains("hourly a 0 3");
  }

  @Test
  void aPairWaitsForTheOtherStationAndNoLonger() throws IOException {
    start();
    for (int minute = 0; minute < 40; minute += 20) {
      arrive("a", minute, 1);
      arrive("b", minute, 10);
    }
    assertThat(arrive("a", 40, 2)).noneMatch(line -> line.startsWith("pair a+b 40"));
    assertThat(arrive("b", 40, 20)).contains("pair a+b 40 22", "pairs a+b 0 44");
  }

  @Test
  void anIncompleteWindowClosesAfterTheWaitAndALateFileRedoesIt() throws IOException {
    patience = Duration.ZERO;
    start();
    arrive("a", 0, 1);
    assertThat(arrive("a", 20, 1)).contains("hourly a 0 2");
    for (int minute = 60; minute < 900; minute += 20) {
      arrive("a", minute, 1);
    }
    assertThat(arrive("a", 40, 5)).contains("hourly a 0 7").doesNotContain("hourly a 0 2");
  }

  @Test
  void aLateFileCannotShrinkAWindowWhoseOtherFilesAreGone() throws IOException {
    patience = Duration.ZERO;
    start();
    arrive("a", 0, 1);
    arrive("a", 20, 1);
    Files.delete(in.resolve("a-0"));
    start();
    assertThat(arrive("a", 40, 5)).contains("hourly a 0 2", "scaled a 40 5");
    assertThat(console)
        .anyMatch(line -> line.contains("kept the earlier results of step 'hourly'"));
  }

  @Test
  void aRestartCarriesOnWithTheOpenWindowAndWritesNothingTwice() throws IOException {
    start();
    arrive("a", 0, 1);
    arrive("a", 20, 1);
    Path first = out.resolve("counts/2020/03/01/20200301T000000Z_a_read.txt");
    Files.writeString(first, "shipped\n");
    start();
    assertThat(arrive("a", 40, 1)).contains("hourly a 0 3", "shipped");
  }

  @Test
  void aWindowLeftOpenByARestartStillClosesAfterTheWait() throws IOException {
    start();
    assertThat(arrive("a", 0, 1)).doesNotContain("hourly a 0 1");
    patience = Duration.ZERO;
    assertThat(start()).contains("hourly a 0 1");
  }

  @Test
  void aWindowAcrossASwapIsWholeAndOfOneVersion() throws IOException {
    start();
    arrive("a", 0, 1);
    arrive("a", 20, 1);
    swap(link(Toys.catalog("2", value -> 10 * value)));
    assertThat(arrive("a", 40, 1)).contains("scaled a 20 1", "scaled a 40 10", "hourly a 0 30");
    assertThat(
            journal.bundles(catalog).stream()
                .filter(bundle -> bundle.name().equals("scale"))
                .map(RunRecord.BundleUse::served))
        .containsExactly(
            List.of(
                new RunRecord.Period("scaled", Toys.START, Toys.START.plusSeconds(1200), "a", 1)),
            List.of(
                new RunRecord.Period(
                    "scaled", Toys.START.plusSeconds(2400), Toys.START.plusSeconds(2400), "a", 1)));
  }

  @Test
  void whatAFailingOrMissingStepOwesIsMadeUpWhenAGoodOneComes() throws IOException {
    catalog =
        Toys.catalog(
            "bad",
            value -> {
              throw new ArithmeticException();
            });
    start();
    arrive("a", 0, 1);
    Catalog without =
        new Catalog(
            List.of(),
            catalog.services().stream().filter(service -> service.bundle().isBuiltIn()).toList(),
            List.of(),
            List.of());
    swap(Linker.relink(Toys.file(STEPS), without, plan.pipeline(), step -> true));
    arrive("a", 20, 1);
    assertThat(arrive("a", 40, 1)).containsExactly("read a 0 1", "read a 20 1", "read a 40 1");
    assertThat(swap(link(Toys.catalog())))
        .contains("scaled a 0 1", "scaled a 40 1", "hourly a 0 3");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void filesInAnyOrderEndInTheResultsOfARun(int seed, @TempDir Path batch) throws IOException {
    Random random = new Random(seed);
    patience = seed % 2 == 0 ? Duration.ZERO : patience;
    List<int[]> files = new ArrayList<>();
    for (int minute = 0; minute < 200; minute += 20) {
      for (int station = 0; station < 3; station++) {
        if (random.nextInt(8) > 0) {
          files.add(new int[] {station, minute + (seed > 3 ? 7 * (2 - station) : 0)});
        }
      }
    }
    Collections.shuffle(files, random);
    start();
    for (int[] file : files) {
      arrive("abc".substring(file[0], file[0] + 1), file[1], 1 + random.nextInt(1000));
      if (random.nextInt(10) == 0) {
        start();
      }
    }
    patience = Duration.ZERO;
    List<String> live = start();
    try (Destination other = Destination.open(batch, Period.ALWAYS, false, console::add)) {
      new BatchEngine(
              plan,
              new Graph(plan.pipeline()),
              new SettledDays(batch, new Graph(plan.pipeline()), Period.ALWAYS, List.of(), false),
              other,
              journal,
              guard,
              false,
              new BatchEngine.Listener() {})
          .run();
    }
    assertThat(live).isEqualTo(Toys.lines(batch));
  }

  private List<String> start() throws IOException {
    stop();
    destination = Destination.open(out, Period.ALWAYS, false, console::add);
    plan = plan(link(catalog));
    engine = new LiveEngine(plan, destination, journal, guard, patience);
    return settle();
  }

  private List<String> swap(Pipeline pipeline) throws IOException {
    plan = plan(pipeline);
    engine.rebind(plan);
    return settle();
  }

  private Plan plan(Pipeline pipeline) throws IOException {
    Plan fresh = new Plan(pipeline, Period.ALWAYS, journal, guard, List.of());
    fresh.add(Inputs.list(List.of(in), Optional.empty(), Toys.kinds()).files(), file -> false);
    return fresh;
  }

  private List<String> arrive(String station, int minute, int value) throws IOException {
    Path file =
        Files.writeString(
            in.resolve(station + "-" + minute), "toy " + station + " " + minute + " " + value);
    plan.add(Toys.kinds().examine(List.of(Map.entry(file, in))), same -> false);
    return settle();
  }

  private List<String> settle() throws IOException {
    engine.update();
    engine.start();
    while (!engine.isIdle()) {
      engine.finish(Duration.ofMillis(100));
      engine.start();
    }
    return Toys.lines(out);
  }

  private static Pipeline link(Catalog some) {
    return Linker.link(Toys.file(STEPS), some);
  }
}
