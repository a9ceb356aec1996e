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
    List<String> failures) {
  public RunRecord {
    steps = List.copyOf(steps);
    bundles = List.copyOf(bundles);
    inputs = List.copyOf(inputs);
    rows = Collections.unmodifiableMap(new TreeMap<>(rows));
    warnings = List.copyOf(warnings);
    failures = List.copyOf(failures);
  }

  /** A step of the pipeline, with all its defaults filled in. */
  public record StepUse(String name, String use, List<String> from, Arguments arguments) {
    public StepUse {
      from = List.copyOf(from);
    }
  }

  /** A version of a bundle, and what it did. */
  public record BundleUse(String name, String version, List<Period> served) {
    public BundleUse {
      served = List.copyOf(served);
    }
  }

  /** The times of the first and the last field that a bundle handled for a step, without a swap. */
  public record Period(String step, Instant first, Instant last) {}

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
}
