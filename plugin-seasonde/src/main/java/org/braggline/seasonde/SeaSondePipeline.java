package org.braggline.seasonde;

import org.braggline.api.run.BuiltInPipeline;
import org.osgi.service.component.annotations.Component;

/** The default pipeline for SeaSonde cross-spectra. */
@Component
public final class SeaSondePipeline implements BuiltInPipeline {
  @Override
  public String name() {
    return "seasonde";
  }
}
