package org.braggline.api.step;

import java.io.IOException;
import org.braggline.api.io.Output;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Stores results. Without {@code from:} it is given those of every step whose type it takes.
 *
 * @param <I> what it takes
 */
@ConsumerType
public non-sealed interface WriteStep<I> extends Step {
  Class<I> input();

  /**
   * Writes a batch to files of its own, at {@link Batch#path}.
   *
   * @throws IOException if the output cannot be written, which stops the run
   */
  void write(Batch<I> batch, Output output, Context context) throws IOException;
}
