package org.braggline.api.data;

/**
 * A measured value.
 *
 * @param uncertainty one standard deviation of its random error, in the value's unit; NaN if a file
 *     does not give it
 */
public record Estimate(double value, double uncertainty) {}
