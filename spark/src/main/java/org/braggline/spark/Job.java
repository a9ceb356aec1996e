package org.braggline.spark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the user asks for.
 *
 * @param options those of {@code braggline run} but for the period, with paths that hold in any
 *     working folder
 */
record Job(Instant from, Instant to, OptionalInt pieces, List<String> options) {
  private static final Set<String> OWN = Set.of("--from", "--to", "--pieces");
  private static final Set<String> NO_PATHS = Set.of("--set", "--threads", "--step-timeout");

  /**
   * @throws IllegalArgumentException if an argument is wrong
   */
  static Job of(List<String> arguments, Function<String, Instant> time) {
    Map<String, String> own = new HashMap<>();
    List<String> options = new ArrayList<>();
    String option = "";
    for (String word :
        arguments.stream()
            .flatMap(
                some -> some.startsWith("--") ? Stream.of(some.split("=", 2)) : Stream.of(some))
            .toList()) {
      if (OWN.contains(option)) {
        own.put(option, word);
      } else if (!OWN.contains(word)) {
        boolean path =
            !word.startsWith("-")
                && !NO_PATHS.contains(option)
                && (!option.equals("--pipeline") || Files.isRegularFile(Path.of(word)));
        options.add(path ? Path.of(word).toAbsolutePath().toString() : word);
      }
      option = word;
    }
    String pieces = own.get("--pieces");
    if (!own.containsKey("--from")
        || !own.containsKey("--to")
        || (pieces != null && !pieces.matches("[1-9]\\d{0,4}"))) {
      throw new IllegalArgumentException(
          "usage: spark/run [--master URL] [--pieces N] --from TIME --to TIME --out DIR INPUT...");
    }
    Job job =
        new Job(
            time.apply(own.get("--from")),
            time.apply(own.get("--to")),
            pieces == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(pieces)),
            options);
    if (!job.from.isBefore(job.to)) {
      throw new IllegalArgumentException("--from must be before --to");
    }
    return job;
  }

  /**
   * The commands of the pieces. They are whole hours long, so that few acquisitions are read by two
   * of them.
   */
  List<List<String>> commands(int count) {
    Duration length =
        Duration.ofHours(Math.max(1, (Duration.between(from, to).toHours() + count - 1) / count));
    return Stream.iterate(from, to::isAfter, start -> start.plus(length))
        .map(start -> command(start, Collections.min(List.of(to, start.plus(length)))))
        .toList();
  }

  /** The command that finishes the whole. */
  List<String> last() {
    return command(from, to).stream().filter(word -> !word.equals("--redo")).toList();
  }

  private List<String> command(Instant start, Instant end) {
    return Stream.concat(
            Stream.of("run", "--from", start.toString(), "--to", end.toString()), options.stream())
        .toList();
  }
}
