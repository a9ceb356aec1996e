package org.braggline.runtime.schedule;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.braggline.api.io.Output;
import org.braggline.api.run.RunRecord;
import org.braggline.results.Layout;
import org.braggline.runtime.input.FileStamp;
import org.braggline.runtime.input.InputFile;
import org.braggline.runtime.input.KnownFiles;
import org.braggline.runtime.input.MemoFile;
import org.braggline.runtime.journal.Journal;
import org.braggline.runtime.ledger.Fingerprint;
import org.braggline.runtime.ledger.Ledger;
import org.braggline.runtime.plan.Graph;
import org.braggline.runtime.plan.Period;
import org.braggline.runtime.plan.Plan;
import org.braggline.runtime.plan.Scans;

/**
 * The days of a large archive that a run need not go through. A day is settled if an earlier run
 * has completed it with the same settings, and if neither it nor any day within the windows' reach
 * has had its files, its ledger or its result folders changed since.
 */
public final class SettledDays {
  private static final String MEMO = Layout.STATE + "/settled";

  /** A new file can regroup its neighbours, and an acquisition can last some hours. */
  private static final long REGROUPING_S = 6 * 3600;

  private final Path out;
  private final Graph graph;
  private final Period period;
  private final List<Scans.Held> files;
  private final String conditions;
  private final boolean large;
  private final boolean kept;

  /** So many days lie at most between a file and a result that it bears on. */
  private final long reach;

  /** The fingerprint of each day's files. */
  private final Map<Long, Long> inputs = new HashMap<>();

  /** The first day of each station. */
  private final Map<String, Long> firstDays = new HashMap<>();

  /** The days that are not complete, or have changed. */
  private final NavigableSet<Long> changed = new TreeSet<>();

  private final NavigableMap<Long, DoneDay> settled = new TreeMap<>();
  private final NavigableMap<Long, DoneDay> inHand = new TreeMap<>();
  private final NavigableMap<Long, DoneDay> done = new TreeMap<>();

  /**
   * Compares a run's files with what an output folder has kept of its days.
   *
   * @param redo whether no day is to count as settled
   */
  public SettledDays(Path out, Graph graph, Period period, List<Scans.Held> files, boolean redo) {
    this.out = out;
    this.graph = graph;
    this.period = period;
    this.files = files;
    reach = (graph.totalReachS() + REGROUPING_S) / Ledger.DAY_S + 1;
    conditions =
        "1 "
            + graph.shape()
            + " "
            + graph.pipeline().stages().stream()
                .map(stage -> graph.recipes().of(stage.name()))
                .toList();
    large = files.size() >= KnownFiles.FEWEST;
    kept = large && period.equals(Period.ALWAYS) && graph.gathererOfAll().isEmpty();
    for (Scans.Held held : files) {
      FileStamp stamp = held.file().stamp();
      long print =
          Fingerprint.of(held.file().path().toString(), stamp.bytes(), stamp.modifiedMillis());
      for (KnownFiles.Found found : held.parts()) {
        inputs.merge(dayOf(found), print, Long::sum);
        firstDays.merge(found.part().station(), dayOf(found), Math::min);
      }
    }
    if (kept && !redo) {
      MemoFile.read(out.resolve(MEMO), conditions).ifPresent(this::read);
    }
    inputs.keySet().stream().filter(day -> !settled.containsKey(day)).forEach(changed::add);
    settled.keySet().removeIf(day -> isNearAChange(day, reach));
  }

  /**
   * The files that the plan must have: those that the jobs of unsettled days may draw on, and those
   * of each station's first day, which tell where it stands.
   */
  public List<InputFile> needed() {
    if (!large) {
      return files.stream().map(Scans.Held::file).toList();
    }
    Set<Long> days = new HashSet<>(firstDays.values());
    inputs.keySet().stream()
        .filter(day -> !isOutside(day) && isNearAChange(day, 2 * reach))
        .forEach(days::add);
    List<InputFile> needed = new ArrayList<>();
    for (Scans.Held held : files) {
      boolean wanted = !held.plain();
      for (KnownFiles.Found found : held.parts()) {
        wanted |= days.contains(dayOf(found));
      }
      if (wanted) {
        needed.add(held.file());
      }
    }
    return needed;
  }

