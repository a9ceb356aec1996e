package org.braggline.runtime.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.data.Field;
import org.braggline.api.data.Rejections;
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
import org.braggline.runtime.pipeline.Pipeline;
import org.braggline.runtime.pipeline.Stage;

/**
 * Does one job on one binding of the pipeline, so that all its results are of the same bundle
 * versions. A step that fails costs its own results and those that depend on them.
 */
final class JobRun {
  private final Job job;
  private final Pipeline pipeline;
  private final Notes notes = new Notes();
  private final Map<String, List<Field>> made = new HashMap<>();
  private final List<Batch.Result<Object>> rejections = new ArrayList<>();
  private final List<OpenWindows.Delivery> deliveries = new ArrayList<>();
  private final List<Batch.Result<Object>> written = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  /**
   * What the engine keeps of a job.
   *
   * @param results what the writers were given
   */
  record Outcome(
      Pipeline pipeline, Notes notes, List<OpenWindows.Delivery> deliveries, List<Field> results) {}

  private interface Work {
    List<? extends Field> run(Call call) throws IOException;
  }

  JobRun(Job job, Pipeline pipeline) {
    this.job = job;
    this.pipeline = pipeline;
  }

  /**
   * Runs the job.
   *
   * @param period results outside it are only gathered, and not written
   * @throws UncheckedIOException if the output cannot be written
   */
  Outcome run(Period period, Destination destination) {
    try {
      // What later stages made of a window that is kept must stay too, so they get nothing of it.
      return mayReplace(destination.earlier())
          ? run(period.contains(job.time()), destination)
          : new Outcome(pipeline, notes, List.of(), List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Outcome run(boolean writes, Destination destination) throws IOException {
    start(pipeline.stage(job.stage()));
    boolean useful = false;
    for (Stage stage : pipeline.stages()) {
      List<Batch.Result<Object>> inputs = inputs(stage);
      if (stage.step() instanceof MapStep<?, ?> step) {
        inputs.forEach(input -> attempt(stage, call -> List.of(apply(step, input.value(), call))));
      } else if (stage.step() instanceof GatherStep) {
        inputs.forEach(
            input ->
                deliveries.add(
                    new OpenWindows.Delivery(
                        stage.name(), (Field) input.value(), job.stage(), input.step())));
        useful |= !inputs.isEmpty();
      } else if (stage.step() instanceof WriteStep<?> step) {
        useful |= !inputs.isEmpty();
        if (writes) {
          write(stage, step, inputs, destination.output());
        }
      }
    }
    settleFates(useful);
    if (job instanceof Job.Read read && useful && writes) {
      destination.earlier().removeSuperseded(read, stagesAtItsTime(), destination.output());
    }
    List<Field> results = written.stream().map(Batch.Result::value).map(Field.class::cast).toList();
    for (Field result : results) {
      if (result instanceof Tabular tabular) {
        Table table = tabular.table();
        notes.add(journal -> journal.count(table.product(), table.rows()));
      }
    }
    return new Outcome(pipeline, notes, deliveries, results);
  }

  private boolean mayReplace(EarlierResults earlier) throws IOException {
    Optional<Instant> missed =
        job instanceof Job.Gather window
            ? earlier.missedBy(window, stagesAtItsTime())
            : Optional.empty();
    if (missed.isEmpty()) {
      return true;
    }
    String message =
        where()
            + ": kept the earlier results of step '"
            + job.stage()
            + "', as this run lacks the acquisition of "
            + missed.get()
            + "; give all files of the window to redo it";
    notes.add(journal -> journal.warn(message));
    return false;
  }

  private void start(Stage stage) {
    if (job instanceof Job.Read read) {
      attempt(
          stage, call -> ((ReadStep<?>) stage.step()).read(read.parts(), call).stream().toList());
    } else if (job instanceof Job.Gather window) {
      attempt(stage, call -> gather((GatherStep<?, ?>) stage.step(), window, call));
    }
  }

  private List<Batch.Result<Object>> inputs(Stage stage) {
    return stage.from().stream()
        .flatMap(
            source ->
                made.getOrDefault(source, List.of()).stream().map(field -> result(source, field)))
        .toList();
  }

  private void attempt(Stage stage, Work work) {
    Call call = new Call(stage, pipeline.site(), notes);
    try {
      List<? extends Field> fields = work.run(call);
      for (Field field : fields) {
        if (!field.time().equals(job.time())) {
          throw new IllegalStateException("its result has the time " + field.time());
        }
      }
      if (!fields.isEmpty()) {
        made.computeIfAbsent(stage.name(), name -> new ArrayList<>()).addAll(fields);
        rejections.add(
            result(
                stage.name(),
                call.rejections(
                    fields.size() == 1 ? fields.get(0).station() : joined(fields), job.time())));
        served(stage);
      }
    } catch (InputException e) {
      refusals.add(
          e.getMessage()
              + (stage.step() instanceof ReadStep ? "" : " (step '" + stage.name() + "')"));
    } catch (IOException e) {
      refusals.add("cannot be read: " + InputException.explain(e));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      notes.fail(stage, where(), e);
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
    if (results.isEmpty()) {
      return;
    }
    try {
      List<Batch.Result<I>> typed =
          results.stream()
              .map(
                  result ->
                      new Batch.Result<>(
                          result.step(),
                          result.station(),
                          result.time(),
                          step.input().cast(result.value())))
              .toList();
      step.write(new Batch<>(job.name(), typed), output, new Call(stage, pipeline.site(), notes));
      served(stage);
      results.stream()
          .filter(
              result -> written.stream().noneMatch(earlier -> earlier.value() == result.value()))
          .forEach(written::add);
    } catch (RuntimeException | LinkageError e) {
      notes.fail(stage, where(), e);
    }
  }

  /** An acquisition's files count as used if anything came of them. */
  private void settleFates(boolean useful) {
    if (job instanceof Job.Read read && !useful) {
      String why = refusals.isEmpty() ? "it gave no result" : refusals.get(0);
      if (!refusals.isEmpty()) {
        notes.skip(read.files().get(0), why);
      }
      read.files().forEach(file -> notes.waste(file, why));
      return;
    }
    if (job instanceof Job.Read read) {
      notes.add(journal -> read.files().forEach(journal::use));
    }
    String where = where();
    refusals.forEach(refusal -> notes.add(journal -> journal.warn(where + ": " + refusal)));
  }

  private void served(Stage stage) {
    Instant time = job.time();
    notes.add(journal -> journal.serve(stage.name(), stage.bundle(), time));
  }

  private String where() {
    return (job.station().isEmpty() ? "the stations" : "station " + job.station())
        + " at "
        + job.time();
  }

  private static String joined(List<? extends Field> fields) {
    return fields.stream()
        .map(Field::station)
        .distinct()
        .flatMap(ids -> Stream.of(ids.split("\\+", -1)))
        .distinct()
        .sorted()
        .collect(Collectors.joining("+"));
  }

  /** The job's own stage, and those whose jobs follow each of its results at the same time. */
  private List<String> stagesAtItsTime() {
    return pipeline.stages().stream()
        .filter(
            stage ->
                stage.name().equals(job.stage())
                    || (stage.step() instanceof GatherStep<?, ?> step
                        && step.windows(stage.arguments(), pipeline.site().station(job.station()))
                            instanceof Windows.Around))
        .map(Stage::name)
        .toList();
  }

  private static Batch.Result<Object> result(String stage, Field field) {
    return new Batch.Result<>(stage, field.station(), field.time(), field);
  }

  private static <I extends Field> Field apply(MapStep<I, ?> step, Object input, Context context) {
    return step.apply(step.input().cast(input), context);
  }

  private static <I extends Field> List<? extends Field> gather(
      GatherStep<I, ?> step, Job.Gather job, Context context) {
    String stations = job.station().isEmpty() ? joined(job.members()) : job.station();
    return step.gather(
        new Window<>(stations, job.time(), job.members().stream().map(step.input()::cast).toList()),
        context);
  }
}
