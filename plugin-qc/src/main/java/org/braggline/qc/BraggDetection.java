package org.braggline.qc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.braggline.api.config.Station;
import org.braggline.api.data.BraggEchoes;
import org.braggline.api.data.FirstOrder;
import org.braggline.api.data.Noise;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.api.io.NumberText;
import org.braggline.api.step.Context;
import org.braggline.api.step.MapStep;
import org.braggline.api.step.StepInfo;
import org.braggline.physics.Radar;
import org.osgi.service.component.annotations.Component;

/** Rules 1 and 2 on single acquisitions, which is all that currents and wind need. */
@Component
public final class BraggDetection implements MapStep<Spectra, BraggEchoes> {
  @Override
  public StepInfo info() {
    return StepInfo.of(
        "qc.bragg",
        "Finds the noise level and the Bragg lines (rules 1 and 2)."
            + " Source: Hildebrand and Sekhon 1974; Wang 2015",
        BraggSearch.SNR,
        BraggSearch.TOLERANCE,
        BraggSearch.ZERO_GUARD);
  }

  @Override
  public Class<Spectra> input() {
    return Spectra.class;
  }

  @Override
  public Class<BraggEchoes> output() {
    return BraggEchoes.class;
  }

  @Override
  public BraggEchoes apply(Spectra spectra, Context context) {
    Radar radar = new Radar(spectra.observation().radarHz());
    Station station = context.site().station(spectra.station());
    List<BraggEchoes.Echo> echoes = new ArrayList<>();
    NoiseFloor floor = new NoiseFloor();
    for (Spectrum spectrum : spectra.cells()) {
      Optional<Noise> noise = floor.of(spectrum).orRecord(spectrum.cell(), context);
      if (noise.isPresent()) {
        BraggSearch.Finding finding =
            new BraggSearch(new Signal(spectrum, noise.get()), radar, station, context.arguments())
                .find();
        if (finding.pair() instanceof Verdict.Rejected<?> rejected
            && rejected.rule() == Rule.BEYOND_SEARCH) {
          context.warn(
              "station "
                  + spectra.station()
                  + ": in some cells the current seems faster than "
                  + NumberText.show(station.maxCurrentMps(), 2)
                  + " m/s; raise max_current_m_s in the site file");
        }
        finding
            .pair()
            .orRecord(spectrum.cell(), context)
            .<FirstOrder>map(BraggSearch.Pair::lines)
            .or(finding::single)
            .ifPresent(lines -> echoes.add(new BraggEchoes.Echo(spectrum, noise.get(), lines)));
      }
    }
    if (echoes.isEmpty()) {
      context.warn(
          "station "
              + spectra.station()
              + " at "
              + spectra.time()
              + ": no cell shows a Bragg line; the rejections say why");
    }
    return new BraggEchoes(spectra.observation(), echoes);
  }
}
