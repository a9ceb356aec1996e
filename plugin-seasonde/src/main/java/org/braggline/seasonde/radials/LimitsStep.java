package org.braggline.seasonde.radials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.braggline.api.data.Cell;
import org.braggline.api.data.CrossSpectra;
import org.braggline.api.data.FirstOrderBands;
import org.braggline.api.step.Context;
import org.braggline.api.step.MapStep;
import org.braggline.seasonde.site.Settings;

/**
 * A step that marks the first-order echo. Its subclasses differ in whether they trust stored
 * limits.
 */
abstract class LimitsStep implements MapStep<CrossSpectra, FirstOrderBands> {
  abstract boolean usesStoredLimits(Settings settings);

  @Override
  public final Class<CrossSpectra> input() {
    return CrossSpectra.class;
  }

  @Override
  public final Class<FirstOrderBands> output() {
    return FirstOrderBands.class;
  }

  @Override
  public final FirstOrderBands apply(CrossSpectra spectra, Context context) {
    Settings settings = new Settings(context.site().station(spectra.station()));
    boolean stored = usesStoredLimits(settings);
    NullSearch search = new NullSearch(spectra.scale(), settings);
    List<FirstOrderBands.Marked> marked = new ArrayList<>();
    for (CrossSpectra.Ring ring : spectra.rings()) {
      Optional<List<CrossSpectra.Band>> given = stored ? ring.storedLimits() : Optional.empty();
      List<CrossSpectra.Band> bands = given.orElseGet(() -> search.find(ring));
      if (bands.isEmpty()) {
        context.reject(
            Cell.ring(ring.rangeKm()),
            "no first-order region",
            given.isPresent() ? "by the stored limits" : "none above the noise");
      } else {
        marked.add(new FirstOrderBands.Marked(ring, bands));
      }
    }
    if (marked.isEmpty()) {
      context.warn(
          "station "
              + spectra.station()
              + " at "
              + spectra.time()
              + ": no range cell has a first-order region, so there are no radials");
    }
    return new FirstOrderBands(spectra, marked);
  }
}
