package org.braggline.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Station;
import org.braggline.api.data.Field;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.Output;
import org.braggline.api.step.Batch;
import org.braggline.api.step.Context;
import org.braggline.api.step.GatherStep;
import org.braggline.api.step.MapStep;
import org.braggline.api.step.Part;
import org.braggline.api.step.ReadContext;
import org.braggline.api.step.ReadStep;
import org.braggline.api.step.StepInfo;
import org.braggline.api.step.Window;
import org.braggline.api.step.Windows;
import org.braggline.api.step.WriteStep;
import org.braggline.runtime.input.Kinds;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Guard;
import org.braggline.runtime.osgi.Provided;
import org.braggline.runtime.osgi.Revision;
import org.braggline.runtime.pipeline.PipelineFile;
import org.braggline.runtime.yaml.Source;
import org.braggline.runtime.yaml.YamlReader;

/** Steps that add up numbers. Each input file holds a station, a minute and a number. */
public final class Toys {
  public static final Instant START = Instant.parse("2020-03-01T00:00:00Z");
  public static final Parameter<Double> FACTOR =
      Parameter.number("factor", "", 0, 1000, "What to multiply by").orElse(1.0);
  public static final Parameter<Integer> EVERY =
      Parameter.integer("every", "min", 1, 1000, "Between windows").orElse(60);
  public static final Parameter<Integer> BEFORE =
      Parameter.integer("before", "min", 0, 1000, "Reach before the window's time").orElse(0);
  public static final Parameter<Double> HEIGHT =
      Parameter.number("mast.height_m", "m", 0, 100, "A nested station key");

  public static final Parameter<String> KIND =
      Parameter.choice("kind", List.of("regular", "around", "whole"), "The windows")
          .orElse("regular");

  private Toys() {}

  public record Count(String station, Instant time, double value) implements Field {}

  public record Other(String station, Instant time) implements Field {}

  /**
   * A catalog of the toys, in which {@code toy.scale} is of some version and does this to each
   * number.
   */
  public static Catalog catalog(String version, DoubleUnaryOperator arithmetic) {
    Revision toys = new Revision("toys", "1", "", "");
    Revision scale = new Revision("scale", version, "", "scale.jar");
    return new Catalog(
        List.of(toys, scale),
        List.of(
            new Provided<>(new Read(), toys),
            new Provided<>(new Scale(arithmetic), scale),
            new Provided<>(new Sum(false), toys),
            new Provided<>(new Sum(true), toys),
            new Provided<>(new Forget(), toys),
            new Provided<>(new Pair(), toys),
            new Provided<>(new Write(), toys)),
        List.of(),
        List.of());
  }

  public static Catalog catalog() {
    return catalog("1", value -> value);
  }

  public static Kinds kinds() {
    return new Kinds(
        catalog(),
        Guard.USUAL,
        (who, where, fault) -> {
          throw new AssertionError(fault);
        });
  }

  public static PipelineFile file(String yaml) {
    return PipelineFile.of(
        "toy", YamlReader.parse(yaml, new Source("toy.yaml", 0, Path.of(""))), catalog());
  }

