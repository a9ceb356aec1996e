package org.braggline.api.data;

import java.util.List;

/** Cross-spectra with the first-order echo marked. Range cells without any are left out. */
public record FirstOrderBands(CrossSpectra spectra, List<Marked> rings)
    implements StationField, Spectral {
  public FirstOrderBands {
    rings = List.copyOf(rings);
  }

  /** A range cell and its first-order echo. */
  public record Marked(CrossSpectra.Ring ring, List<CrossSpectra.Band> bands) {
    public Marked {
      bands = List.copyOf(bands);
    }
  }

  @Override
  public Observation observation() {
    return spectra.observation();
  }
}
