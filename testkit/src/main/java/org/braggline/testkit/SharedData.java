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
    require(Files.isDirectory(folder), folder.toString());
    return folder;
  }

  /** Skips a test that lacks something from outside the project, or fails it where CI is true. */
  public static void require(boolean present, String what) {
    if (!present && "true".equals(System.getenv("CI"))) {
      throw new AssertionError(what + " is absent");
    }
    Assumptions.assumeTrue(present, what + " is absent");
  }
}
