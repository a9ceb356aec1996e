package org.braggline.qc;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Station;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Noise;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.api.step.Context;
import org.braggline.api.step.MapStep;
import org.braggline.api.step.StepInfo;
import org.braggline.physics.Radar;
import org.osgi.service.component.annotations.Component;

/**
 * Blanks the bins that hold interference or a ship. Both are told from the sea by how they change
 * with range along a beam, so a beam of one or two cells is left as it is.
 */
@Component
public final class Masking implements MapStep<Spectra, Spectra> {
  static final Parameter<Double> STRIPE =
      Parameter.number(
              "stripe_db",
              "dB",
              0.5,
              200,
              "A stripe stands this far above the noise at all far ranges")
          .orElse(1.5);
  static final Parameter<Double> SHIP =
      Parameter.number(
              "ship_db",
              "dB",
              3,
              200,
              "A ship's echo stands this far above the same bins at the ranges on both sides")
          .orElse(8.0);

  @Override
  public StepInfo info() {
    return StepInfo.of(
        "qc.mask",
        "Blanks interference stripes and ship echoes." + " Source: our own",
        STRIPE,
        SHIP);
  }

  @Override
  public Class<Spectra> input() {
    return Spectra.class;
  }

  @Override
  public Class<Spectra> output() {
    return Spectra.class;
  }

  @Override
  public Spectra apply(Spectra spectra, Context context) {
    Radar radar = new Radar(spectra.observation().radarHz());
    Station station = context.site().station(spectra.station());
    Map<Cell, Spectrum> masked = new ConcurrentHashMap<>();
    spectra.cells().stream()
        .collect(
            Collectors.groupingBy(
                spectrum -> List.of(spectrum.cell().bearingDeg(), spectrum.axis())))
        .values()
        .parallelStream()
        .filter(beam -> beam.size() > 2)
        .forEach(
            beam -> {
              NoiseFloor floor = new NoiseFloor();
              List<Signal> signals =
                  beam.stream()
                      .sorted(Comparator.comparingDouble(spectrum -> spectrum.cell().rangeKm()))
                      .flatMap(
                          spectrum ->
                              floor.of(spectrum) instanceof Verdict.Accepted<Noise> noise
                                  ? Stream.of(new Signal(spectrum, noise.value()))
                                  : Stream.empty())
                      .toList();
              Ships.masked(
                      Stripes.masked(signals, context.arguments().get(STRIPE)),
                      radar,
                      station,
                      context.arguments().get(SHIP))
                  .forEach(signal -> masked.put(signal.spectrum().cell(), signal.spectrum()));
            });
    return new Spectra(
        spectra.observation(),
        spectra.cells().stream()
            .map(spectrum -> masked.getOrDefault(spectrum.cell(), spectrum))
            .toList(),
        spectra.beams());
  }
}
