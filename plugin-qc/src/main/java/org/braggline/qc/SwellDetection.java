package org.braggline.qc;

import java.util.ArrayList;
import java.util.List;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Station;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.api.data.SwellEchoes;
import org.braggline.api.step.Context;
import org.braggline.api.step.MapStep;
import org.braggline.api.step.StepInfo;
import org.braggline.physics.Radar;
import org.osgi.service.component.annotations.Component;

/** All seven rules of Wang (2015), section 3.4, on averaged spectra. They gate the swell models. */
@Component
public final class SwellDetection implements MapStep<Spectra, SwellEchoes> {
  @Override
  public StepInfo info() {
    return StepInfo.of(
        "qc.swell-peaks",
        "Finds the four swell peaks in averaged spectra (all seven rules). Source: Wang 2015",
        BraggSearch.SNR,
        BraggSearch.TOLERANCE,
        BraggSearch.ZERO_GUARD,
        SwellSearch.SNR,
        SwellSearch.SYMMETRY,
        SwellSearch.BRAGG_GUARD,
        SwellSearch.HARMONIC_GUARD,
        SwellSearch.CANDIDATES,
        SwellSearch.BRAGG_WIDTH,
        SwellSearch.SWELL_WIDTH,
        SwellSearch.FEWEST);
  }

  @Override
  public Class<Spectra> input() {
    return Spectra.class;
  }

  @Override
  public Class<SwellEchoes> output() {
    return SwellEchoes.class;
  }

  @Override
  public SwellEchoes apply(Spectra spectra, Context context) {
    Radar radar = new Radar(spectra.observation().radarHz());
    Station station = context.site().station(spectra.station());
    List<SwellEchoes.Partial> echoes = new ArrayList<>();
    NoiseFloor floor = new NoiseFloor();
    for (Spectrum spectrum : spectra.cells()) {
      floor
          .of(spectrum)
          .then(noise -> search(new Signal(spectrum, noise), radar, station, context.arguments()))
          .orRecord(spectrum.cell(), context)
          .ifPresent(echoes::add);
    }
    return new SwellEchoes(
        spectra.observation(),
        echoes.stream()
            .filter(echo -> echo.peaks().size() == 4)
            .map(
                echo ->
                    new SwellEchoes.Echo(
                        echo.cell(),
                        echo.lines(),
                        List.copyOf(echo.peaks().values()),
                        echo.quality()))
            .toList(),
        echoes.stream().filter(echo -> echo.peaks().size() < 4).toList());
  }

  private static Verdict<SwellEchoes.Partial> search(
      Signal signal, Radar radar, Station station, Arguments arguments) {
    return new BraggSearch(signal, radar, station, arguments)
        .find()
        .pair()
        .then(lines -> new SwellSearch(signal, lines, arguments).find());
  }
}
