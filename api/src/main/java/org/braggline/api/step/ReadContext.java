package org.braggline.api.step;

import java.nio.file.Path;
import org.braggline.api.io.InputException;
import org.osgi.annotation.versioning.ProviderType;

/** The context of a step that reads files. */
@ProviderType
public interface ReadContext extends Context {
  /** Reports that a file is left out while the others go on. */
  void skip(Path file, InputException why);
}
