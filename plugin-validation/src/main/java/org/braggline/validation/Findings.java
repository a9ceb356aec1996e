package org.braggline.validation;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.braggline.api.io.Output;
import org.braggline.api.run.Tool;

/**
 * Where the tables of a validation go: to the terminal, and each to a file. One without rows
 * removes its older file.
 */
record Findings(Tool.Console console, Output output) {
  /**
   * Adds a table.
   *
   * @param labels how many columns are text
   * @param shown how many rows the terminal gets
   */
  void add(
      String name,
      String title,
      int labels,
      List<String> columns,
      List<List<String>> rows,
      int shown)
      throws IOException {
    CsvFile csv = new CsvFile(columns.stream());
    rows.forEach(row -> csv.add(row.subList(0, labels), row.stream().skip(labels)));
    add(name, title, Stream.concat(Stream.of(columns), rows.stream().limit(shown)).toList(), csv);
  }

  void add(String name, String title, Map<Breakdown.Subject, Breakdown> breakdowns)
      throws IOException {
    add(name, title, Breakdown.table(breakdowns), Breakdown.csv(breakdowns));
  }

  private void add(String name, String title, List<List<String>> table, CsvFile csv)
      throws IOException {
    if (table.size() > 1) {
      console.print("\n" + title + " (" + name + ".csv)");
      console.table(table);
      csv.write(output, name + ".csv");
    } else {
      output.remove(name + ".csv");
    }
  }
}
