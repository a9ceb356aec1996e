package org.braggline.api.step;

import java.nio.file.Path;
import java.time.Instant;

/**
 * What one file holds for one station and time.
 *
 * @param time the time that results made from this part will carry
 * @param whole whether the scan has seen that it is an acquisition by itself, which spares its
 *     reader a second look when it groups
 */
public record Part(Path file, String station, Instant time, boolean whole) {
  /** A part that may belong with others. */
  public Part(Path file, String station, Instant time) {
    this(file, station, time, false);
  }
}
