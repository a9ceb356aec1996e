package org.braggline.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AgreementTest {
  @Test
  void directionsOnBothSidesOfNorthDoNotCorrelateByThatAlone() {
    Agreement agreement = new Agreement(true);
    agreement.add(355, 355);
    agreement.add(355, 365);
    agreement.add(5, -5);
    agreement.add(5, 5);
    assertThat(agreement.correlation()).isCloseTo(0, within(1e-12));
    assertThat(agreement.rmsDifference()).isCloseTo(Math.sqrt(50), within(1e-12));
  }

  /** The first of Anscombe's sets (1973), whose ordinary line is y = 3 + x/2. */
  private static final double[] X = {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};

  private static final double[] Y = {
    8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68
  };

  @Test
  void theOrdinaryLineIsAnscombes() {
    Agreement agreement = of(X, Y);
    assertThat(agreement.ordinary().a()).isCloseTo(3, within(0.001));
    assertThat(agreement.ordinary().b()).isCloseTo(0.5, within(0.001));
    assertThat(agreement.correlation()).isCloseTo(0.816, within(0.001));
  }

  @Test
  void thePerpendicularLineIsTheSameEitherWayRound() {
    assertThat(of(X, Y).perpendicular().b() * of(Y, X).perpendicular().b())
        .isCloseTo(1, within(1e-12));
    assertThat(of(X, Y).perpendicular().b())
        .isBetween(of(X, Y).ordinary().b(), 1 / of(Y, X).ordinary().b());
  }

  @Test
  void theScatterIsThatOfThePairsThemselves() {
    Agreement agreement = of(X, Y);
    Agreement.Line line = agreement.perpendicular();
    double[] off =
        IntStream.range(0, X.length)
            .mapToDouble(n -> Math.abs(Y[n] - line.a() - line.b() * X[n]))
            .toArray();
    assertThat(agreement.stdl())
        .isCloseTo(Math.sqrt(Arrays.stream(off).map(d -> d * d).sum() / 11), within(1e-12));
    assertThat(agreement.percentWithin(1))
        .isEqualTo(100.0 * Arrays.stream(off).filter(d -> d <= agreement.stdl()).count() / 11)
        .isBetween(50.0, 90.0);
    assertThat(agreement.rmsDifference())
        .isCloseTo(
            Math.sqrt(IntStream.range(0, 11).mapToDouble(n -> Math.pow(Y[n] - X[n], 2)).sum() / 11),
            within(1e-12));
  }

  @Test
  void twoPairsGiveDifferencesButNoLine() {
    assertThat(Statistic.shown(of(new double[] {1, 2}, new double[] {2, 3})))
        .containsExactly("2", "1", "1", "-", "-", "-", "-", "-", "-");
  }

  private static Agreement of(double[] x, double[] y) {
    Agreement agreement = new Agreement();
    IntStream.range(0, x.length).forEach(n -> agreement.add(x[n], y[n]));
    IntStream.range(0, x.length).forEach(n -> agreement.addAgain(x[n], y[n]));
    return agreement;
  }
}
