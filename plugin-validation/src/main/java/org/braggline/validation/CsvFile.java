package org.braggline.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.io.CsvText;
import org.braggline.api.io.Output;

/** A table that is built row by row, and then written. */
final class CsvFile {
  private final StringBuilder text = new StringBuilder();

  CsvFile(Stream<String> columns) {
    text.append(columns.collect(Collectors.joining(","))).append('\n');
  }

  /** Adds a row of labels, which stay text in a spreadsheet, and then of numbers. */
  void add(List<String> labels, Stream<String> numbers) {
    text.append(
            Stream.concat(labels.stream().map(CsvText::cell), numbers)
                .collect(Collectors.joining(",")))
        .append('\n');
  }

  void write(Output output, String path) throws IOException {
    output.write(path, out -> out.write(text.toString().getBytes(UTF_8)));
  }
}
