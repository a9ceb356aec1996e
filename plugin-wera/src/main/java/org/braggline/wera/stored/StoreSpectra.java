package org.braggline.wera.stored;

import java.io.IOException;
import java.util.List;
import org.braggline.api.data.Spectra;
import org.braggline.api.io.Output;
import org.braggline.api.step.Batch;
import org.braggline.api.step.Context;
import org.braggline.api.step.StepInfo;
import org.braggline.api.step.WriteStep;
import org.osgi.service.component.annotations.Component;

/** Stores beam spectra, so that a later run need not read the recordings. */
@Component
public final class StoreSpectra implements WriteStep<Spectra> {
  @Override
  public StepInfo info() {
    return StepInfo.of(
        "wera.store-spectra",
        "Stores the beam spectra of the step that 'from' names, for wera.stored-spectra");
  }

  @Override
  public Class<Spectra> input() {
    return Spectra.class;
  }

  @Override
  public void write(Batch<Spectra> batch, Output output, Context context) throws IOException {
    // Averages have no beams, and would pass for acquisitions when they are read.
    List<Batch.Result<Spectra>> formed =
        batch.results().stream().filter(result -> result.value().beams().isPresent()).toList();
    if (formed.size() > 1) {
      context.warn(
          "only the spectra of step '"
              + formed.get(0).step()
              + "' are stored; name one step in 'from'");
    }
    if (!formed.isEmpty()) {
      output.write(
          batch.path("beam-spectra", SpectraFile.EXTENSION),
          out -> SpectraFile.write(formed.get(0).value(), out));
    }
  }
}
