package org.braggline.api.data;

import java.util.List;
import java.util.Optional;

/**
 * A station's Doppler spectra, one for each cell.
 *
 * @param beams how the beams were formed, where that is known
 */
public record Spectra(Observation observation, List<Spectrum> cells, Optional<Beams> beams)
    implements StationField, Spectral {
  public Spectra {
    cells = List.copyOf(cells);
  }

  /** Spectra whose beams are unknown. */
  public Spectra(Observation observation, List<Spectrum> cells) {
    this(observation, cells, Optional.empty());
  }
}
