package org.braggline.example.beamiq;

import org.braggline.api.run.BuiltInPipeline;
import org.osgi.service.component.annotations.Component;

/** The pipeline that beam I/Q files pick. It is {@code beam-iq.yaml} in this package. */
@Component
public final class BeamIqPipeline implements BuiltInPipeline {
  @Override
  public String name() {
    return "beam-iq";
  }
}
