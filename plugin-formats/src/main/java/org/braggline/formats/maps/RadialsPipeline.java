package org.braggline.formats.maps;

import org.braggline.api.run.BuiltInPipeline;
import org.osgi.service.component.annotations.Component;

/** The default pipeline for maps of radials or of totals. */
@Component
public final class RadialsPipeline implements BuiltInPipeline {
  @Override
  public String name() {
    return "radials";
  }
}
