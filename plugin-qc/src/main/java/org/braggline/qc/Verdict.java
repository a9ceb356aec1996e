package org.braggline.qc;

import java.util.Optional;
import java.util.function.Function;
import org.braggline.api.data.Cell;
import org.braggline.api.step.Context;

/** The outcome of a test: a value, or the rule that it broke. */
sealed interface Verdict<T> {
  /** The test was passed. */
  record Accepted<T>(T value) implements Verdict<T> {}

  /**
   * The test was failed.
   *
   * @param detail what was measured
   */
  record Rejected<T>(Rule rule, String detail) implements Verdict<T> {}

  /** Goes on to another test if this one was passed. */
  default <U> Verdict<U> then(Function<T, Verdict<U>> next) {
    if (this instanceof Rejected<T> rejected) {
      return new Rejected<>(rejected.rule(), rejected.detail());
    }
    return next.apply(((Accepted<T>) this).value());
  }

  /** The value, or nothing once the rejection is on record. */
  default Optional<T> orRecord(Cell cell, Context context) {
    if (this instanceof Rejected<T> rejected) {
      context.reject(cell, rejected.rule().reason(), rejected.detail());
      return Optional.empty();
    }
    return Optional.of(((Accepted<T>) this).value());
  }
}
