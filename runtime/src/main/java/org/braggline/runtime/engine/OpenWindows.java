package org.braggline.runtime.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Site;
import org.braggline.api.config.Station;
import org.braggline.api.data.Field;
import org.braggline.api.step.GatherStep;
import org.braggline.api.step.Windows;
import org.braggline.runtime.pipeline.Pipeline;
import org.braggline.runtime.pipeline.Stage;

/**
 * The windows that are still filling. They belong to the engine and not to a step, so a swap cannot
 * lose them.
 *
 * <p>A window closes as soon as nothing can reach it any more: no unfinished job and no open window
 * upstream can yield a field from before its end.
 */
final class OpenWindows {
  private static final Station UNLISTED = new Station("", Arguments.DEFAULTS);

  /**
   * A field on its way into a gathering stage.
   *
   * @param origin the stage at which its job started
   * @param source the stage that made it
   */
  record Delivery(String stage, Field field, String origin, String source) {}

  private final Period asked;

  /** By stage, and then by station; the station is empty where a stage gathers across them. */
  private final Map<String, Map<String, WindowQueue>> queues = new HashMap<>();

  OpenWindows(Period asked) {
    this.asked = asked;
  }

  /** Every kind of windows that a stage may use at a site. */
  static Stream<Windows> variants(GatherStep<?, ?> step, Stage stage, Site site) {
    Stream<Station> stations = step.acrossStations() ? Stream.empty() : site.stations().stream();
    return Stream.concat(Stream.of(UNLISTED), stations)
        .map(station -> step.windows(stage.arguments(), station))
        .distinct();
  }

  void add(Delivery delivery, Pipeline pipeline) {
    Stage stage = pipeline.stage(delivery.stage());
    GatherStep<?, ?> step = (GatherStep<?, ?>) stage.step();
    String station = step.acrossStations() ? "" : delivery.field().station();
    Windows windows =
        step.windows(stage.arguments(), pipeline.site().find(station).orElse(UNLISTED));
    if (!(windows instanceof Windows.Whole) || asked.contains(delivery.field().time())) {
      queues
          .computeIfAbsent(stage.name(), name -> new TreeMap<>())
          .computeIfAbsent(station, id -> new WindowQueue(stage.name(), id))
          .add(delivery, windows);
    }
  }

  /**
   * Closes what can be closed.
   *
   * @param unfinished the jobs that are running or waiting
   * @param nextRead the time of the first acquisition that is not among them
   */
  List<Job> close(Pipeline pipeline, List<Job> unfinished, Instant nextRead) {
    List<Job> closed = new ArrayList<>();
    Map<String, Instant> earliestYield = new HashMap<>();
    for (Stage stage : pipeline.stages()) {
      Instant earliestInput =
          stage.from().stream()
              .map(earliestYield::get)
              .min(Comparator.naturalOrder())
              .orElse(nextRead);
      List<Instant> bounds = new ArrayList<>();
      unfinished.stream()
          .filter(job -> job.stage().equals(stage.name()))
          .forEach(job -> bounds.add(job.time()));
      if (stage.step() instanceof GatherStep<?, ?> step
          && earliestInput.isBefore(Period.ALWAYS.to())) {
        variants(step, stage, pipeline.site())
            .forEach(
                windows ->
                    bounds.add(
                        windows instanceof Windows.Regular regular
                            ? regular.firstEndingAfter(earliestInput)
                            : earliestInput));
      } else {
        bounds.add(earliestInput);
      }
      for (WindowQueue queue : queues.getOrDefault(stage.name(), Map.of()).values()) {
        queue.earliest().ifPresent(bounds::add);
        closed.addAll(queue.close(earliestInput));
      }
      earliestYield.put(stage.name(), Collections.min(bounds));
    }
    return closed;
  }
}
