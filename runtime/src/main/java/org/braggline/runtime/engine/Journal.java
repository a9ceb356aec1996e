package org.braggline.runtime.engine;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.braggline.api.run.RunRecord;
import org.braggline.runtime.osgi.Revision;

/**
 * What happened in a run: the fate of each file, what each bundle served, and what the user was
 * told. Only the thread that drives the run writes to it.
 */
public final class Journal {
  private record Service(Revision bundle, RunRecord.Period period) {}

  private final Consumer<String> console;
  private final Map<Path, RunRecord.Input> inputs = new TreeMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Integer> failures = new LinkedHashMap<>();
  private final Map<String, String> firstFailures = new HashMap<>();
  private final Map<String, Long> rows = new TreeMap<>();
  private final Map<String, List<Service>> services = new LinkedHashMap<>();

  /** A journal that passes each warning and failure on, once. */
  public Journal(Consumer<String> console) {
    this.console = console;
  }

  public void warn(String message) {
    if (warnings.add(message)) {
      console.accept("warning: " + message);
    }
  }

  /** Notes a file that is no input, unless it has a fate already. */
  public void passOver(Path file, String reason) {
    inputs.putIfAbsent(file, new RunRecord.Input(file, RunRecord.Fate.PASSED_OVER, reason));
  }

  /** Notes a file that could not be used, wholly or in part. The message names it. */
  public void skip(Path file, String message) {
    if (!hasFate(file, RunRecord.Fate.SKIPPED)) {
      inputs.put(file, new RunRecord.Input(file, RunRecord.Fate.SKIPPED, message));
      console.accept("warning: skipped " + message);
    }
  }

  /** Notes a file of a job that gave nothing. It may have been of use in another. */
  void waste(Path file, String message) {
    if (!hasFate(file, RunRecord.Fate.USED)) {
      skip(file, message);
    }
  }

  void use(Path file) {
    if (!hasFate(file, RunRecord.Fate.SKIPPED)) {
      inputs.put(file, new RunRecord.Input(file, RunRecord.Fate.USED, ""));
    }
  }

  /** Notes a fault in a bundle. One that recurs is counted, and shown once. */
  public void fail(String who, String where, Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    String kind = who + fault.getClass().getName();
    if (failures.merge(kind, 1, Integer::sum) == 1) {
      String message =
          who + " failed on " + where + ": " + fault + (trace.length == 0 ? "" : " at " + trace[0]);
      firstFailures.put(kind, message);
      console.accept("error: " + message);
    }
  }

  void count(String product, int written) {
    rows.merge(product, (long) written, Long::sum);
  }

  void serve(String stage, Revision bundle, Instant time) {
    List<Service> history = services.computeIfAbsent(stage, name -> new ArrayList<>());
    List<Instant> times = new ArrayList<>(List.of(time));
    if (!history.isEmpty() && history.get(history.size() - 1).bundle().equals(bundle)) {
      RunRecord.Period open = history.remove(history.size() - 1).period();
      times.addAll(List.of(open.first(), open.last()));
    }
    history.add(
        new Service(
            bundle, new RunRecord.Period(stage, Collections.min(times), Collections.max(times))));
  }

  /** The number of files with a fate. */
  public long files(RunRecord.Fate fate) {
    return inputs.values().stream().filter(input -> input.fate() == fate).count();
  }

  public List<RunRecord.Input> inputs() {
    return List.copyOf(inputs.values());
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<String> failures() {
    return failures.entrySet().stream()
        .map(
            kind ->
                firstFailures.get(kind.getKey())
                    + (kind.getValue() > 1 ? " (" + kind.getValue() + " times)" : ""))
        .toList();
  }

  /** The number of rows written of each product. */
  public Map<String, Long> rows() {
    return Collections.unmodifiableMap(rows);
  }

  /** The installed bundles and any that served before them, each with its periods. */
  public List<RunRecord.BundleUse> bundles(List<Revision> installed) {
    List<Service> all = services.values().stream().flatMap(List::stream).toList();
    return Stream.concat(installed.stream(), all.stream().map(Service::bundle))
        .distinct()
        .sorted(Comparator.comparing(Revision::toString))
        .map(
            bundle ->
                new RunRecord.BundleUse(
                    bundle.name(),
                    bundle.version(),
                    all.stream()
                        .filter(service -> service.bundle().equals(bundle))
                        .map(Service::period)
                        .toList()))
        .toList();
  }

  private boolean hasFate(Path file, RunRecord.Fate fate) {
    RunRecord.Input input = inputs.get(file);
    return input != null && input.fate() == fate;
  }
}
