package org.braggline.wera.fourier;

import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Makes Fourier transforms that run on their caller's thread. */
public final class Transforms {
  static {
    // JTransforms' thread pool would keep this bundle's classes alive after a swap.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private Transforms() {}

  /** A transform of so many points. */
  public static FloatFFT_1D ofLength(int length) {
    return new FloatFFT_1D(length);
  }
}
