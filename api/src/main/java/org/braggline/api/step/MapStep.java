package org.braggline.api.step;

import org.braggline.api.data.Field;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Makes one field from another of the same station and time.
 *
 * @param <I> what it takes
 * @param <O> what it yields
 */
@ConsumerType
public non-sealed interface MapStep<I extends Field, O extends Field> extends Step {
  Class<I> input();

  Class<O> output();

  /**
   * Does the step's work.
   *
   * @throws InputException if the field as a whole is of no use with these parameters
   */
  O apply(I input, Context context);
}
