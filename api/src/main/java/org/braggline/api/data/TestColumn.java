package org.braggline.api.data;

import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The outcomes of one test, by row. Most rows share all their outcomes with many others, so answers
 * are kept.
 */
final class TestColumn<R> implements ToDoubleFunction<R> {
  private static final int KEPT = 64;

  private final String test;
  private final Function<R, Quality> quality;
  private final Answer[] answers = new Answer[KEPT];

  /** It is replaced whole, so threads may share the column. */
  private record Answer(Map<String, Flag> outcomes, int code) {}

  TestColumn(String test, Function<R, Quality> quality) {
    this.test = test;
    this.quality = quality;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Comparing the maps would take longer than asking one.
  public double applyAsDouble(R row) {
    Map<String, Flag> outcomes = quality.apply(row).tests();
    int slot = System.identityHashCode(outcomes) & (KEPT - 1);
    Answer answer = answers[slot];
    if (answer == null || answer.outcomes() != outcomes) {
      answer = new Answer(outcomes, outcomes.getOrDefault(test, Flag.NOT_EVALUATED).code());
      answers[slot] = answer;
    }
    return answer.code();
  }
}
