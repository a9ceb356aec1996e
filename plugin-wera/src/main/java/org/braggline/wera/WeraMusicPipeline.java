package org.braggline.wera;

import org.braggline.api.run.BuiltInPipeline;
import org.osgi.service.component.annotations.Component;

/** WERA recordings with their radials from direction finding. */
@Component
public final class WeraMusicPipeline implements BuiltInPipeline {
  @Override
  public String name() {
    return "wera-music";
  }
}
