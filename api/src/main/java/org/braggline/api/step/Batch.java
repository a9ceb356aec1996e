package org.braggline.api.step;

import java.time.Instant;
import java.util.List;

/**
 * The results of one acquisition or one window that a writer is to store.
 *
 * @param name unique in the run, the same in every run, and safe in a path
 * @param results in the order of the pipeline's steps
 */
public record Batch<I>(String name, List<Result<I>> results) {
  public Batch {
    results = List.copyOf(results);
  }

  /**
   * What one step made.
   *
   * @param step its name in the pipeline
   */
  public record Result<I>(String step, String station, Instant time, I value) {}

  /** Where this batch's file of a product belongs in the output folder. */
  public String path(String product, String extension) {
    return product + "/" + name + "." + extension;
  }
}
