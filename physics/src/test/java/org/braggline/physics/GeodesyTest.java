package org.braggline.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.braggline.api.data.Position;
import org.junit.jupiter.api.Test;

class GeodesyTest {
  @Test
  void aDegreeOfTheEquatorIs111KmAcrossTheDateLine() {
    Position end = Geodesy.destination(new Position(0, 179.5), 90, 111.319491);
    assertThat(end.lonDeg()).isCloseTo(-179.5, within(1e-6));
    assertThat(Geodesy.course(end, new Position(0, 179.5)).bearingDeg())
        .isCloseTo(270, within(1e-6));
  }

  @Test
  void aWestWindBlowsTowardsARadarThatLooksWest() {
    assertThat(Angles.relativeDeg(270, 270)).isEqualTo(180);
    assertThat(Angles.relativeDeg(10, 170)).isEqualTo(20);
  }
}
