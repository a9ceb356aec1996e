package org.braggline.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Position;

class PointIndexTest {
  @Property(seed = "1")
  void findsWhatGeodesicsFindAnywhereOnTheGlobe(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -89, max = 89) double latDeg,
      @ForAll boolean dateLine) {
    Random random = new Random(seed);
    Position centre = new Position(latDeg, dateLine ? 179.99 : 20);
    List<Position> points =
        IntStream.range(0, 1 + random.nextInt(600))
            .mapToObj(
                n ->
                    Geodesy.destination(
                        centre, 360 * random.nextDouble(), 12 * random.nextDouble()))
            .toList();
    assertThat(
            new PointIndex<>(points, point -> point, 6)
                .around(centre).stream().map(PointIndex.Near::item))
        .containsExactlyInAnyOrderElementsOf(
            points.stream()
                .filter(point -> Geodesy.course(centre, point).distanceKm() <= 6)
                .toList());
  }

  @Property(seed = "2")
  void aCellKnowsTheWayBackToItsRadar(
      @ForAll @DoubleRange(min = -70, max = 70) double latDeg,
      @ForAll @DoubleRange(max = 360) double bearingDeg,
      @ForAll @DoubleRange(min = 1, max = 150) double rangeKm) {
    Position radar = new Position(latDeg, 179.5);
    Cell cell = new CellMaker(radar, 50).cell(rangeKm, bearingDeg);
    assertThat(
            Angles.turnDeg(
                Geodesy.towardsRadarDeg(cell), Geodesy.course(cell.position(), radar).bearingDeg()))
        .isCloseTo(0, within(0.03));
    assertThat(Geodesy.course(Geodesy.radarOf(cell), radar).distanceKm()).isLessThan(0.003);
  }
}
