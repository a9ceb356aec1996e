package org.braggline.swell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.data.Estimate;
import org.braggline.api.data.Quality;
import org.braggline.api.data.SwellEchoes;
import org.braggline.api.data.Swells;
import org.braggline.api.step.Context;
import org.braggline.api.step.MapStep;
import org.braggline.physics.Radar;

/** A four-peak swell model. The schemes differ only in how they come by the direction. */
abstract class SwellScheme implements MapStep<SwellEchoes, Swells> {
  static final Parameter<Double> SINGULAR =
      Parameter.number(
              "singular_sector_deg",
              "deg",
              0,
              60,
              "No height is given this near to 90 degrees, where the coupling vanishes")
          .orElse(25.0);

  /**
   * A scheme's relative direction.
   *
   * @param doubt why it is suspect, if it is
   */
  record Direction(Estimate deg, Optional<String> doubt) {}

  abstract Direction direction(Peaks peaks, Arguments arguments);

  @Override
  public final Class<SwellEchoes> input() {
    return SwellEchoes.class;
  }

  @Override
  public final Class<Swells> output() {
    return Swells.class;
  }

  @Override
  public final Swells apply(SwellEchoes echoes, Context context) {
    Radar radar = new Radar(echoes.observation().radarHz());
    List<Swells.Swell> swells = new ArrayList<>();
    for (Peaks peaks : Peaks.of(echoes).toList()) {
      if (peaks.spanBothLines() || !needsBothLines()) {
        swells.add(invert(peaks, radar, context.arguments()));
      } else {
        context.reject(peaks.cell(), "the peaks of one line give no direction", "");
      }
    }
    return new Swells(echoes.observation(), info().model(), swells);
  }

  /** Whether it measures the direction, which takes a peak beside each line. */
  boolean needsBothLines() {
    return true;
  }

  private Swells.Swell invert(Peaks peaks, Radar radar, Arguments arguments) {
    Direction direction = direction(peaks, arguments);
    Quality quality = direction.doubt().map(peaks.quality()::suspect).orElse(peaks.quality());
    double sectorDeg = arguments.get(SINGULAR);
    double deg = direction.deg().value();
    Optional<Estimate> height =
        Math.abs(deg - 90) <= sectorDeg
            ? Optional.empty()
            : Optional.of(height(peaks, direction.deg(), sectorDeg));
    return new Swells.Swell(
        peaks.cell(),
        peaks.frequencyHz(),
        height,
        direction.deg(),
        OptionalDouble.empty(),
        judge(quality, height, radar.heightLimitM()));
  }

  /** A quality, lowered if there is no height or it is beyond the theory. */
  static Quality judge(Quality quality, Optional<Estimate> heightM, double limitM) {
    if (heightM.isEmpty()) {
      return quality.suspect("no height: the swell runs across the beam");
    }
    return heightM.get().value() > limitM
        ? quality.suspect("height beyond second-order theory")
        : quality;
  }

  /** The direction's range stops short of the singular sector. */
  private static Estimate height(Peaks peaks, Estimate directionDeg, double sectorDeg) {
    double deg = directionDeg.value();
    double lowDeg = Math.max(deg - directionDeg.uncertainty(), deg > 90 ? 90 + sectorDeg : 0);
    double highDeg = Math.min(deg + directionDeg.uncertainty(), deg > 90 ? 180 : 90 - sectorDeg);
    return EnergyFit.height(
        peaks.ratios(),
        peaks.perturbedRatios(),
        peaks.response(deg),
        peaks.response(lowDeg),
        peaks.response(highDeg));
  }
}
