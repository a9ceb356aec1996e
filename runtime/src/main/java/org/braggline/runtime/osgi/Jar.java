package org.braggline.runtime.osgi;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.braggline.api.io.InputException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A user's bundle as it was when it was read. It is kept in memory, so it can be installed again
 * whatever has become of its file.
 */
public final class Jar {
  private static final long MOST_BYTES = 512 << 20;

  private final Path file;
  private final Revision revision;
  private final byte[] bytes;

  private Jar(Path file, Revision revision, byte[] bytes) {
    this.file = file;
    this.revision = revision;
    this.bytes = bytes;
  }

  /** Whether a file in the plugins folder is meant as a bundle. */
  public static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  /** The jars in a folder, sorted. */
  public static List<Path> in(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Jar::isJar).sorted().toList();
    }
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is no whole bundle; the message does not name the file
   */
  public static Jar read(Path file) {
    try (JarFile jar = new JarFile(file.toFile())) {
      Manifest manifest = jar.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        throw new InputException("it is no OSGi bundle: its manifest has no Bundle-SymbolicName");
      }
      name = name.replaceFirst(";.*", "").strip();
      if (name.equals("org.braggline.api")) {
        throw new InputException("the API is part of the product and cannot be replaced");
      }
      if (Files.size(file) > MOST_BYTES) {
        throw new InputException("it is over 512 MB");
      }
      String version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)).toString();
      byte[] bytes = Files.readAllBytes(file);
      return new Jar(
          file,
          new Revision(name, version, Revision.checksum(bytes), String.valueOf(file.getFileName())),
          bytes);
    } catch (ZipException e) {
      throw new InputException("it is no whole jar: it is cut short, or still being copied");
    } catch (IOException e) {
      throw new InputException("it cannot be read: " + InputException.explain(e));
    } catch (IllegalArgumentException e) {
      throw new InputException("its Bundle-Version is no version");
    }
  }

  public Path file() {
    return file;
  }

  public Revision revision() {
    return revision;
  }

  InputStream open() {
    return new ByteArrayInputStream(bytes);
  }
}
