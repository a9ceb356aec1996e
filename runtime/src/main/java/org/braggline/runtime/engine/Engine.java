package org.braggline.runtime.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.braggline.api.data.Field;
import org.braggline.runtime.pipeline.Pipeline;

/**
 * Streams a plan through a pipeline. Jobs start in time order and run on all threads, but their
 * outcomes are taken in the order in which they started, so results do not depend on timing. Only a
 * few jobs and the open windows are in memory at once.
 */
public final class Engine {
  /** Enough jobs ahead that a slow one at the front leaves no thread idle. */
  private static final int JOBS_PER_THREAD = 3;

  private final Supplier<Pipeline> current;
  private final Destination destination;
  private final Journal journal;
  private final int threads;

  /** Follows a run. It is called on the thread that drives the run. */
  public interface Listener {
    /** An acquisition is done. */
    default void advanced(int done, int total) {}

    /** A result was written. */
    default void wrote(Field result) {}
  }

  private record Running(Job job, CompletableFuture<JobRun.Outcome> outcome) {}

  /**
   * Prepares a run.
   *
   * @param current asked anew for each job, so it may bind the same stages to other bundles
   */
  public Engine(Supplier<Pipeline> current, Destination destination, Journal journal, int threads) {
    this.current = current;
    this.destination = destination;
    this.journal = journal;
    this.threads = threads;
  }

  /**
   * Does every job of a plan, and every window that they fill.
   *
   * @throws IOException if the output cannot be written
   */
  public void run(Plan plan, Listener listener) throws IOException {
    ForkJoinPool pool = new ForkJoinPool(threads);
    Deque<Running> running = new ArrayDeque<>();
    try {
      stream(plan, listener, pool, running);
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw new IOException(Objects.requireNonNull(failure.getCause()).getMessage(), failure);
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    } finally {
      // Jobs that have started run to their end, so that they leave whole files.
      running.forEach(job -> job.outcome().cancel(false));
      pool.shutdown();
      pool.awaitQuiescence(1, TimeUnit.MINUTES);
    }
  }

  private void stream(Plan plan, Listener listener, ForkJoinPool pool, Deque<Running> running) {
    Deque<Job> reads = new ArrayDeque<>(plan.jobs());
    Deque<Job> gathers = new ArrayDeque<>();
    OpenWindows windows = new OpenWindows(plan.period());
    int done = 0;
    while (!(reads.isEmpty() && gathers.isEmpty() && running.isEmpty())) {
      while (running.size() < JOBS_PER_THREAD * threads
          && !(reads.isEmpty() && gathers.isEmpty())) {
        Job job = (gathers.isEmpty() ? reads : gathers).remove();
        Pipeline pipeline = current.get();
        running.add(
            new Running(
                job,
                CompletableFuture.supplyAsync(
                    () -> new JobRun(job, pipeline).run(plan.period(), destination), pool)));
      }
      Running oldest = running.remove();
      JobRun.Outcome outcome = oldest.outcome().join();
      outcome.notes().enterIn(journal);
      outcome.results().forEach(listener::wrote);
      outcome.deliveries().forEach(delivery -> windows.add(delivery, outcome.pipeline()));
      if (oldest.job() instanceof Job.Read) {
        listener.advanced(++done, plan.size());
      }
      List<Job> unfinished =
          Stream.concat(running.stream().map(Running::job), gathers.stream()).toList();
      gathers.addAll(
          windows.close(
              outcome.pipeline(),
              unfinished,
              reads.isEmpty() ? Period.ALWAYS.to() : reads.element().time()));
    }
  }
}
