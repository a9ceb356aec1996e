package org.braggline.api.run;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Site;

/**
 * Everything that is needed to tell how a run's results came about.
 *
 * @param version the product's
 * @param from the earliest time asked for, if any
 * @param to the time at which results were to stop, if any
 * @param rows the number of rows written of each product
 * @param failures what went wrong in the program or in a bundle, as opposed to the inputs
 * @param watch what is special to a run that follows its inputs
 */
public record RunRecord(
    String version,
    Instant started,
    Instant finished,
    Optional<Instant> from,
    Optional<Instant> to,
    String pipeline,
    List<StepUse> steps,
    Site site,
    List<BundleUse> bundles,
    List<Input> inputs,
    Map<String, Long> rows,
    List<String> warnings,
    List<String> failures,
    Optional<Watch> watch) {
  public RunRecord {
    steps = List.copyOf(steps);
    bundles = List.copyOf(bundles);
    inputs = List.copyOf(inputs);
    rows = Collections.unmodifiableMap(new TreeMap<>(rows));
    warnings = List.copyOf(warnings);
    failures = List.copyOf(failures);
  }

  /** The record of a run that does not follow its inputs. */
  public RunRecord(
      String version,
      Instant started,
      Instant finished,
      Optional<Instant> from,
      Optional<Instant> to,
      String pipeline,
      List<StepUse> steps,
      Site site,
      List<BundleUse> bundles,
      List<Input> inputs,
      Map<String, Long> rows,
      List<String> warnings,
      List<String> failures) {
    this(
        version,
        started,
        finished,
        from,
        to,
        pipeline,
        steps,
        site,
        bundles,
        inputs,
        rows,
        warnings,
        failures,
        Optional.empty());
  }

  /** A step of the pipeline, with all its defaults filled in. */
  public record StepUse(String name, String use, List<String> from, Arguments arguments) {
    public StepUse {
      from = List.copyOf(from);
    }
  }

  /**
   * A version of a bundle, and what it did.
   *
   * @param checksum the jar's CRC-32, which tells apart two builds of one version
   * @param jar the file in the plugins folder; empty for a built-in bundle
   */
  public record BundleUse(
      String name, String version, List<Period> served, String checksum, String jar, State state) {
    public BundleUse {
      served = List.copyOf(served);
    }

    /** An active bundle of which no more is known. */
    public BundleUse(String name, String version, List<Period> served) {
      this(name, version, served, "", "", State.ACTIVE);
    }
  }

  /** What a bundle is there for. */
  public enum State {
    /** It serves any step that asks for it. */
    ACTIVE,
    /** Another version has its place, so it serves only steps that name its version. */
    STANDBY,
    /** It was replaced or removed. */
    RETIRED
  }

  /**
   * The times of the first and the last field that a bundle handled for a step, without a swap or
   * an edit between them.
   *
   * @param station empty if it holds for all, or for a step across stations
   * @param settings the place in {@link Watch#settings} of those that were in force, counted from 1
   */
  public record Period(String step, Instant first, Instant last, String station, int settings) {
    /** A period of all stations, under a run's first settings. */
    public Period(String step, Instant first, Instant last) {
      this(step, first, last, "", 1);
    }
  }

  /**
   * A file that the run came across.
   *
   * @param reason why it was not used; empty if it was
   */
  public record Input(Path file, Fate fate, String reason) {}

  /** What became of a file. */
  public enum Fate {
    /** It went into the results. */
    USED,
    /** It should have gone into the results, and could not. */
    SKIPPED,
    /** It is no input, or lies outside the period asked for. */
    PASSED_OVER
  }

  /**
   * The state and the history of a run that follows its inputs.
   *
   * @param settings each pipeline and site that has been in force; the last is the record's own
   * @param waiting why a step does not run at present, by its name
   * @param latest the time of each station's newest acquisition
   */
  public record Watch(
      boolean running,
      List<Settings> settings,
      List<Change> changes,
      Map<String, String> waiting,
      Map<String, Instant> latest) {
    public Watch {
      settings = List.copyOf(settings);
      changes = List.copyOf(changes);
      waiting = Collections.unmodifiableMap(new TreeMap<>(waiting));
      latest = Collections.unmodifiableMap(new TreeMap<>(latest));
    }
  }

  /** A resolved pipeline and its site. */
  public record Settings(String pipeline, List<StepUse> steps, Site site) {
    public Settings {
      steps = List.copyOf(steps);
    }
  }

  /**
   * A bundle that came or went, or an edit.
   *
   * @param at by the clock, not the time of any data
   */
  public record Change(Instant at, boolean accepted, String what) {}
}
