package org.braggline.api.data;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The cells of a station whose spectra show a swell.
 *
 * @param partial those with only two or three of its peaks, where they were asked for
 */
public record SwellEchoes(Observation observation, List<Echo> cells, List<Partial> partial)
    implements StationField, Spectral {
  public SwellEchoes {
    cells = List.copyOf(cells);
    partial = List.copyOf(partial);
  }

  /** Only cells with all four peaks. */
  public SwellEchoes(Observation observation, List<Echo> cells) {
    this(observation, cells, List.of());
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

  /**
   * A cell in which some peaks are missing.
   *
   * @param peaks by their place among the four, from 0
   */
  public record Partial(
      Cell cell, FirstOrder.BothLines lines, SortedMap<Integer, Peak> peaks, Quality quality) {
    public Partial {
      peaks = Collections.unmodifiableSortedMap(new TreeMap<>(peaks));
    }
  }
}
