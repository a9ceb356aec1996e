package org.braggline.runtime.yaml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.io.InputException;
import org.braggline.api.io.Spelling;

/** Checks YAML against declared parameters. */
public final class Binder {
  private final Map<String, Parameter<?>> declared = new LinkedHashMap<>();
  private final Map<String, Object> given = new HashMap<>();
  private final String what;

  private Binder(List<Parameter<?>> parameters, String what) {
    parameters.forEach(
        parameter -> declared.putIfAbsent(parameter.name().toLowerCase(Locale.ROOT), parameter));
    this.what = what;
  }

  /**
   * The values of the parameters. Of two entries for one parameter, the later wins.
   *
   * @param what what messages call a key here, such as "station key"
   * @throws InputException at the first key or value that is wrong
   */
  public static Arguments bind(Yaml.Mapping mapping, List<Parameter<?>> parameters, String what) {
    Binder binder = new Binder(parameters, what);
    binder.take("", mapping);
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : binder.declared.values()) {
      Optional<Object> value = Optional.ofNullable(binder.given.get(parameter.name()));
      if (value.isEmpty() && parameter.isRequired()) {
        throw mapping.source().error("the " + what + " '" + parameter.name() + "' is missing");
      }
      value.ifPresent(present -> values.put(parameter.name(), present));
    }
    return new Arguments(values);
  }

  private void take(String prefix, Yaml.Mapping mapping) {
    for (Yaml.Entry entry : mapping.entries()) {
      String name = prefix + entry.key().toLowerCase(Locale.ROOT);
      Parameter<?> parameter = declared.get(name);
      if (parameter != null) {
        if (!entry.value().isEmpty()) {
          given.put(parameter.name(), value(parameter, entry.value()));
        }
      } else if (declared.keySet().stream().anyMatch(key -> key.startsWith(name + "."))) {
        take(name + ".", entry.value().asMapping("the keys of '" + name + "'"));
      } else if (entry.value().isEmpty() && entry.key().matches("\\d+")) {
        throw entry
            .source()
            .error("inside braces a comma ends a value; write numbers with a decimal point");
      } else {
        throw entry.source().error(Spelling.unknown(what, prefix + entry.key(), declared.keySet()));
      }
    }
  }

  private static Object value(Parameter<?> parameter, Yaml yaml) {
    if (!parameter.entryKeys().isEmpty()) {
      return yaml.asList().stream()
          .map(
              item ->
                  bind(
                      item.asMapping("an entry of '" + parameter.name() + "'"),
                      parameter.entryKeys(),
                      "key"))
          .toList();
    }
    List<Yaml> items = parameter.isList() ? yaml.asList() : List.of(yaml);
    String text =
        items.stream()
            .map(item -> item.asScalar(parameter.name()).text())
            .collect(Collectors.joining(" "));
    try {
      return parameter.parse(text, yaml.source().folder());
    } catch (InputException e) {
      throw yaml.source().error(parameter.name() + ": " + e.getMessage());
    }
  }
}
