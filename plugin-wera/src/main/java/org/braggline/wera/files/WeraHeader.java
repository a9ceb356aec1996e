package org.braggline.wera.files;

import java.time.Instant;
import org.braggline.api.data.Position;
import org.braggline.physics.Angles;

/**
 * The 512 bytes of text that start a WERA recording.
 *
 * @param chirps in this file
 * @param arrayBearingDeg of the line from the first antenna to the last
 * @param rawSamples in each chirp of a RAW file; 0 in the others
 * @param rangeOffsetCells range cell n, from 0, lies at (n − offset) range steps
 * @param receiverOffset the RXOFFSET field as written
 * @param phaseFields each antenna's phase in millidegrees, as written
 */
record WeraHeader(
    Layout layout,
    String siteName,
    Instant start,
    double radarHz,
    Position position,
    double arrayBearingDeg,
    double chirpS,
    int chirps,
    int ranges,
    int antennas,
    int rawSamples,
    double rangeStepKm,
    double rangeOffsetCells,
    String receiverOffset,
    String phaseFields) {
  static final int BYTES = 512;

  /** The bearing that the array faces. */
  double boresightDeg() {
    return Angles.bearingDeg(arrayBearingDeg - 90);
  }

  /** What its samples take in memory. */
  long sampleBytes() {
    return 8L * chirps * ranges * antennas;
  }

  double firstRangeKm() {
    return -rangeOffsetCells * rangeStepKm;
  }

  /** When the chirp after the last one would start. */
  Instant end() {
    return start.plusMillis(Math.round(chirps * chirpS * 1000));
  }

  /** Whether the samples of both files can be joined into one series. */
  boolean sameSettings(WeraHeader other) {
    return layout == other.layout
        && radarHz == other.radarHz
        && position.equals(other.position)
        && arrayBearingDeg == other.arrayBearingDeg
        && chirpS == other.chirpS
        && ranges == other.ranges
        && antennas == other.antennas
        && rangeStepKm == other.rangeStepKm
        && rangeOffsetCells == other.rangeOffsetCells;
  }
}
