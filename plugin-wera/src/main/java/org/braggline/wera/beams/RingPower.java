package org.braggline.wera.beams;

import java.util.Optional;
import java.util.stream.IntStream;

/** The mean power of all beams over some ranges. One thread uses it again and again. */
final class RingPower {
  private final DopplerTransform doppler;
  private final Optional<SnapshotBatch> batch;
  private final BeamPowers beams;
  private final int[] places;

  /**
   * @param ranges the usual number in a ring
   */
  RingPower(DopplerTransform doppler, Steering steering, int ranges) {
    this.doppler = doppler;
    batch =
        SnapshotBatch.suits(doppler)
            ? Optional.of(new SnapshotBatch(doppler, ranges * doppler.segments()))
            : Optional.empty();
    beams = steering.powers(doppler.axis().bins());
    places =
        IntStream.range(0, doppler.axis().bins())
            .map(bin -> batch.map(some -> some.placeOf(bin)).orElse(bin))
            .toArray();
  }

  /** By beam and bin. */
  float[][] of(int fromRange, int toRange) {
    if (batch.isPresent()) {
      batch.get().forEach(fromRange, toRange, beams::add);
    } else {
      for (int range = fromRange; range < toRange; range++) {
        for (int segment = 0; segment < doppler.segments(); segment++) {
          beams.add(doppler.snapshot(range, segment));
        }
      }
    }
    return beams.takeMean(places);
  }
}
