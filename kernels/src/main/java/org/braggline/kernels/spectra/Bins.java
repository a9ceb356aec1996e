package org.braggline.kernels.spectra;

import org.braggline.kernels.Instructions;

/** The loops along a spectrum. They keep no state. */
public interface Bins {
  /** The number of positive, finite values, with the least and the greatest of them. */
  record Span(int count, float least, float most) {}

  /** Without any such value, the least is infinite and the greatest is zero. */
  Span span(float[] values);

  /** The number of values below a limit. NaN is not among them. */
  int countBelow(float[] values, float limit);

  /**
   * Fills {@code found} with the first values that lie from one limit up to, but without, another.
   * There must be enough of them.
   */
  void collect(float[] values, float from, float to, float[] found);

  /** The fastest form that runs here. */
  static Bins fastest() {
    return Instructions.areVectors() ? new VectorBins() : new ScalarBins();
  }
}
