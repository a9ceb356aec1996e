package org.braggline.runtime.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.braggline.api.config.Geography;
import org.braggline.api.data.Field;
import org.braggline.api.data.Interval;
import org.braggline.api.data.Rejections;
import org.braggline.api.data.Spectral;
import org.braggline.api.io.InputException;
import org.braggline.api.io.Output;
import org.braggline.api.step.Batch;
import org.braggline.api.step.Context;
import org.braggline.api.step.GatherStep;
import org.braggline.api.step.MapStep;
import org.braggline.api.step.ReadStep;
import org.braggline.api.step.Window;
import org.braggline.api.step.Windows;
import org.braggline.api.step.WriteStep;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;
import org.braggline.results.StationIds;
import org.braggline.runtime.journal.Misfit;
import org.braggline.runtime.journal.Notes;
import org.braggline.runtime.ledger.Entry;
import org.braggline.runtime.ledger.Fingerprint;
import org.braggline.runtime.ledger.JobKey;
import org.braggline.runtime.osgi.Hang;
import org.braggline.runtime.output.EarlierResults;
import org.braggline.runtime.pipeline.Pipeline;
import org.braggline.runtime.pipeline.Stage;
import org.braggline.runtime.plan.FilledTables;
import org.braggline.runtime.plan.Graph;
import org.braggline.runtime.plan.Job;
import org.braggline.runtime.plan.StepCall;

/**
 * Does one job on one binding of the pipeline, so that all its results are of the same bundle
 * versions. A step that fails or hangs costs its own results and those that depend on them.
 */
public final class JobRun {
  private final Job job;
  private final JobKey key;
  private final List<? extends Field> members;
  private final Graph graph;
  private final Pipeline pipeline;
  private final Geography geography;
  private final Workers.Turn turn;
  private final Notes notes = new Notes();
  private final Map<String, List<Field>> made = new LinkedHashMap<>();
  private final Map<String, List<String>> stations = new LinkedHashMap<>();
  private final Map<String, Long> unmet = new LinkedHashMap<>();
  private final Map<String, Long> rows = new TreeMap<>();
  private final List<Batch.Result<Object>> rejections = new ArrayList<>();
  private final Map<String, List<Field>> writable = new HashMap<>();
  private final FilledTables tables = new FilledTables();
  private final List<Field> written = new ArrayList<>();
  private final Map<String, String> refusals = new LinkedHashMap<>();

  private interface Work {
    void run(StepCall call) throws IOException;
  }

  private interface Making {
    List<? extends Field> run(StepCall call) throws IOException;
  }

  /**
   * Prepares a job.
   *
   * @param members the fields of a window; none for an acquisition
   */
  public JobRun(
      Job job, List<? extends Field> members, Graph graph, Geography geography, Workers.Turn turn) {
    this.geography = geography;
    this.job = job;
    this.key = job.key();
    this.members = members;
    this.graph = graph;
    this.pipeline = graph.pipeline();
    this.turn = turn;
  }

  /** Makes only the fields that windows take, and writes nothing. */
  public Outcome rehearse() {
    make(stage -> graph.feedsWindows(stage.name()));
    settleFates(
        stations.keySet().stream().anyMatch(stage -> !graph.gatherers(stage).isEmpty()), false);
    return outcome(List.of());
  }

