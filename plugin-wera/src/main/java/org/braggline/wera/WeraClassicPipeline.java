package org.braggline.wera;

import org.braggline.api.run.BuiltInPipeline;
import org.osgi.service.component.annotations.Component;

/** The chain of Wang (2015), which stays as it is so that results can be compared with it. */
@Component
public final class WeraClassicPipeline implements BuiltInPipeline {
  @Override
  public String name() {
    return "wera-classic";
  }
}
