package org.braggline.api.data;

/**
 * A measured value.
 *
 * @param uncertainty one standard deviation of its random error, in the value's unit
 */
public record Estimate(double value, double uncertainty) {}
