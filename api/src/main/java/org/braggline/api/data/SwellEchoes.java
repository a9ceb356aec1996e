package org.braggline.api.data;

import java.util.List;

/** The cells of a station whose spectra show a swell. */
public record SwellEchoes(Observation observation, List<Echo> cells) implements StationField {
  public SwellEchoes {
    cells = List.copyOf(cells);
  }

  /**
   * The Bragg lines of one cell and the swell peaks beside them.
   *
   * @param peaks four, by rising Doppler: below and above the negative line, then the positive one
   */
  public record Echo(Cell cell, FirstOrder.BothLines lines, List<Peak> peaks, Quality quality) {
    public Echo {
      peaks = List.copyOf(peaks);
      if (peaks.size() != 4) {
        throw new IllegalArgumentException("a swell has four peaks, not " + peaks.size());
      }
    }

    /** The Bragg line beside a peak, counted from 0. */
    public Peak lineOf(int peak) {
      return peak < 2 ? lines.negative() : lines.positive();
    }
  }
}
