package org.braggline.runtime.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
  private static final Comparator<Delivery> MEMBER_ORDER =
      Comparator.comparing((Delivery delivery) -> delivery.field().time())
          .thenComparing(delivery -> delivery.field().station())
          .thenComparing(Delivery::origin)
          .thenComparing(Delivery::source);

  /**
   * A field on its way into a gathering stage.
   *
   * @param origin the stage at which its job started
   * @param source the stage that made it
   */
  record Delivery(String stage, Field field, String origin, String source) {}

  private record Key(String stage, Instant time, String station, Instant start, Instant end) {}

  private final Map<Key, List<Delivery>> open =
      new TreeMap<>(
          Comparator.comparing(Key::time)
              .thenComparing(Key::station)
              .thenComparing(Key::stage)
              .thenComparing(Key::end));

  /** Every series of windows that a stage may use at a site. */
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
    for (Instant time : windows.containing(delivery.field().time())) {
      open.computeIfAbsent(
              new Key(
                  stage.name(),
                  time,
                  station,
                  time.minus(windows.before()),
                  time.plus(windows.after())),
              key -> new ArrayList<>())
          .add(delivery);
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
      if (stage.step() instanceof GatherStep<?, ?> step) {
        variants(step, stage, pipeline.site())
            .forEach(windows -> bounds.add(windows.firstEndingAfter(earliestInput)));
        for (Key key :
            open.keySet().stream().filter(key -> key.stage().equals(stage.name())).toList()) {
          bounds.add(key.time());
          if (!key.end().isAfter(earliestInput)) {
            List<Delivery> members = Objects.requireNonNull(open.remove(key));
            closed.add(
                new Job.Gather(
                    key.stage(),
                    key.station(),
                    key.time(),
                    new Period(key.start(), key.end()),
                    members.stream().sorted(MEMBER_ORDER).map(Delivery::field).toList(),
                    members.stream().map(Delivery::origin).collect(Collectors.toSet())));
          }
        }
      } else {
        bounds.add(earliestInput);
      }
      earliestYield.put(stage.name(), Collections.min(bounds));
    }
    return closed;
  }
}
