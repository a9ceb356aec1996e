package org.braggline.api.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.osgi.annotation.versioning.ConsumerType;

/** A pipeline that users can run by name. Register it as a service. */
@ConsumerType
public interface BuiltInPipeline {
  /** What follows {@code --pipeline}. */
  String name();

  /** The pipeline file. By default it is {@code NAME.yaml} in the package of the class. */
  default String yaml() {
    try (InputStream in = getClass().getResourceAsStream(name() + ".yaml")) {
      return new String(
          Objects.requireNonNull(in, name() + ".yaml is not in the bundle").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
