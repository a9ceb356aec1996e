package org.braggline.runtime.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.braggline.api.io.InputException;
import org.braggline.api.io.Output;
import org.braggline.results.Layout;

/**
 * A folder whose files are written under a hidden name and then renamed, so each is whole or
 * absent.
 */
public final class OutputFolder implements Output {

  private static final int BUFFER = 1 << 15;

  private final Path folder;

  private final boolean durable;

  private OutputFolder(Path folder, boolean durable) {
    this.durable = durable;
    this.folder = folder.toAbsolutePath().normalize();
  }

  /**
   * Makes the folder if it is missing.
   *
   * @throws InputException if the path is taken by a file
   */
  public static OutputFolder at(Path folder) throws IOException {
    return at(folder, false);
  }

  public static OutputFolder at(Path folder, boolean durable) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder, "is a file; --out takes a folder");
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
    return new OutputFolder(folder, durable);
  }

  @Override
  public void write(String path, Content content) throws IOException {
    Path file = resolve(path);
    // A map's or a month's file is this run's alone, so a rerun replaces what a killed one has left
    // of it.
    String name = String.valueOf(file.getFileName());
    Path partial =
        file.resolveSibling(
            "."
                + name
                + (Layout.isOfATime(name)
                        || Layout.isDelivery(path)
                        || path.startsWith(Layout.CUBES + "/")
                        || path.startsWith(Layout.WAVE_LOGS + "/")
                    ? ""
                    : "." + Long.toHexString(ThreadLocalRandom.current().nextLong()))
                + ".part");
    try {
      if (!Files.isDirectory(Objects.requireNonNull(file.getParent()))) {
        Files.createDirectories(file.getParent());
      }
      boolean moved = false;
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), BUFFER)) {
          content.writeTo(out);
        }
        if (durable) {
          try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            written.force(true);
          }
        }
        Files.move(
            partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        moved = true;
      } finally {
        if (!moved) {
          Files.deleteIfExists(partial);
        }
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  @Override
  public void remove(String path) throws IOException {
    Path file = resolve(path);
    try {
      if (Files.exists(file)) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private Path resolve(String path) {
    Path file = folder.resolve(path).normalize();
    if (!file.startsWith(folder) || file.equals(folder)) {
      throw new IllegalArgumentException(path + " lies outside the output folder");
    }
    return file;
  }

  public static IOException unwritable(Path file, IOException cause) {
    return new IOException("cannot write " + file + ": " + InputException.explain(cause), cause);
  }
}
