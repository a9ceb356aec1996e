package org.braggline.api.data;

import java.util.List;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;

/** A station's map of the current along its lines of sight. */
public record Radials(Observation observation, List<Radial> cells)
    implements StationField, Tabular {
  public Radials {
    cells = List.copyOf(cells);
  }

  /** The radial current in one cell. */
  public record Radial(Cell cell, Estimate towardsRadarMps, Quality quality) {}

  @Override
  public Table table() {
    return CommonColumns.flagged(
        CommonColumns.located("radials", cells, Radial::cell)
            .number("velocity_m_s", 4, radial -> radial.towardsRadarMps().value())
            .number("uncertainty_m_s", 4, radial -> radial.towardsRadarMps().uncertainty()),
        Radial::quality);
  }
}
