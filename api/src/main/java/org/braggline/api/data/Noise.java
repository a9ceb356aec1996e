package org.braggline.api.data;

/**
 * The noise of a spectrum.
 *
 * @param level its mean power in a bin
 * @param averages the effective number of averaged spectra: a bin's mean squared over its variance
 */
public record Noise(double level, double averages) {}