  /** Every result in an output folder: its step, station, minute and value. */
  public static List<String> lines(Path out) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".txt")).sorted().toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines;
  }

  /** Adds up the stations' nearest numbers. */
  private static final class Pair implements GatherStep<Count, Count> {
    private static final Duration REACH = Duration.ofMinutes(20);

    @Override
    public StepInfo info() {
      return StepInfo.of("toy.pair", "");
    }

    @Override
    public Class<Count> input() {
      return Count.class;
    }

    @Override
    public Class<Count> output() {
      return Count.class;
    }

    @Override
    public boolean acrossStations() {
      return true;
    }

    @Override
    public boolean takesNearest() {
      return true;
    }

    @Override
    public Windows windows(Arguments arguments, Station station) {
      return new Windows.Around(REACH.multipliedBy(2), REACH.multipliedBy(2));
    }

    @Override
    public List<Count> gather(Window<Count> window, Context context) {
      List<Count> together = window.simultaneous(REACH);
      return together.isEmpty()
          ? List.of()
          : List.of(
              new Count(
                  together.stream().map(Count::station).collect(Collectors.joining("+")),
                  window.time(),
                  together.stream().mapToDouble(Count::value).sum()));
    }
  }

  private static final class Read implements ReadStep<Count>, FileKind {
    @Override
    public StepInfo info() {
      return StepInfo.of("toy.read", "").withStationKeys(HEIGHT);
    }

    @Override
    public String name() {
      return "toy file";
    }

    @Override
    public boolean recognises(FileHead head) {
      return head.text().startsWith("toy ");
    }

    @Override
    public Optional<String> pipeline() {
      return Optional.of("toy");
    }

    @Override
    public List<Fact> describe(Path file) {
      return List.of();
    }

    @Override
    public FileKind kind() {
      return this;
    }

    @Override
    public Class<Count> output() {
      return Count.class;
    }

    @Override
    public List<Part> scan(Path file, ReadContext context) throws IOException {
      String[] words = Files.readString(file).split(" ", -1);
      return List.of(
          new Part(file, words[1], START.plus(Duration.ofMinutes(Integer.parseInt(words[2])))));
    }

    @Override
    public Optional<Count> read(List<Part> parts, ReadContext context) throws IOException {
      Part part = parts.get(0);
      return Optional.of(
          new Count(
              part.station(),
              part.time(),
              NumberText.parse(Files.readString(part.file()).split(" ", -1)[3])));
    }
  }

  private record Scale(DoubleUnaryOperator arithmetic) implements MapStep<Count, Count> {
    @Override
    public StepInfo info() {
      return StepInfo.of("toy.scale", "", FACTOR);
    }

    @Override
    public Class<Count> input() {
      return Count.class;
    }

    @Override
    public Class<Count> output() {
      return Count.class;
    }

    @Override
    public Count apply(Count count, Context context) {
      return new Count(
          count.station(),
          count.time(),
          context.arguments().get(FACTOR) * arithmetic.applyAsDouble(count.value()));
    }
  }

  private static final class Forget implements MapStep<Count, Other> {
    @Override
    public StepInfo info() {
      return StepInfo.of("toy.forget", "");
    }

    @Override
    public Class<Count> input() {
      return Count.class;
    }

    @Override
    public Class<Other> output() {
      return Other.class;
    }

    @Override
    public Other apply(Count count, Context context) {
      return new Other(count.station(), count.time());
    }
  }

  private record Sum(boolean across) implements GatherStep<Count, Count> {
    @Override
    public StepInfo info() {
      return StepInfo.of(across ? "toy.network" : "toy.sum", "", EVERY, BEFORE, KIND);
    }

    @Override
    public Class<Count> input() {
      return Count.class;
    }

    @Override
    public Class<Count> output() {
      return Count.class;
    }

    @Override
    public boolean acrossStations() {
      return across;
    }

    @Override
    public Windows windows(Arguments arguments, Station station) {
      Duration every = Duration.ofMinutes(arguments.get(EVERY));
      if (!arguments.get(KIND).equals("regular")) {
        return arguments.get(KIND).equals("whole")
            ? new Windows.Whole()
            : new Windows.Around(Duration.ofMinutes(arguments.get(BEFORE)), every);
      }
      return new Windows.Regular(every, Duration.ofMinutes(arguments.get(BEFORE)), every);
    }

    @Override
    public List<Count> gather(Window<Count> window, Context context) {
      return List.of(
          new Count(
              window.station(),
              window.time(),
              window.members().stream().mapToDouble(Count::value).sum()));
    }
  }

  private static final class Write implements WriteStep<Count> {
    @Override
    public StepInfo info() {
      return StepInfo.of("toy.write", "");
    }

    @Override
    public Class<Count> input() {
      return Count.class;
    }

    @Override
    public void write(Batch<Count> batch, Output output, Context context) throws IOException {
      String text =
          batch.results().stream()
              .map(
                  result ->
                      result.step()
                          + " "
                          + result.station()
                          + " "
                          + Duration.between(START, result.time()).toMinutes()
                          + " "
                          + (long) result.value().value()
                          + "\n")
              .collect(Collectors.joining());
      output.write(batch.path("counts", "txt"), out -> out.write(text.getBytes(UTF_8)));
    }
  }
}
