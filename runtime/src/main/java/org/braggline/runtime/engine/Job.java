package org.braggline.runtime.engine;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.braggline.api.data.Field;
import org.braggline.api.step.Part;

/**
 * A unit of work: one acquisition or one closed window, with all the mapping and writing that
 * follows from it. It names its stage and holds only API values, so it does not care which bundle
 * runs it. Each job owns its output files, and is the unit that can be done again.
 */
sealed interface Job {
  /** The stage that it starts at. */
  String stage();

  String station();

  Instant time();

  /** Read these parts. */
  record Read(String stage, String station, Instant time, List<Part> parts) implements Job {
    List<Path> files() {
      return parts.stream().map(Part::file).distinct().toList();
    }
  }

  /**
   * Gather these fields.
   *
   * @param station empty for a window across stations
   * @param period the times that the window holds
   * @param origins the stages at which the jobs of its members started, if earlier runs may have
   *     had more of them
   */
  record Gather(
      String stage,
      String station,
      Instant time,
      Period period,
      List<Field> members,
      Set<String> origins)
      implements Job {}

  /** The name of its output files below a product's folder. */
  default String name() {
    return JobName.of(time(), station(), stage());
  }
}
