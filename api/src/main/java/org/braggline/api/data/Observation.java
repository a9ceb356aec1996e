package org.braggline.api.data;

import java.time.Instant;

/**
 * Who looked at the sea, when, and at which frequency.
 *
 * @param time the start of an acquisition or of an averaging window
 * @param radarHz the centre frequency of the transmitter
 */
public record Observation(String station, Instant time, double radarHz) {}
