package org.braggline.runtime.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.braggline.api.config.Parameter;
import org.braggline.api.io.NumberText;

/** Prints declared parameters. */
final class ParameterHelp {
  private ParameterHelp() {}

  /** Prints a table of parameters under a heading, if there are any. */
  static void print(Terminal terminal, String heading, List<Parameter<?>> parameters) {
    if (!parameters.isEmpty()) {
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of(heading, "unit", "default", "range", "meaning")));
      rows.addAll(rows(parameters));
      terminal.table("    ", rows);
    }
  }

  /** Each one's name, unit, default, range and meaning. */
  static List<List<String>> rows(List<Parameter<?>> parameters) {
    List<List<String>> rows = new ArrayList<>();
    addRows("", parameters, rows);
    return rows;
  }

  /** A parameter's default as a user would type it. */
  static Optional<String> fallback(Parameter<?> parameter) {
    return parameter
        .defaultValue()
        .map(
            value ->
                value instanceof Double number ? NumberText.show(number, 9) : value.toString());
  }

  private static void addRows(
      String prefix, List<Parameter<?>> parameters, List<List<String>> rows) {
    for (Parameter<?> parameter : parameters) {
      String fallback = fallback(parameter).orElse(parameter.isRequired() ? "required" : "-");
      rows.add(
          List.of(
              prefix + parameter.name(),
              parameter.unit(),
              fallback,
              parameter.range(),
              parameter.meaning()));
      addRows(prefix + parameter.name() + "[].", parameter.entryKeys(), rows);
    }
  }
}
