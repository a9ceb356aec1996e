package org.braggline.api.step;

import org.braggline.api.config.Arguments;
import org.braggline.api.config.Site;
import org.braggline.api.data.Cell;
import org.osgi.annotation.versioning.ProviderType;

/** What the engine gives a step for one call. It may be used from several threads. */
@ProviderType
public interface Context {
  /** The step's parameters in this pipeline. */
  Arguments arguments();

  /** The site file. */
  Site site();

  /** Tells the user of something that needs attention. The same words are shown once in a run. */
  void warn(String message);

  /**
   * Records why a cell gave no result. Rejections are written in the order of these calls.
   *
   * @param reason the rule, in the same words every time
   * @param detail what was measured in this cell; may be empty
   */
  void reject(Cell cell, String reason, String detail);
}
