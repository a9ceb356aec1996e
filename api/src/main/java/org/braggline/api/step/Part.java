package org.braggline.api.step;

import java.nio.file.Path;
import java.time.Instant;

/**
 * What one file holds for one station and time.
 *
 * @param time the time that results made from this part will carry
 */
public record Part(Path file, String station, Instant time) {}
