package org.braggline.wera;

import org.braggline.api.run.BuiltInPipeline;
import org.osgi.service.component.annotations.Component;

/** The pipeline {@code wera}, from stored beam spectra. */
@Component
public final class WeraStoredPipeline implements BuiltInPipeline {
  @Override
  public String name() {
    return "wera-stored";
  }
}
