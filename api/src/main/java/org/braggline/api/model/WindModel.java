package org.braggline.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.braggline.api.config.Arguments;
import org.braggline.api.data.BraggRatios;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Winds;
import org.braggline.api.step.Context;
import org.braggline.api.step.MapStep;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A relation between the Bragg ratio and the wind's direction. Name the step {@code wind.} and then
 * the model.
 */
@ConsumerType
public interface WindModel extends MapStep<BraggRatios, Winds> {
  /**
   * The angle between the beam and the direction in which the wind blows: 180° is towards the
   * radar. A result outside 0° to 180° is clamped and marked suspect.
   *
   * @param braggRatioDb the positive line over the negative one, within {@link #ratioLimitDb}
   */
  double relativeDirectionDeg(double braggRatioDb, Arguments arguments);

  /** The largest ratio that the model can explain. One beyond it is clamped and marked suspect. */
  default double ratioLimitDb(Arguments arguments) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  default Class<BraggRatios> input() {
    return BraggRatios.class;
  }

  @Override
  default Class<Winds> output() {
    return Winds.class;
  }

  @Override
  default Winds apply(BraggRatios input, Context context) {
    double limitDb = ratioLimitDb(context.arguments());
    List<Winds.Wind> winds = new ArrayList<>();
    for (BraggRatios.Ratio ratio : input.ratios()) {
      double usedDb = Math.max(-limitDb, Math.min(limitDb, ratio.db()));
      double modelDeg = relativeDirectionDeg(usedDb, context.arguments());
      if (Double.isNaN(modelDeg)) {
        context.reject(ratio.cell(), "the model has no direction for this Bragg ratio", "");
        continue;
      }
      double relativeDeg = Math.max(0, Math.min(180, modelDeg));
      boolean clamped = usedDb != ratio.db() || relativeDeg != modelDeg;
      Quality quality =
          clamped
              ? ratio.quality().suspect("Bragg ratio beyond the model's range")
              : ratio.quality();
      winds.add(
          new Winds.Wind(
              ratio.cell(),
              ratio.db(),
              relativeDeg,
              OptionalDouble.empty(),
              OptionalDouble.empty(),
              quality));
    }
    return new Winds(input.observation(), info().model(), winds);
  }
}
