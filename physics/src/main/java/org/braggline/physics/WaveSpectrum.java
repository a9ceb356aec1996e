package org.braggline.physics;

import org.osgi.annotation.versioning.ConsumerType;

/** A directional spectrum of sea waves. */
@FunctionalInterface
@ConsumerType
public interface WaveSpectrum {
  /**
   * The variance density, in m² for each Hz and radian.
   *
   * @param towardsDeg the compass direction in which the waves travel; any multiple of 360° may be
   *     added
   */
  double density(double frequencyHz, double towardsDeg);
}
