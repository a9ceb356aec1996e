package org.braggline.wera.beams;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.data.AntennaSeries;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Instrument;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.api.io.InputException;
import org.braggline.api.step.Context;
import org.braggline.api.step.MapStep;
import org.braggline.api.step.StepInfo;
import org.braggline.kernels.beams.BeamPower;
import org.braggline.physics.Angles;
import org.braggline.physics.CellMaker;
import org.braggline.physics.Radar;
import org.braggline.wera.fourier.Taper;
import org.osgi.service.component.annotations.Component;

/**
 * Doppler spectra by beam forming, averaged over segments and over neighbouring ranges (Wang 2015,
 * sections 3.2 and 3.3).
 */
@Component
public final class BeamForming implements MapStep<AntennaSeries, Spectra> {
  static final Parameter<String> TAPER =
      Taper.parameter("taper", Taper.HAMMING, "The taper across the array");
  static final Parameter<Double> SECTOR =
      Parameter.number(
              "sector_deg", "deg", 0, 180, "Beams reach this far to each side of the boresight")
          .orElse(60.0);
  static final Parameter<Double> STEP =
      Parameter.number("beam_step_deg", "deg", 0.5, 90, "The angle between beams").orElse(5.0);
  static final Parameter<Integer> RANGES =
      Parameter.integer(
              "ranges_averaged", "cells", 1, 64, "Neighbouring range cells that make one spectrum")
          .orElse(4);
  static final Parameter<Integer> FIRST_RANGE =
      Parameter.integer(
              "first_range_cell", "cells", 0, 998, "The nearest range cell to use, counted from 0")
          .orElse(0);

  @Override
  public StepInfo info() {
    return StepInfo.of(
        "wera.beams",
        "Doppler spectra of tapered beams, for antennas in any positions. Source: Wang 2015",
        DopplerTransform.SEGMENT,
        DopplerTransform.OVERLAP,
        DopplerTransform.WINDOW,
        TAPER,
        SECTOR,
        STEP,
        RANGES,
        FIRST_RANGE);
  }

  @Override
  public Class<AntennaSeries> input() {
    return AntennaSeries.class;
  }

  @Override
  public Class<Spectra> output() {
    return Spectra.class;
  }

  @Override
  public Spectra apply(AntennaSeries series, Context context) {
    Arguments arguments = context.arguments();
    if (series.array().antennas().size() < 2) {
      throw new InputException("a beam takes at least two working antennas");
    }
    int first = arguments.get(FIRST_RANGE);
    if (first >= series.ranges()) {
      throw new InputException(
          "there are only "
              + series.ranges()
              + " range cells, and "
              + FIRST_RANGE.name()
              + " is "
              + first);
    }
    DopplerTransform doppler = new DopplerTransform(series, arguments);
    Steering steering =
        new Steering(
            series.array(),
            new Radar(series.observation().radarHz()),
            bearings(series.array().boresightDeg(), arguments),
            Taper.named(arguments.get(TAPER)));
    Rings rings =
        new Rings(
            series,
            doppler,
            doppler.effectiveSegments(),
            steering,
            new CellMaker(
                series.array().origin(), context.site().station(series.station()).depthM()),
            new ConcurrentLinkedQueue<>());
    int size = arguments.get(RANGES);
    List<List<Spectrum>> byRange =
        IntStream.range(0, (series.ranges() - first + size - 1) / size)
            .parallel()
            .mapToObj(
                ring ->
                    rings.spectra(
                        first + ring * size, Math.min(series.ranges(), first + (ring + 1) * size)))
            .toList();
    Instrument.Ranges ranges =
        new Instrument.Ranges(
            series.sampling().rangeKm(first + (size - 1) / 2.0),
            size * series.sampling().rangeStepKm(),
            series
                .sampling()
                .rangeKm((first + (byRange.size() - 1) * size + series.ranges() - 1) / 2.0));
    return new Spectra(
        series
            .observation()
            .with(
                series
                    .observation()
                    .instrument()
                    .with(
                        Instrument.Method.BEAM_FORMING,
                        series.array().boresightDeg(),
                        Optional.empty())
                    .withCells(ranges, arguments.get(STEP))),
        byRange.stream().flatMap(List::stream).toList(),
        Optional.of(steering.beams()));
  }

  private static List<Double> bearings(double boresightDeg, Arguments arguments) {
    double stepDeg = arguments.get(STEP);
    int side = (int) (arguments.get(SECTOR) / stepDeg + 1e-9);
    int last = side * stepDeg >= 180 ? side - 1 : side;
    return IntStream.rangeClosed(-side, last)
        .mapToObj(beam -> Angles.bearingDeg(boresightDeg + beam * stepDeg))
        .toList();
  }

  /** Makes the spectra of one ring of averaged ranges at a time. */
  private record Rings(
      AntennaSeries series,
      DopplerTransform doppler,
      double effectiveSegments,
      Steering steering,
      CellMaker places,
      Queue<BeamPower> idle) {
    List<Spectrum> spectra(int fromRange, int toRange) {
      double rangeKm = series.sampling().rangeKm((fromRange + toRange - 1) / 2.0);
      if (rangeKm < 0) {
        return List.of();
      }
      // It is as large as the ring itself, so it is handed on.
      BeamPower ring =
          Objects.requireNonNullElseGet(
              idle.poll(), () -> doppler.beams(steering.weights(), toRange - fromRange));
      float[][] power = ring.mean(doppler.segments(fromRange, toRange));
      idle.add(ring);
      OptionalDouble averages = OptionalDouble.of(effectiveSegments * (toRange - fromRange));
      List<Spectrum> spectra = new ArrayList<>();
      for (int beam = 0; beam < power.length; beam++) {
        double bearingDeg = steering.beams().beams().get(beam).bearingDeg();
        Cell cell = places.cell(rangeKm, bearingDeg);
        spectra.add(
            new Spectrum(
                cell, doppler.axis(), power[beam], averages, series.observation().quality()));
      }
      return spectra;
    }
  }
}
