package org.braggline.wera;

import org.braggline.api.run.BuiltInPipeline;
import org.osgi.service.component.annotations.Component;

/** The default pipeline for WERA recordings. */
@Component
public final class WeraPipeline implements BuiltInPipeline {
  @Override
  public String name() {
    return "wera";
  }
}
