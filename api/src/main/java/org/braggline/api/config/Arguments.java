package org.braggline.api.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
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
    return given(parameter).or(parameter::defaultValue);
  }

  /**
   * The value of a parameter if it was set, for a step that has other sources before the default.
   */
  public <T> Optional<T> given(Parameter<T> parameter) {
    return Optional.ofNullable(values.get(parameter.name())).map(parameter::cast);
  }

  /** These arguments with the defaults of some parameters written out, for the record. */
  public Arguments withDefaults(List<Parameter<?>> parameters) {
    Map<String, Object> filled = new LinkedHashMap<>();
    parameters.forEach(
        parameter -> find(parameter).ifPresent(value -> filled.put(parameter.name(), value)));
    filled.putAll(values);
    return new Arguments(filled);
  }

  /** These arguments with one value changed. */
  public <T> Arguments with(Parameter<T> parameter, T value) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.put(parameter.name(), value);
    return new Arguments(changed);
  }
}
