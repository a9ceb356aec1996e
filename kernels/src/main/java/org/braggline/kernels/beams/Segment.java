package org.braggline.kernels.beams;

/** The samples of all antennas, for one range and one Doppler transform. */
public interface Segment {
  /** Fills {@code iq} with an antenna's I and Q in turn. */
  void copy(int antenna, float[] iq);

  /**
   * Starts {@code rows} with I of each of some antennas, then Q of each, and so on for each sample.
   */
  void interleave(int[] antennas, float[] rows);
}
