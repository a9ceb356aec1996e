package org.braggline.api.data;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** What a wind model needs, from a radar of any make. */
@ConsumerType
public interface BraggRatios extends StationField {
  /** The cells in which both Bragg lines were measured. */
  List<Ratio> ratios();

  /**
   * The Bragg ratio of one cell.
   *
   * @param db the positive line over the negative one; above zero for wind towards the radar
   */
  record Ratio(Cell cell, double db, Quality quality) {}
}
