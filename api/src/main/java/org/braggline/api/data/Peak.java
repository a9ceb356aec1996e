package org.braggline.api.data;

/**
 * A line or a peak in a Doppler spectrum.
 *
 * @param dopplerHz its centroid
 * @param energy the power above the noise, summed over the bins at its top
 * @param snrDb its highest bin over the noise
 */
public record Peak(Estimate dopplerHz, Estimate energy, double snrDb) {}
