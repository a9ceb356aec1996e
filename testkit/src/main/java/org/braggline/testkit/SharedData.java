package org.braggline.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/**
 * The reference data in {@code ../shared/data}, beside the checkout. Tests run in their module's
 * folder.
 */
public final class SharedData {
  private SharedData() {}

  /** A folder of it. Without that a test is skipped, or fails where CI is true. */
  public static Path folder(String name) {
    Path folder = Path.of("../../shared/data", name).toAbsolutePath().normalize();
    if (!Files.isDirectory(folder) && "true".equals(System.getenv("CI"))) {
      throw new AssertionError(folder + " is absent");
    }
    Assumptions.assumeTrue(Files.isDirectory(folder), folder + " is absent");
    return folder;
  }
}
