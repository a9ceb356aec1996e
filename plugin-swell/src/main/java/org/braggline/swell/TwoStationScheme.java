package org.braggline.swell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.braggline.api.config.Parameter;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Estimate;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Quality;
import org.braggline.api.data.SwellEchoes;
import org.braggline.api.data.Swells;
import org.braggline.api.io.NumberText;
import org.braggline.api.model.PairStep;
import org.braggline.api.step.Context;
import org.braggline.physics.CommonCells;
import org.braggline.physics.Geodesy;
import org.braggline.physics.Radar;

/**
 * One swell from the eight peaks of two stations (Wang 2015, section 6.2.3). The schemes differ in
 * the direction.
 */
abstract class TwoStationScheme implements PairStep<SwellEchoes, Swells> {
  static final Parameter<Double> HZ_APART =
      Parameter.number(
              "max_hz_apart",
              "Hz",
              0.001,
              0.1,
              "Frequencies further apart are taken for different swells")
          .orElse(0.015);

  /** What both stations see of a place. */
  record Views(Cell firstCell, Peaks first, Cell secondCell, Peaks second) {
    /** The eight measured ratios. */
    double[] ratios() {
      return both(first.ratios(), second.ratios());
    }

    /** The eight ratios of a swell of unit variance. */
    double[] response(double fromDeg) {
      return both(
          first.response(Geodesy.relativeDeg(firstCell, fromDeg)),
          second.response(Geodesy.relativeDeg(secondCell, fromDeg)));
    }

    /** The ratios with each independent error in turn. */
    List<double[]> perturbedRatios() {
      return Stream.concat(
              first.perturbedRatios().stream().map(own -> both(own, second.ratios())),
              second.perturbedRatios().stream().map(own -> both(first.ratios(), own)))
          .toList();
    }

    private static double[] both(double[] a, double[] b) {
      return DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
    }
  }

  /** Where a swell comes from, and the quality that is left. */
  record Course(Estimate fromDeg, Quality quality) {}

  /** The name in the {@code model} column. */
  abstract String model();

  abstract Course course(Views views, Quality quality);

  @Override
  public final Class<SwellEchoes> input() {
    return SwellEchoes.class;
  }

  @Override
  public final Class<Swells> output() {
    return Swells.class;
  }

  @Override
  public final Swells combine(
      SwellEchoes first, SwellEchoes second, Observation joint, Context context) {
    Radar firstRadar = new Radar(first.observation().radarHz());
    Radar secondRadar = new Radar(second.observation().radarHz());
    List<Swells.Swell> swells = new ArrayList<>();
    for (CommonCells.Match<SwellEchoes.Echo> match :
        CommonCells.of(
            first.cells(),
            second.cells(),
            SwellEchoes.Echo::cell,
            context.arguments().get(KM_APART))) {
      Views views =
          new Views(
              match.first().cell(),
              new Peaks(match.first(), firstRadar),
              match.second().cell(),
              new Peaks(match.second(), secondRadar));
      Estimate a = views.first().frequencyHz();
      Estimate b = views.second().frequencyHz();
      if (Math.abs(a.value() - b.value()) > context.arguments().get(HZ_APART)) {
        context.reject(
            match.cell(),
            "the stations see different swells",
            NumberText.show(a.value(), 4) + " and " + NumberText.show(b.value(), 4) + " Hz");
        continue;
      }
      Course course = course(views, match.first().quality().and(match.second().quality()));
      double fromDeg = course.fromDeg().value();
      double relativeDeg = Geodesy.relativeDeg(views.firstCell(), fromDeg);
      boolean across =
          Math.max(
                  Math.abs(relativeDeg - 90),
                  Math.abs(Geodesy.relativeDeg(views.secondCell(), fromDeg) - 90))
              <= context.arguments().get(SwellScheme.SINGULAR);
      Optional<Estimate> height =
          across ? Optional.empty() : Optional.of(height(views, course.fromDeg()));
      swells.add(
          new Swells.Swell(
              match.cell(),
              new Estimate(
                  (a.value() + b.value()) / 2, Math.hypot(a.uncertainty(), b.uncertainty()) / 2),
              height,
              new Estimate(relativeDeg, course.fromDeg().uncertainty()),
              OptionalDouble.of(fromDeg),
              SwellScheme.judge(
                  course.quality(),
                  height,
                  Math.min(firstRadar.heightLimitM(), secondRadar.heightLimitM()))));
    }
    return new Swells(joint, model(), swells);
  }

  private static Estimate height(Views views, Estimate fromDeg) {
    double turnDeg = Math.min(fromDeg.uncertainty(), 30);
    return EnergyFit.height(
        views.ratios(),
        views.perturbedRatios(),
        views.response(fromDeg.value()),
        views.response(fromDeg.value() - turnDeg),
        views.response(fromDeg.value() + turnDeg));
  }
}
