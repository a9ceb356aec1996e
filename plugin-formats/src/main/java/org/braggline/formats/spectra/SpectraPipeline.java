package org.braggline.formats.spectra;

import org.braggline.api.run.BuiltInPipeline;
import org.osgi.service.component.annotations.Component;

/** The default pipeline for Doppler spectrum tables. */
@Component
public final class SpectraPipeline implements BuiltInPipeline {
  @Override
  public String name() {
    return "spectra";
  }
}
