package org.braggline.current.flow;

import org.braggline.api.run.BuiltInPipeline;
import org.osgi.service.component.annotations.Component;

/** Statistics of current maps over a period. */
@Component
public final class FlowPipeline implements BuiltInPipeline {
  @Override
  public String name() {
    return "flow";
  }
}
