package org.braggline.runtime.pipeline;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One choice among those of a pipeline's sweeps.
 *
 * @param choices the label of each, such as {@code beta=0.9}, by the step and key that offer it
 */
record Variant(Map<String, String> choices) {
  /** Stands between a step's name and each label. */
  static final String MARK = "@";

  /** What is not swept. */
  static final Variant PLAIN = new Variant(Map.of());

  /** A variant of one choice. Its label is made safe to stand in a file's name. */
  static Variant of(String offer, String label) {
    return new Variant(Map.of(offer, label.replaceAll("[^A-Za-z0-9_.=+-]+", "_")));
  }

  /** Both variants at once, unless they chose differently in one sweep. */
  Optional<Variant> and(Variant other) {
    Map<String, String> both = new LinkedHashMap<>(choices);
    for (Map.Entry<String, String> choice : other.choices.entrySet()) {
      if (!choice
          .getValue()
          .equals(both.computeIfAbsent(choice.getKey(), offer -> choice.getValue()))) {
        return Optional.empty();
      }
    }
    return Optional.of(new Variant(both));
  }

  /** Whether it has all of another's choices. */
  boolean includes(Variant other) {
    return choices.entrySet().containsAll(other.choices.entrySet());
  }

  /** The name of this variant of a step. */
  String name(String step) {
    return choices.values().stream()
        .map(label -> MARK + label)
        .collect(Collectors.joining("", step, ""));
  }
}
