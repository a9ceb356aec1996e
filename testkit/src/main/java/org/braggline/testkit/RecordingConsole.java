package org.braggline.testkit;

import java.nio.file.Path;
import java.util.List;
import org.braggline.api.run.Tool;

/**
 * A console that keeps what a tool prints and writes, so that a test can run the tool as plain
 * Java.
 */
public final class RecordingConsole implements Tool.Console {
  private final StringBuilder printed = new StringBuilder();
  private final StringBuilder told = new StringBuilder();
  private final MemoryOutput output = new MemoryOutput();
  private final List<Object> services;

  public RecordingConsole(Object... services) {
    this.services = List.of(services);
  }

  @Override
  public void print(String text) {
    printed.append(text).append('\n');
  }

  /** Cells are kept with one space between them. */
  @Override
  public void table(List<List<String>> rows) {
    rows.forEach(row -> print(String.join(" ", row)));
  }

  @Override
  public void tell(String message) {
    told.append(message).append('\n');
  }

  /** It does not wait. */
  @Override
  public void untilStopped(String line) {
    print(line);
  }

  /** All folders are the same one in memory. */
  @Override
  public MemoryOutput output(Path folder) {
    return output;
  }

  @Override
  public <T> List<T> services(Class<T> type) {
    return services.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public String printed() {
    return printed.toString();
  }

  public String told() {
    return told.toString();
  }

  public MemoryOutput written() {
    return output;
  }
}
