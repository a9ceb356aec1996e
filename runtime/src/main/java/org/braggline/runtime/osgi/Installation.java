package org.braggline.runtime.osgi;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;

/** Where the product's own files are. The launcher is in {@code lib/}, beside {@code bundles/}. */
public final class Installation {
  private Installation() {}

  /** The folder of the built-in bundles. */
  public static Path bundles() {
    return home().resolve("bundles");
  }

  /** The product's folder. The property {@code braggline.home} moves it. */
  public static Path home() {
    String home = System.getProperty("braggline.home");
    return (home == null ? jarOf(Installation.class).resolve("../..").normalize() : Path.of(home))
        .toAbsolutePath();
  }

  /** The product's version. */
  public static String version() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "unreleased");
  }

  static Path jarOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
