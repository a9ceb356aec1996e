package org.braggline.api.data;

import java.util.ArrayList;
import java.util.List;

/** The spectra of a station in which at least one Bragg line was found. */
public record BraggEchoes(Observation observation, List<Echo> cells)
    implements BraggRatios, Spectral {
  public BraggEchoes {
    cells = List.copyOf(cells);
  }

  /** A spectrum with its noise and its Bragg lines. */
  public record Echo(Spectrum spectrum, Noise noise, FirstOrder firstOrder) {}

  @Override
  public List<Ratio> ratios() {
    List<Ratio> ratios = new ArrayList<>();
    for (Echo echo : cells) {
      if (echo.firstOrder() instanceof FirstOrder.BothLines lines) {
        ratios.add(new Ratio(echo.spectrum().cell(), lines.ratioDb(), echo.spectrum().quality()));
      }
    }
    return ratios;
  }
}