  /**
   * Gives their fates to the files that the plan leaves alone, and enters the settled days' jobs as
   * if this run had done them.
   */
  public void enterIn(Journal journal) {
    Tally all = new Tally();
    settled.values().forEach(day -> all.add(day.tally));
    all.enterIn(journal, graph);
    for (Scans.Held held : files) {
      Path file = held.file().path();
      for (KnownFiles.Found found : held.parts()) {
        DoneDay day = settled.get(dayOf(found));
        String reason = day == null ? null : day.passedOver.get(file.toString());
        if (reason != null) {
          journal.giveWay(file, reason);
        } else if (day != null) {
          journal.use(file);
        }
      }
      if (!kept
          && large
          && held.plain()
          && held.parts().stream().allMatch(found -> isOutside(dayOf(found)))) {
        journal.passOver(file, Plan.OUTSIDE);
      }
    }
  }

  /** Whether the jobs at a time are left as they are. */
  boolean has(Instant time) {
    return settled.containsKey(Ledger.dayOf(time));
  }

  /** What this run has done for the day of a time. */
  DoneDay at(Instant time) {
    touch(time);
    return Objects.requireNonNull(inHand.get(Ledger.dayOf(time)));
  }

  /** Has a time's day ended in turn, even if all its files give way and it gets no tally. */
  void touch(Instant time) {
    long number = Ledger.dayOf(time);
    DoneDay day = inHand.computeIfAbsent(number, same -> new DoneDay());
    if (done.containsKey(number)) {
      day.leaveOpen();
    }
  }

  /**
   * Ends the days that the ledger is about to free.
   *
   * @param counts whether all the results in a period count as members of windows, as those of a
   *     settled day will
   */
  void endFarFrom(NavigableSet<Instant> times, long reachS, Predicate<Period> counts) {
    for (long number :
        inHand.keySet().stream().filter(day -> Ledger.isFar(day, times, reachS)).toList()) {
      DoneDay day = Objects.requireNonNull(inHand.remove(number));
      Instant start = Instant.ofEpochSecond(number * Ledger.DAY_S);
      if (kept && !counts.test(new Period(start, start.plusSeconds(Ledger.DAY_S)))) {
        day.leaveOpen();
      }
      done.put(number, day);
    }
  }

  /** Has the folder keep all days, once the run has done its jobs. */
  public void store(Journal journal, Output output) throws IOException {
    if (!kept) {
      return;
    }
    for (Scans.Held held : files) {
      for (KnownFiles.Found found : held.parts()) {
        if (!settled.containsKey(dayOf(found))) {
          noteFate(
              held,
              journal.fateOf(held.file().path()),
              done.computeIfAbsent(dayOf(found), day -> new DoneDay()));
        }
      }
    }
    Instant now = Instant.now();
    done.forEach((number, day) -> day.seal(out, number, inputsOf(number), now));
    NavigableMap<Long, DoneDay> all = new TreeMap<>(settled);
    all.putAll(done);
    MemoFile.write(
        output,
        MEMO,
        conditions,
        memo -> {
          memo.whole(all.size());
          all.forEach((number, day) -> day.writeTo(memo.number(number)));
        });
  }

  private static void noteFate(Scans.Held held, Optional<RunRecord.Input> fate, DoneDay day) {
    if (fate.isEmpty() || fate.get().fate() == RunRecord.Fate.SKIPPED) {
      day.leaveOpen();
    } else if (fate.get().fate() == RunRecord.Fate.PASSED_OVER) {
      day.passedOver.put(held.file().path().toString(), fate.get().reason());
    }
  }

  private void read(MemoFile.In in) {
    for (int left = in.whole(); left > 0; left--) {
      long number = in.number();
      DoneDay day = DoneDay.read(in);
      if (day.holds(out, number, inputsOf(number))) {
        settled.put(number, day);
      } else {
        changed.add(number);
      }
    }
  }

  /** Whether a day's files bear on no result of the period that is asked for. */
  private boolean isOutside(long day) {
    return day < Ledger.dayOf(period.from()) - reach || day > Ledger.dayOf(period.to()) + reach;
  }

  private long inputsOf(long day) {
    return inputs.getOrDefault(day, Fingerprint.NONE);
  }

  private boolean isNearAChange(long day, long days) {
    Long nearest = changed.ceiling(day - days);
    return nearest != null && nearest <= day + days;
  }

  private static long dayOf(KnownFiles.Found found) {
    return Ledger.dayOf(found.part().time());
  }
}
