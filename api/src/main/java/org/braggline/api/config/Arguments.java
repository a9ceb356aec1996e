package org.braggline.api.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Checked values of parameters.
 *
 * @param values by parameter name, in the order of their declaration
 */
public record Arguments(Map<String, Object> values) {
  /** Every parameter at its default. */
  public static final Arguments DEFAULTS = new Arguments(Map.of());

  public Arguments {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** The value of a parameter that has a default or is required. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () -> new IllegalArgumentException(parameter.name() + " has no default: use find"));
  }

  /** The value of a parameter, or else its default, if it has one. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    Object value = values.get(parameter.name());
    return value == null ? parameter.defaultValue() : Optional.of(parameter.cast(value));
  }

  /** These arguments with one value changed. */
  public <T> Arguments with(Parameter<T> parameter, T value) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.put(parameter.name(), value);
    return new Arguments(changed);
  }
}
