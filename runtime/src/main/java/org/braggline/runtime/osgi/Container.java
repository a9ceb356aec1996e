package org.braggline.runtime.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.braggline.api.io.InputException;
import org.braggline.api.step.Step;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Apache Felix with the built-in bundles and the user's.
 *
 * <p>The API is on the launcher's class path and exported by the framework itself. It is the one
 * part that is never swapped, so values of its types outlive any bundle.
 */
public final class Container implements AutoCloseable {
  private static final long STOP_MILLIS = 5000;
  private static final Pattern MISSING_PACKAGE =
      Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)(?:\\(version>=([^)]+)\\))?");

  private final Path storage;
  private final Framework framework;

  private Container(Path storage) throws IOException {
    this.storage = storage;
    framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    storage.toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    apiPackages() + ",sun.misc",
                    // A replacement is tried beside the bundle that it replaces, even at the same
                    // version.
                    Constants.FRAMEWORK_BSNVERSION,
                    Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                    "felix.service.urlhandlers",
                    "false",
                    // Failures are reported by this class, by the name of the jar.
                    "felix.log.level",
                    "0",
                    "ds.log.enabled",
                    "false"));
  }

  /**
   * Starts the framework.
   *
   * @param builtIn the folder of the product's own bundles
   * @param plugins jars that add to those, or replace the one with their symbolic name
   * @param warn is told of each jar that is refused
   */
  public static Container start(Path builtIn, List<Path> plugins, Consumer<String> warn)
      throws IOException {
    Container container = new Container(Files.createTempDirectory("braggline-"));
    try {
      container.startBuiltIn(builtIn);
      container.add(plugins, warn);
      return container;
    } catch (BundleException | IOException | RuntimeException e) {
      container.close();
      throw new IOException("the bundles in " + builtIn + " do not start: " + e.getMessage(), e);
    }
  }

  /** The jars in a folder, sorted. */
  public static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    }
  }

  /** What is installed now. */
  public Catalog catalog() {
    List<Bundle> bundles = bundles();
    return new Catalog(
        bundles.stream().map(Revision::of).toList(),
        bundles.stream().flatMap(bundle -> services(bundle).stream()).toList());
  }

  @Override
  public void close() throws IOException {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
    } catch (BundleException e) {
      throw new IOException("Felix does not stop: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    try (Stream<Path> files = Files.walk(storage)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }

  private void startBuiltIn(Path folder) throws BundleException, IOException {
    framework.start();
    for (Path jar : jarsIn(folder)) {
      framework.getBundleContext().installBundle("reference:" + jar.toUri());
    }
    for (Bundle bundle : bundles()) {
      bundle.start();
    }
  }

  /** All are installed before any is started, as one may be a library for another. */
  private void add(List<Path> jars, Consumer<String> warn) throws BundleException {
    Map<Path, Bundle> installed = new LinkedHashMap<>();
    for (Path jar : jars) {
      try {
        installed.put(jar, install(jar));
      } catch (IOException | BundleException | InputException e) {
        warn.accept(
            jar
                + ": not loaded: "
                + (e instanceof InputException ? "" : "it is no readable bundle: ")
                + e.getMessage());
      }
    }
    List<Bundle> replaced = new ArrayList<>();
    for (Map.Entry<Path, Bundle> plugin : installed.entrySet()) {
      Bundle bundle = plugin.getValue();
      try {
        bundle.start();
        services(bundle);
        bundles().stream()
            .filter(
                other ->
                    other.getBundleId() < bundle.getBundleId()
                        && bundle.getSymbolicName().equals(other.getSymbolicName()))
            .forEach(replaced::add);
      } catch (BundleException | RuntimeException | LinkageError e) {
        bundle.uninstall();
        warn.accept(plugin.getKey() + ": not loaded: " + explain(e));
      }
    }
    retire(replaced.stream().distinct().toList());
  }

  private Bundle install(Path jar) throws IOException, BundleException {
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      String name =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        throw new InputException("it is no OSGi bundle: its manifest has no Bundle-SymbolicName");
      }
      if (name.equals("org.braggline.api")) {
        throw new InputException("the API is part of the product and cannot be replaced");
      }
    }
    try (InputStream in = Files.newInputStream(jar)) {
      return framework.getBundleContext().installBundle(jar.toUri().toString(), in);
    }
  }

  /** Removes bundles, and waits until those that used their packages are wired to the new ones. */
  private void retire(List<Bundle> bundles) throws BundleException {
    if (bundles.isEmpty()) {
      return;
    }
    for (Bundle bundle : bundles) {
      bundle.uninstall();
    }
    CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
    framework
        .adapt(FrameworkWiring.class)
        .refreshBundles(bundles, event -> refreshed.complete(true));
    refreshed.join();
  }

  private static String explain(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    Matcher missing = MISSING_PACKAGE.matcher(message);
    if (missing.find()) {
      return "it needs the package "
          + missing.group(1)
          + (missing.group(2) == null ? "" : " " + missing.group(2))
          + ", which no installed bundle provides";
    }
    return failure.getCause() == null ? message : message + " " + failure.getCause();
  }

  private List<Bundle> bundles() {
    return Arrays.stream(framework.getBundleContext().getBundles())
        .filter(bundle -> bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID)
        .toList();
  }

  private List<Provided<Object>> services(Bundle bundle) {
    List<Provided<Object>> services = new ArrayList<>();
    for (ServiceReference<?> reference :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      Object service = framework.getBundleContext().getService(reference);
      if (service == null) {
        Object component = reference.getProperty("component.name");
        if (component != null) {
          throw new IllegalStateException("its component " + component + " fails to start");
        }
        // Declarative Services itself offers hooks for services that are not installed.
        continue;
      }
      if (service instanceof Step step) {
        Objects.requireNonNull(step.info(), "one of its steps has no info");
      }
      services.add(new Provided<>(service, Revision.of(bundle)));
    }
    return services;
  }

  private static String apiPackages() throws IOException {
    try (JarFile jar = new JarFile(Installation.jarOf(Step.class).toFile())) {
      return jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
    }
  }
}
