package org.braggline.testkit;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.braggline.api.data.Field;
import org.braggline.api.data.Spectra;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.InputException;
import org.braggline.api.step.Part;
import org.braggline.api.step.ReadStep;
import org.braggline.api.table.Column;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;

/** Something that reads a file, for {@link Fuzz} and {@link SavedForms} to try. */
public interface Parser {
  /**
   * Gives what a file holds, in a form that can be compared.
   *
   * @throws InputException if the file is wrong
   */
  Object parse(Path file) throws IOException;

  /** A step that goes through a file as a run does. Tables are given as their cells. */
  static <O extends Field> Parser of(ReadStep<O> reader, Supplier<RecordingContext> contexts) {
    return file -> {
      RecordingContext context = contexts.get();
      requireKind(reader.kind(), file);
      List<Object> found = new ArrayList<>();
      List<Part> parts =
          reader.scan(file, context).stream().sorted(Comparator.comparing(Part::time)).toList();
      for (List<Part> own :
          parts.stream()
              .collect(Collectors.groupingBy(Part::station, TreeMap::new, Collectors.toList()))
              .values()) {
        for (List<Part> group : reader.group(own, context)) {
          reader
              .read(group, context)
              .ifPresent(
                  field -> found.add(List.of(field.station(), field.time(), content(field))));
        }
      }
      if (!context.skipped().isEmpty()) {
        throw new InputException(context.skipped().values().iterator().next());
      }
      return found;
    };
  }

  /** Stops as a run does at a file that a kind does not recognise. */
  static void requireKind(FileKind kind, Path file) throws IOException {
    if (!kind.recognises(FileHead.of(file).unpacked())) {
      throw new InputException(file, "is not a " + kind.name());
    }
  }

  private static Object content(Field field) {
    if (field instanceof Spectra spectra) {
      return spectra.cells().stream()
          .map(
              spectrum ->
                  List.of(spectrum.cell(), spectrum.axis(), FloatBuffer.wrap(spectrum.toArray())))
          .toList();
    }
    if (field instanceof Tabular tabular) {
      Table table = tabular.table();
      return table.columns().stream()
          .map(
              column ->
                  IntStream.range(0, table.rows())
                      .mapToObj(
                          row ->
                              column instanceof Column.Numbers numbers
                                  ? (Object) numbers.values().applyAsDouble(row)
                                  : ((Column.Texts) column).values().apply(row))
                      .toList())
          .toList();
    }
    return field.getClass();
  }
}
