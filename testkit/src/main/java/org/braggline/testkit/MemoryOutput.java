package org.braggline.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.braggline.api.io.Output;

/** An output folder in memory. */
public final class MemoryOutput implements Output {
  private final Map<String, byte[]> files = new ConcurrentHashMap<>();

  @Override
  public void write(String path, Content content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    files.put(path, bytes.toByteArray());
  }

  @Override
  public void remove(String path) {
    files.remove(path);
  }

  /** The paths of all files, sorted. */
  public List<String> paths() {
    return files.keySet().stream().sorted().toList();
  }

  /** The content of a file. */
  public byte[] bytes(String path) {
    return Objects.requireNonNull(files.get(path), path).clone();
  }

  /** The content of a UTF-8 file. */
  public String text(String path) {
    return new String(bytes(path), UTF_8);
  }
}
