package org.braggline.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoint;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.io.InputException;
import org.braggline.api.model.WindModel;

/**
 * The Bragg ratio against the reference's relative wind direction (Wang 2015, chapter 5): a cubic
 * through the samples, and the value of each wind model's first parameter that gives the least
 * error in direction.
 */
final class WindFit {
  private static final int FEWEST = 8;
  private static final double RATIO_STEP_DB = 0.1;

  /** A parameter is looked for from its default over this to its default times this. */
  private static final double SEARCH = 5;

  private static final int TRIALS = 400;

  /** The samples, summed in classes so that any number fit in memory. */
  private final Map<Long, Agreement> byRatio = new TreeMap<>();

  private final Map<Long, Agreement> byDirection = new TreeMap<>();

  void add(double relativeDeg, double ratioDb) {
    byRatio
        .computeIfAbsent(Math.round(ratioDb / RATIO_STEP_DB), step -> new Agreement())
        .add(ratioDb, relativeDeg);
    byDirection
        .computeIfAbsent(Math.round(relativeDeg), deg -> new Agreement())
        .add(relativeDeg, ratioDb);
  }

  long count() {
    return byRatio.values().stream().mapToLong(Agreement::count).sum();
  }

  boolean hasEnough() {
    return count() >= FEWEST;
  }

  /**
   * The coefficients c₀ to c₃ of the ratio in dB as a polynomial in x = (θ − 90°)/90°; none without
   * enough directions.
   */
  List<Double> cubic() {
    if (byDirection.size() < FEWEST) {
      return List.of();
    }
    return DoubleStream.of(
            PolynomialCurveFitter.create(3)
                .fit(
                    byDirection.values().stream()
                        .map(
                            group ->
                                new WeightedObservedPoint(
                                    (double) group.count(), group.meanX() / 90 - 1, group.meanY()))
                        .toList()))
        .boxed()
        .toList();
  }

  /**
   * For each model with a parameter to fit: its step, the parameter, the default and its RMS error,
   * and the best value and its.
   */
  List<List<String>> spreadings(List<WindModel> models) {
    List<List<String>> rows = new ArrayList<>();
    for (WindModel model : models) {
      model.info().parameters().stream()
          .findFirst()
          .ifPresent(
              parameter -> {
                if (parameter.defaultValue().orElse(null) instanceof Double usual && usual > 0) {
                  DoubleUnaryOperator error = value -> rmsDeg(model, parameter, value);
                  double best =
                      IntStream.rangeClosed(-TRIALS / 2, TRIALS / 2)
                          .mapToObj(trial -> usual * Math.pow(SEARCH, 2.0 * trial / TRIALS))
                          .min(Comparator.comparingDouble(error::applyAsDouble))
                          .orElseThrow();
                  rows.add(
                      Stream.concat(
                              Stream.of(model.info().name(), parameter.name()),
                              DoubleStream.of(
                                      usual,
                                      error.applyAsDouble(usual),
                                      best,
                                      error.applyAsDouble(best))
                                  .mapToObj(value -> Statistic.number(value, 3)))
                          .toList());
                }
              });
    }
    return rows;
  }

  /** It is infinite for a value that the parameter does not take. */
  private double rmsDeg(WindModel model, Parameter<?> parameter, double value) {
    Arguments arguments;
    try {
      arguments =
          new Arguments(
              Map.of(parameter.name(), parameter.parse(Double.toString(value), Path.of(""))));
    } catch (InputException outside) {
      return Double.POSITIVE_INFINITY;
    }
    double limitDb = model.ratioLimitDb(arguments);
    double squares = 0;
    for (Agreement group : byRatio.values()) {
      double deg =
          Math.max(
              0,
              Math.min(
                  180,
                  model.relativeDirectionDeg(
                      Math.max(-limitDb, Math.min(limitDb, group.meanX())), arguments)));
      squares +=
          group.count() * (Math.pow(deg - group.meanY(), 2) + Math.pow(group.deviationY(), 2));
    }
    return Math.sqrt(squares / count());
  }
}
