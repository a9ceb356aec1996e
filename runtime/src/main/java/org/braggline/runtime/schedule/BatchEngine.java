package org.braggline.runtime.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.data.Field;
import org.braggline.api.step.GatherStep;
import org.braggline.api.step.ReadStep;
import org.braggline.api.step.Windows;
import org.braggline.results.ResultFolder;
import org.braggline.runtime.job.JobOutput;
import org.braggline.runtime.job.Replacement;
import org.braggline.runtime.job.Workers;
import org.braggline.runtime.journal.Journal;
import org.braggline.runtime.ledger.Entry;
import org.braggline.runtime.ledger.JobKey;
import org.braggline.runtime.ledger.Ledger;
import org.braggline.runtime.osgi.Guard;
import org.braggline.runtime.output.Destination;
import org.braggline.runtime.output.EarlierResults;
import org.braggline.runtime.pipeline.Stage;
import org.braggline.runtime.plan.Graph;
import org.braggline.runtime.plan.Job;
import org.braggline.runtime.plan.Membership;
import org.braggline.runtime.plan.Period;
import org.braggline.runtime.plan.Plan;
import org.braggline.runtime.plan.Precedence;

/**
 * Works through a plan in time order. A window closes once no unfinished job can reach it, so only
 * a few jobs and fields are in memory at once, and results do not depend on timing. A job that the
 * folder holds from the same inputs, bundles and settings is not done again.
 */
public final class BatchEngine {
  /** Enough jobs ahead that a slow one at the front leaves no thread idle. */
  private static final int JOBS_PER_THREAD = 3;

  private static final Duration PATROL = Duration.ofMillis(100);

  private final Plan plan;
  private final Graph graph;
  private final Destination destination;
  private final Ledger ledger;
  private final Journal journal;
  private final Guard guard;
  private final Listener listener;
  private final SettledDays days;
  private final History history;
  private final Membership membership;
  private final Precedence precedence;
  private final Replacement.Situation situation;
  private final boolean reuses;
  private final Deque<Job.Read> reads;

  /** Acquisitions that wait to see whether a better form of them gives results. */
  private final List<Job.Read> deferred = new ArrayList<>();

  private final NavigableSet<JobKey> due = new TreeSet<>();

  /** Windows that are due only because a field that they lay around may be gone. */
  private final Set<JobKey> vacated = new HashSet<>();

  private final Unfinished unfinished = new Unfinished();
  private final int total;
  private int done;

  /** Follows a run. It is called on the thread that drives the run. */
  public interface Listener {
    /** An acquisition is done. */
    default void advanced(int done, int total) {}

    /** A result was written. */
    default void wrote(Field result) {}
  }

  /**
   * Prepares a run.
   *
   * @param redo whether to do also the jobs that the folder holds
   */
  public BatchEngine(
      Plan plan,
      Graph graph,
      SettledDays days,
      Destination destination,
      Journal journal,
      Guard guard,
      boolean redo,
      Listener listener) {
    this.plan = plan;
    this.graph = graph;
    this.destination = destination;
    this.ledger = destination.ledger();
    this.journal = journal;
    this.guard = guard;
    this.listener = listener;
    this.days = days;
    history = new History(plan, graph, destination, days::has);
    membership = history.membership();
    precedence = new Precedence(graph, ledger);
    situation =
        new Replacement.Situation(
            plan, graph, ledger, new ResultFolder(destination.folder()), redo);
    // A window over the whole run needs every field, so there is nothing to be saved.
    reuses = !redo && graph.gathererOfAll().isEmpty();
    reads = new ArrayDeque<>(plan.jobs());
    reads.removeIf(read -> days.has(read.key().time()));
    total = reads.size();
    reads.forEach(read -> unfinished.add(read.key()));
  }

