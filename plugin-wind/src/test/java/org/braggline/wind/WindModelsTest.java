package org.braggline.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.braggline.api.config.Arguments;
import org.braggline.api.data.BraggRatios;
import org.braggline.api.data.Flag;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Winds;
import org.braggline.api.model.WindModel;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;

class WindModelsTest {
  private static final List<WindModel> MODELS =
      List.of(new Cardioid(), new Sech2(), new HarlanGeorges(), new LongTrizna());

  @Property(seed = "1")
  void sech2UndoesItsRatio(
      @ForAll @DoubleRange(min = 1, max = 179) double deg,
      @ForAll @DoubleRange(min = 0.3, max = 3) double beta) {
    double theta = Math.toRadians(deg);
    double db = 20 * Math.log10(Math.cosh(beta * theta) / Math.cosh(beta * (Math.PI - theta)));
    assertThat(new Sech2().relativeDirectionDeg(db, Arguments.DEFAULTS.with(Sech2.BETA, beta)))
        .isCloseTo(deg, within(1e-4));
  }

  @Property(seed = "2")
  void cardioidUndoesItsRatioWithAndWithoutAFloor(
      @ForAll @DoubleRange(min = 5, max = 175) double deg, @ForAll boolean floored) {
    double a = floored ? 0.025 : 0;
    double half = Math.toRadians(deg) / 2;
    double db =
        10
            * Math.log10(
                (a + (1 - a) * Math.pow(Math.sin(half), 3.92))
                    / (a + (1 - a) * Math.pow(Math.cos(half), 3.92)));
    assertThat(new Cardioid().relativeDirectionDeg(db, Arguments.DEFAULTS.with(Cardioid.FLOOR, a)))
        .isCloseTo(deg, within(1e-3));
  }

  @Test
  void longTriznaUndoesItsRatioOnTheSideOfTheSign() {
    double db = 20 * Math.log10((0.56 + 0.5 * Math.cos(Math.toRadians(2 * 150))) / Math.PI) + 34.02;
    assertThat(new LongTrizna().relativeDirectionDeg(db, Arguments.DEFAULTS))
        .isCloseTo(150, within(1e-6));
    assertThat(new LongTrizna().relativeDirectionDeg(-db, Arguments.DEFAULTS))
        .isCloseTo(30, within(1e-6));
  }

  @Test
  void harlanGeorgesTurnsThirtyDegreesForEightDb() {
    assertThat(wind(new HarlanGeorges(), 8).relativeDeg()).isEqualTo(120);
  }

  @Test
  void aStrongerPositiveLineMeansWindTowardsTheRadar() {
    for (WindModel model : MODELS) {
      assertThat(wind(model, 0).relativeDeg()).isCloseTo(90, within(1e-9));
      assertThat(wind(model, 10).relativeDeg()).isBetween(100.0, 140.0);
      assertThat(wind(model, 10).quality()).isEqualTo(Quality.PASS);
    }
  }

  @Test
  void aRatioBeyondTheModelIsClampedAndSuspect() {
    for (WindModel model : MODELS.subList(1, 4)) {
      assertThat(wind(model, 40).relativeDeg()).isCloseTo(180, within(1e-3));
      assertThat(wind(model, -40).relativeDeg()).isCloseTo(0, within(1e-3));
      assertThat(wind(model, 40).quality().flag()).isEqualTo(Flag.SUSPECT);
      assertThat(wind(model, 40).braggRatioDb()).isEqualTo(40);
    }
  }

  private record OneRatio(Observation observation, List<Ratio> ratios) implements BraggRatios {}

  private static Winds.Wind wind(WindModel model, double db) {
    return model
        .apply(
            new OneRatio(
                Examples.OBSERVATION,
                List.of(new BraggRatios.Ratio(Examples.CELL, db, Quality.PASS))),
            new RecordingContext())
        .cells()
        .get(0);
  }
}
