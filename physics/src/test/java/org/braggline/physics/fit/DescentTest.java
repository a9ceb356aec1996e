package org.braggline.physics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.braggline.physics.fit.Objective.Slope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DescentTest {
  private static final Belief FREE = new Belief(0, 1, -100, 100);

  @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
  private record Point(double[] p, double cost) implements Objective.State {}

  private record Surface(
      ToDoubleFunction<double[]> cost, Function<double[], Slope> slopeAt, Belief first)
      implements Objective<Point> {
    @Override
    public Point at(double[] p) {
      return new Point(p, cost.applyAsDouble(p));
    }

    @Override
    public Slope slope(Point point) {
      return slopeAt.apply(point.p());
    }

    @Override
    public Belief prior(int unknown) {
      return unknown == 0 ? first : FREE;
    }
  }

  /** Rosenbrock's bent valley, steepened so that its minimum at (1, 1) is sharp. */
  private static Surface valley(Belief first) {
    return new Surface(
        p -> Math.pow(300 * (p[1] - p[0] * p[0]), 2) + Math.pow(30 * (1 - p[0]), 2),
        p -> {
          double across = 300 * (p[1] - p[0] * p[0]);
          double byFirst = -600 * p[0];
          return new Objective.Slope(
              new double[][] {{byFirst * byFirst + 900, 300 * byFirst}, {300 * byFirst, 90_000}},
              new double[] {900 * (1 - p[0]) - byFirst * across, -300 * across});
        },
        first);
  }

  private static Objective.Slope slope(double curvature, double downhill) {
    return new Objective.Slope(new double[][] {{curvature}}, new double[] {downhill});
  }

  @Test
  void aBentValleyIsFollowedToItsMinimum() {
    Descent<Point> descent = Descent.from(new double[] {-1.2, 1}, valley(FREE), 100);
    assertThat(descent.settled()).isTrue();
    assertThat(descent.p()).containsExactly(new double[] {1, 1}, within(0.02));
    assertThat(Descent.from(new double[] {-1.2, 1}, valley(FREE), 2).settled()).isFalse();
  }

  @Test
  void aMinimumAtABoundOrWithAnUnknownHeldHasConverged() {
    Descent<Point> bounded =
        Descent.from(new double[] {0, 0}, valley(new Belief(0, 1, -1, 0.5)), 100);
    Descent<Point> held =
        Descent.holding(0, valley(FREE).at(new double[] {0.5, 2}), valley(FREE), 100);
    for (Descent<Point> descent : List.of(bounded, held)) {
      assertThat(descent.settled()).isTrue();
      assertThat(descent.p()).containsExactly(new double[] {0.5, 0.25}, within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.252, 0.9})
  void aValleysFloorIsFoundFromNearAndFar(double guess) {
    ValleyFloor floor = ValleyFloor.near(new double[] {0.5, guess}, 0, valley(FREE), 10);

    assertThat(floor.p()).containsExactly(new double[] {0.5, 0.25}, within(1e-4));
    assertThat(floor.cost()).isCloseTo(15 * 15, within(0.01));
  }

  @Test
  void aSearchThatFindsNoWayDownWhileItsSlopePromisesOneHasStalled() {
    Surface uphill = new Surface(p -> p[0] * p[0], p -> slope(1, p[0]), FREE);
    Descent<Point> descent = Descent.from(new double[] {3}, uphill, 40);
    assertThat(descent.settled()).isFalse();
    assertThat(descent.p()).containsExactly(3);
  }

  @Test
  void aCostThatIsNoNumberHasNotConverged() {
    Surface broken = new Surface(p -> Double.NaN, p -> slope(1, 0), FREE);
    assertThat(Descent.from(new double[] {0}, broken, 40).settled()).isFalse();
  }

  @Test
  void aLongRunOfGoodStepsDoesNotUseUpTheDamping() {
    // The curvature is understated, so that only a damped step goes down near the minimum.
    Surface bowl = new Surface(p -> 100 * p[0] * p[0], p -> slope(20, -100 * p[0]), FREE);
    Descent<Point> descent = Descent.from(new double[] {20.4}, bowl, 60);
    assertThat(descent.settled()).isTrue();
    assertThat(descent.p()[0]).isCloseTo(0, within(0.05));
  }

  @Test
  void aDescentGoesOnAsIfItHadNotPaused() {
    Surface valley = valley(FREE);
    Descent<Point> whole = Descent.from(new double[] {-1.2, 1}, valley, 100);
    Descent<Point> resumed =
        Descent.from(new double[] {-1.2, 1}, valley, 3)
            .further(valley, 100, Double.POSITIVE_INFINITY);
    assertThat(resumed.p()).containsExactly(whole.p());
    assertThat(whole.further(valley, 100, 0)).isSameAs(whole);
  }

  @Test
  void aDescentGivesUpOnlyWhenItCannotBeatACost() {
    // The curvature is overstated, so each step goes a third of the way to the floor at 500.
    Surface bowl = new Surface(p -> 500 + 1000 * p[0] * p[0], p -> slope(3000, -1000 * p[0]), FREE);
    Descent<Point> begun = Descent.from(new double[] {1}, bowl, 1);

    Descent<Point> hopeless = begun.further(bowl, 100, 100);
    assertThat(hopeless.settled()).isFalse();
    assertThat(hopeless.cost()).isGreaterThan(510);
    assertThat(begun.further(bowl, 100, 501).cost()).isCloseTo(500, within(0.2));
  }
}
