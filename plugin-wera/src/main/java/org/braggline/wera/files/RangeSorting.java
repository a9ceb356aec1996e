package org.braggline.wera.files;

import java.nio.ByteBuffer;
import org.braggline.wera.fourier.Taper;
import org.braggline.wera.fourier.Transforms;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * Turns the int16 samples of a RAW file's chirps into range cells: a Blackman window, and the
 * lowest positive bins of an FFT.
 */
final class RangeSorting {
  private final FloatFFT_1D fft;
  private final float[] window;
  private final float[] iq;

  RangeSorting(int samplesPerChirp) {
    fft = Transforms.ofLength(samplesPerChirp);
    iq = new float[2 * samplesPerChirp];
    window = new float[samplesPerChirp];
    for (int n = 0; n < samplesPerChirp; n++) {
      window[n] = (float) Taper.BLACKMAN.weight((double) n / samplesPerChirp);
    }
  }

  /** Sorts one chirp of all antennas into rows by range and antenna. */
  void sort(ByteBuffer chirpBytes, float[][][] samples, int chirp) {
    for (int antenna = 0; antenna < samples[0].length; antenna++) {
      for (int n = 0; n < iq.length; n++) {
        iq[n] = window[n / 2] * chirpBytes.getShort();
      }
      fft.complexForward(iq);
      for (int range = 0; range < samples.length; range++) {
        System.arraycopy(iq, 2 * range, samples[range][antenna], 2 * chirp, 2);
      }
    }
  }
}
