package org.braggline.api.step;

import java.util.List;
import org.braggline.api.config.Parameter;

/**
 * What a step says about itself.
 *
 * @param name what a pipeline writes after {@code use:}, as {@code family.member}
 * @param parameters what a pipeline may write after {@code with:}
 * @param stationKeys what the step reads from each station of the site file
 * @param siteKeys what the step reads from the top level of the site file
 */
public record StepInfo(
    String name,
    String summary,
    List<Parameter<?>> parameters,
    List<Parameter<?>> stationKeys,
    List<Parameter<?>> siteKeys) {
  public StepInfo {
    parameters = List.copyOf(parameters);
    stationKeys = List.copyOf(stationKeys);
    siteKeys = List.copyOf(siteKeys);
  }

  /** A step that adds no keys to the site file. */
  public static StepInfo of(String name, String summary, Parameter<?>... parameters) {
    return new StepInfo(name, summary, List.of(parameters), List.of(), List.of());
  }

  /** The same step, with these keys for each station of the site file. */
  public StepInfo withStationKeys(Parameter<?>... keys) {
    return new StepInfo(name, summary, parameters, List.of(keys), siteKeys);
  }

  /** The same step, with these keys at the top level of the site file. */
  public StepInfo withSiteKeys(Parameter<?>... keys) {
    return new StepInfo(name, summary, parameters, stationKeys, List.of(keys));
  }

  /** The name without its family: {@code sech2} for {@code wind.sech2}. */
  public String model() {
    return name.substring(name.indexOf('.') + 1);
  }
}