  /**
   * Does every job of the plan, and every window that they fill.
   *
   * @throws IOException if the output cannot be written
   */
  public void run() throws IOException {
    EarlierResults earlier = EarlierResults.in(destination.folder());
    long reachS = graph.totalReachS();
    int room = JOBS_PER_THREAD * guard.threads();
    try (Dispatcher dispatcher = new Dispatcher(destination, journal, guard)) {
      dispatcher.survey().follow(plan);
      Leftovers leftovers = new Leftovers(graph, destination, dispatcher, journal);
      while (!(reads.isEmpty()
          && deferred.isEmpty()
          && due.isEmpty()
          && dispatcher.running().isEmpty())) {
        Optional<JobKey> window =
            dispatcher.running().size() < room
                ? due.stream().filter(this::isComplete).findFirst()
                : Optional.empty();
        if (window.isPresent()) {
          due.remove(window.get());
          begin(window.get(), membership.window(window.get(), false), dispatcher, earlier);
          continue;
        }
        Optional<Job.Read> ready =
            deferred.stream().filter(read -> !awaitsBetter(read)).findFirst();
        if (dispatcher.running().size() < room && (ready.isPresent() || !reads.isEmpty())) {
          ready.ifPresent(deferred::remove);
          Job.Read read = ready.orElseGet(reads::remove);
          if (awaitsBetter(read)) {
            deferred.add(read);
          } else if (precedence.givesWay(read, journal)) {
            advance(read.key(), read, Optional.empty());
          } else if (ledger.find(read.key()).filter(Entry::hasResults).isEmpty()
              && new DoneNear(read, situation).holdsItsFiles()) {
            read.files()
                .forEach(file -> journal.giveWay(file, "a stored acquisition was made of it"));
            advance(read.key(), read, Optional.empty());
          } else {
            begin(read.key(), read, dispatcher, earlier);
          }
        } else {
          for (Dispatcher.Ended ended : dispatcher.take(PATROL)) {
            finish(ended, dispatcher, leftovers);
          }
          ledger.flush();
        }
        NavigableSet<Instant> inHand =
            Stream.of(
                    due.stream(),
                    dispatcher.running().stream(),
                    deferred.stream().map(Job::key),
                    Stream.ofNullable(reads.peek()).map(Job::key))
                .flatMap(keys -> keys.map(JobKey::time))
                .collect(Collectors.toCollection(TreeSet::new));
        dispatcher.cache().keepNear(inHand, graph, 0);
        days.endFarFrom(inHand, reachS, history::countsAll);
        ledger.keepNear(inHand, reachS);
      }
      leftovers.warn();
      new Finishing(destination, journal, guard)
          .run(plan.pipeline(), dispatcher.survey().geography());
    }
  }

  private void begin(JobKey name, Job job, Dispatcher dispatcher, EarlierResults earlier)
      throws IOException {
    Optional<Entry> stored =
        reuses ? ledger.find(job.key()).filter(entry -> holds(entry, job)) : Optional.empty();
    boolean mayBeVacant = vacated.remove(name);
    if (job instanceof Job.Gather window && window.members().isEmpty()) {
      Optional<Entry> vacant =
          ledger.find(name).filter(entry -> mayBeVacant && situation.mayRetire(entry));
      if (vacant.isPresent()) {
        dispatcher.removeLeftovers(vacant.get(), Entry.blank(name));
        ledger.put(Entry.blank(name));
      }
      advance(name, job, vacant.map(entry -> Entry.blank(name)));
    } else if (stored.isPresent()) {
      recount(stored.get(), job);
      days.at(name.time()).add(stored.get());
      advance(name, job, stored);
    } else {
      dispatcher.start(
          name,
          job,
          Workers.Lane.MAIN,
          situation,
          earlier,
          key ->
              graph.has(key.stage(), ReadStep.class)
                  ? plan.find(key)
                  : Optional.of(membership.window(key, false)));
    }
  }

  private boolean holds(Entry entry, Job job) {
    return isFinal(entry)
        && entry.inputs() == job.inputs()
        && entry.recipe() == graph.recipes().ofJob(job.key().stage(), job.stations())
        && JobOutput.files(entry).stream()
            .allMatch(file -> Files.exists(destination.folder().resolve(file)));
  }

  private static boolean isFinal(Entry entry) {
    return !entry.due() && !entry.basis().provisional() && entry.results().unmet().isEmpty();
  }

