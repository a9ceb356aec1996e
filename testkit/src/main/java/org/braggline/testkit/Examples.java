package org.braggline.testkit;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Estimate;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Peak;
import org.braggline.api.data.Position;
import org.braggline.api.data.Solutions;
import org.braggline.api.data.Viewpoint;

/** Ordinary values for tests in which they do not matter. */
public final class Examples {
  /** Station {@code abc} at 12.35 MHz, on a full hour. */
  public static final Observation OBSERVATION =
      new Observation("abc", Instant.parse("2020-03-01T12:00:00Z"), 12.35e6);

  /** A cell in deep water. */
  public static final Cell CELL = cell(Double.POSITIVE_INFINITY);

  private Examples() {}

  /** A cell of some depth. */
  public static Cell cell(double depthM) {
    return new Cell(20, 270, new Position(48, -5), depthM);
  }

  /** The solutions of a station that faces north. */
  public static Solutions solutions(Solutions.Solution... found) {
    return new Solutions(
        OBSERVATION,
        new Viewpoint(CELL.position(), 0, Duration.ofMinutes(15)),
        0.01,
        List.of(found));
  }

  /** A strong peak with small errors. */
  public static Peak peak(double dopplerHz, double energy) {
    return new Peak(new Estimate(dopplerHz, 0.001), new Estimate(energy, energy / 20), 30);
  }
}