  /**
   * Makes and writes all results.
   *
   * @throws UncheckedIOException if the output cannot be written
   */
  public Outcome publish(Output folder, EarlierResults earlier, Replacement replacement) {
    try {
      Optional<Instant> missed =
          job instanceof Job.Gather window
              ? earlier.missedBy(window, stagesAtItsTime())
              : Optional.empty();
      if (missed.isPresent()) {
        return Outcome.kept(key, "this run lacks the acquisition of " + missed.get());
      }
      make(stage -> true);
      JobOutput output = new JobOutput(replacement.output(folder), job, turn);
      boolean useful = false;
      for (Stage stage : pipeline.stages()) {
        useful |=
            !(stage.step() instanceof MapStep)
                && !inputs(stage).isEmpty()
                && !onlyIllustrates(stage);
      }
      Map<Stage, List<Batch.Result<Object>>> batches = new LinkedHashMap<>();
      for (Stage stage : pipeline.stages()) {
        if (stage.step() instanceof WriteStep<?> step && (useful || !onlyIllustrates(stage))) {
          batches.put(stage, writable(stage, step));
        }
      }
      Optional<Outcome> objection =
          replacement.afterWork(yieldOf(List.of(), !useful), this::tables);
      if (objection.isPresent()) {
        if (!useful && !refusals.isEmpty()) {
          settleFates(false, true);
        }
        objection.get().notes().addUnserved(notes);
        return objection.get();
      }
      for (Map.Entry<Stage, List<Batch.Result<Object>>> batch : batches.entrySet()) {
        write(batch.getKey(), (WriteStep<?>) batch.getKey().step(), batch.getValue(), output);
      }
      settleFates(useful, true);
      if (job instanceof Job.Read read && useful) {
        earlier.removeSuperseded(read, stagesAtItsTime(), output);
      }
      return outcome(output.files());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where a step has refused its input, the spectra behind its missing results are no result. */
  private boolean onlyIllustrates(Stage stage) {
    return !refusals.isEmpty()
        && stage.step() instanceof WriteStep<?> step
        && step.input() == Spectral.class;
  }

  private Outcome outcome(List<String> files) {
    made.keySet().removeIf(stage -> graph.gatherers(stage).isEmpty());
    return new Outcome(
        notes, yieldOf(files, false), made, written, Outcome.State.DONE, FieldCache.Origin.FILES);
  }

  /**
   * What has come of the job so far.
   *
   * @param useless whether it is known that nothing will be written, so that a refusal wastes its
   *     files
   */
  private Entry.Yield yieldOf(List<String> files, boolean useless) {
    Map<String, Long> owed = new LinkedHashMap<>(unmet);
    if (notes.hasSkipped() || (useless && job instanceof Job.Read && !refusals.isEmpty())) {
      owed.put(Entry.A_FILE, Fingerprint.NONE);
    }
    Map<String, Interval> covers = new LinkedHashMap<>();
    made.forEach((stage, fields) -> covers.put(stage, fields.get(0).covers()));
    covers.keySet().removeIf(stage -> graph.gatherers(stage).isEmpty());
    covers.values().removeIf(interval -> interval.length().isZero());
    return new Entry.Yield(stations, covers, owed, files, rows, notes.warnings());
  }

  private List<Table> tables() {
    return writable.values().stream()
        .flatMap(List::stream)
        .flatMap(
            field ->
                field instanceof Tabular tabular ? tables.of(tabular).stream() : Stream.empty())
        .toList();
  }

  private void make(Predicate<Stage> wanted) {
    Stage first = graph.stage(key.stage());
    if (job instanceof Job.Read read) {
      make(first, call -> ((ReadStep<?>) first.step()).read(read.parts(), call).stream().toList());
    } else {
      make(first, call -> gather((GatherStep<?, ?>) first.step(), call));
    }
    for (Stage stage : pipeline.stages()) {
      if (stage.step() instanceof MapStep<?, ?> step && wanted.test(stage)) {
        inputs(stage)
            .forEach(input -> make(stage, call -> List.of(apply(step, input.value(), call))));
      }
    }
    pipeline.waiting().stream()
        .filter(step -> step.from().stream().anyMatch(made::containsKey))
        .forEach(step -> unmet.put(step.name(), Fingerprint.NONE));
  }

  private List<Batch.Result<Object>> inputs(Stage stage) {
    return stage.from().stream()
        .flatMap(
            source ->
                made.getOrDefault(source, List.of()).stream().map(field -> result(source, field)))
        .toList();
  }

  /** A writer's inputs, without the tables that do not fit their declarations. */
  private List<Batch.Result<Object>> writable(Stage writer, WriteStep<?> step) throws IOException {
    List<Batch.Result<Object>> results = new ArrayList<>();
    for (String source : writer.from()) {
      if (made.containsKey(source) && !writable.containsKey(source)) {
        writable.put(source, fitting(graph.stage(source)));
      }
      writable.getOrDefault(source, List.of()).stream()
          .filter(step.input()::isInstance)
          .forEach(field -> results.add(result(source, field)));
    }
    return results;
  }

  private List<Field> fitting(Stage stage) throws IOException {
    List<Field> fitting = new ArrayList<>();
    List<Misfit> misfits = new ArrayList<>();
    attempt(
        stage,
        call -> {
          made.getOrDefault(stage.name(), List.of())
              .forEach(
                  field ->
                      Fitting.of(field, stage, pipeline.products(), call, misfits::add)
                          .ifPresent(fitting::add));
          if (!misfits.isEmpty()) {
            throw misfits.get(0);
          }
        });
    return fitting;
  }

  private void make(Stage stage, Making making) {
    try {
      attempt(
          stage,
          call -> {
            try {
              keep(stage, making.run(call), call);
            } catch (InputException e) {
              refusals.put(
                  e.getMessage()
                      + (stage.step() instanceof ReadStep ? "" : " (step '" + stage.name() + "')"),
                  stage.name());
            }
          });
    } catch (IOException e) {
      refusals.put("cannot be read: " + InputException.explain(e), stage.name());
    }
  }

  private void keep(Stage stage, List<? extends Field> fields, StepCall call) {
    for (Field field : fields) {
      if (!field.time().equals(key.time())) {
        throw new IllegalStateException("its result has the time " + field.time());
      }
    }
    if (!fields.isEmpty()) {
      rejections.add(
          result(
              stage.name(),
              call.rejections(
                  fields.size() == 1 ? fields.get(0).station() : joined(fields), key.time())));
      made.computeIfAbsent(stage.name(), name -> new ArrayList<>()).addAll(fields);
      stations.put(
          stage.name(), made.get(stage.name()).stream().map(Field::station).distinct().toList());
      notes.serve(stage, key);
    }
  }

  /** Calls a step's code against the clock, and notes a fault in it. */
  private void attempt(Stage stage, Work work) throws IOException {
    long recipe = graph.recipes().of(stage.name());
    Optional<Hang> hang = turn.hang(stage.name());
    if (hang.isEmpty() && !turn.enter(stage.name(), recipe)) {
      notes.fail(stage, key.where(), Hang.earlier());
      unmet.put(stage.name(), Fingerprint.NONE);
      return;
    }
    try {
      if (hang.isPresent()) {
        throw hang.get();
      }
      work.run(new StepCall(stage, pipeline, geography, notes, tables));
    } catch (IOException e) {
      throw e;
    } catch (Exception | Error e) {
      notes.fail(stage, key.where(), e);
      unmet.put(stage.name(), recipe);
    } finally {
      if (hang.isEmpty()) {
        turn.leave();
      }
    }
  }

  private <I> void write(
      Stage stage, WriteStep<I> step, List<Batch.Result<Object>> inputs, Output output)
      throws IOException {
    List<Batch.Result<Object>> results = new ArrayList<>(inputs);
    if (step.input().isAssignableFrom(Rejections.class)
        && (!inputs.isEmpty() || refusals.isEmpty())) {
      // An empty list clears the rejections of an earlier run, so it goes only with new results.
      rejections.stream()
          .filter(result -> !inputs.isEmpty() || !((Rejections) result.value()).cells().isEmpty())
          .forEach(results::add);
    }
    if (!results.isEmpty()) {
      attempt(
          stage,
          call -> {
            step.write(
                new Batch<>(
                    job.name(),
                    results.stream()
                        .map(
                            result ->
                                new Batch.Result<>(
                                    result.step(),
                                    result.station(),
                                    result.time(),
                                    step.input().cast(result.value())))
                        .toList()),
                output,
                call);
            notes.serve(stage, key);
            results.forEach(result -> count((Field) result.value()));
          });
    }
  }

  @SuppressWarnings("ReferenceEquality") // Two steps may make equal results, and each is written.
  private void count(Field result) {
    if (written.stream().noneMatch(earlier -> earlier == result)) {
      written.add(result);
      if (result instanceof Tabular tabular) {
        tables
            .of(tabular)
            .forEach(table -> rows.merge(table.product(), (long) table.rows(), Long::sum));
      }
    }
  }

  /**
   * An acquisition's files count as used if anything came of them.
   *
   * @param whole whether all steps were run
   */
  private void settleFates(boolean useful, boolean whole) {
    boolean waits = unmet.keySet().stream().anyMatch(pipeline::waits);
    if (job instanceof Job.Read read && !useful && !waits && (whole || !refusals.isEmpty())) {
      String why = refusals.keySet().stream().findFirst().orElse("it gave no result");
      if (!refusals.isEmpty()) {
        notes.skip(read.files().get(0), why);
      }
      refusals.values().forEach(stage -> unmet.put(stage, graph.recipes().of(stage)));
      read.files().forEach(file -> notes.waste(file, why));
      return;
    }
    if (job instanceof Job.Read read) {
      notes.add(journal -> read.files().forEach(journal::use));
    }
    refusals.keySet().forEach(refusal -> notes.warn(key.where() + ": " + refusal));
  }

  private static String joined(List<? extends Field> fields) {
    return StationIds.joined(fields.stream().map(Field::station));
  }

  /** The job's own stage, and those whose jobs follow each of its results at the same time. */
  private List<String> stagesAtItsTime() {
    return pipeline.stages().stream()
        .filter(
            stage ->
                stage.name().equals(key.stage())
                    || graph.kinds(stage).stream().anyMatch(Windows.Around.class::isInstance))
        .map(Stage::name)
        .toList();
  }

  private static Batch.Result<Object> result(String stage, Field field) {
    return new Batch.Result<>(Stage.label(stage), field.station(), field.time(), field);
  }

  private static <I extends Field> Field apply(MapStep<I, ?> step, Object input, Context context) {
    return step.apply(step.input().cast(input), context);
  }

  private <I extends Field> List<? extends Field> gather(GatherStep<I, ?> step, Context context) {
    return step.gather(
        new Window<>(
            key.station().isEmpty() ? joined(members) : key.station(),
            key.time(),
            members.stream().map(step.input()::cast).toList()),
        context);
  }
}
