package org.braggline.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.braggline.api.data.AntennaSeries;
import org.braggline.api.data.Field;
import org.braggline.api.step.MapStep;
import org.braggline.testkit.RecordingContext;
import org.braggline.wera.files.WeraReader;

/** The simulated inputs, read as plain Java. */
final class Recordings {
  private Recordings() {}

  /** The files of a sea that {@code benchmarks/prepare} has simulated, in time order. */
  static List<Path> of(String sea) {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("data"), sea))) {
      return files.filter(file -> file.toString().endsWith(".SORT")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static AntennaSeries read(Path file) {
    WeraReader reader = new WeraReader();
    RecordingContext context = new RecordingContext();
    try {
      return reader.read(reader.scan(file, context), context).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A step with its defaults. */
  static <I extends Field, O extends Field> O apply(MapStep<I, O> step, I input) {
    return step.apply(input, new RecordingContext());
  }
}