  /** Enters a job of an earlier run as if this one had done it. */
  private void recount(Entry entry, Job job) {
    if (job instanceof Job.Read read) {
      read.files().forEach(journal::use);
    }
    if (destination.period().contains(job.key().time())) {
      Tally tally = new Tally();
      tally.add(entry);
      tally.enterIn(journal, graph);
    } else {
      entry.results().warnings().forEach(journal::warn);
    }
  }

  private void finish(Dispatcher.Ended ended, Dispatcher dispatcher, Leftovers leftovers)
      throws IOException {
    if (ended.entry().isPresent() && destination.period().contains(ended.job().key().time())) {
      if (ended.earlier().isPresent()) {
        leftovers.replace(ended.job(), ended.earlier().get(), ended.entry().get());
      }
      plan.supersededBy(ended.job()).stream()
          .filter(key -> ledger.find(key).isPresent())
          .forEach(key -> ledger.put(Entry.blank(key)));
      for (JobKey key : precedence.displacedBy(ended.entry().get())) {
        if (destination.period().contains(key.time())) {
          dispatcher.removeLeftovers(ledger.find(key).orElseThrow(), Entry.blank(key));
          ledger.put(Entry.blank(key));
        }
      }
    }
    DoneDay day = days.at(ended.job().key().time());
    ended.entry().filter(BatchEngine::isFinal).ifPresentOrElse(day::add, day::leaveOpen);
    ended.written().forEach(listener::wrote);
    // Results that have been kept still count for their windows.
    advance(ended.name(), ended.job(), ended.entry().or(ended::earlier));
  }

  private void advance(JobKey name, Job job, Optional<Entry> entry) {
    if (entry.isPresent()) {
      ledger.confirm(entry.get());
      // The windows around archived fields are among those that a late one reaches.
      Set<JobKey> filled = membership.windowsOf(entry.get(), true);
      filled.forEach(this::open);
      for (JobKey window : storedAround(name)) {
        if (!filled.contains(window)) {
          vacated.add(window);
          open(window);
        }
      }
    }
    unfinished.remove(name);
    if (job instanceof Job.Read) {
      days.touch(name.time());
      listener.advanced(++done, total);
    }
  }

  private void open(JobKey window) {
    if (!days.has(window.time()) && due.add(window)) {
      unfinished.add(window);
    }
  }

  /** The windows with results that may lie around a field which a job once made. */
  private List<JobKey> storedAround(JobKey job) {
    return ledger.between(job.time(), job.time().plusNanos(1)).stream()
        .filter(Entry::hasResults)
        .map(Entry::key)
        .filter(
            key ->
                destination.period().contains(key.time())
                    && graph.has(key.stage(), GatherStep.class)
                    && (key.station().isEmpty()
                        || job.station().isEmpty()
                        || key.station().equals(job.station()))
                    && graph.origins(graph.stage(key.stage())).stream()
                        .anyMatch(origin -> origin.name().equals(job.stage()))
                    && graph.windows(graph.stage(key.stage()), key.station())
                        instanceof Windows.Around)
        .toList();
  }

  private boolean awaitsBetter(Job.Read read) {
    return mayYield(precedence.awaitedBy(read.key()), Precedence.near(read.key()));
  }

  private boolean isComplete(JobKey window) {
    return !mayYield(graph.origins(graph.stage(window.stage())), membership.period(window));
  }

  /** Whether an unfinished job, or a window that one may open, can make a field in a period. */
  private boolean mayYield(List<Stage> origins, Period period) {
    for (Stage origin : origins) {
      if (unfinished.any(origin.name(), "", period)) {
        return true;
      }
      for (Windows windows : graph.kinds(origin)) {
        Optional<Period> inputs =
            windows instanceof Windows.Whole
                ? Optional.of(Period.ALWAYS)
                : period.inputsOf(windows);
        if ((windows instanceof Windows.Whole && unfinished.any(origin.name(), "", Period.ALWAYS))
            || (inputs.isPresent() && mayYield(graph.origins(origin), inputs.get()))) {
          return true;
        }
      }
    }
    return false;
  }
}
