package org.braggline.wera.beams;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.braggline.api.data.Antenna;
import org.braggline.api.data.AntennaArray;
import org.braggline.api.data.Beams;
import org.braggline.physics.Angles;
import org.braggline.physics.Radar;

/**
 * The pattern of one beam over the half plane that the array faces (Wang 2015, figure 3-2).
 * Antennas are taken to be alike and to hear all directions equally.
 */
final class BeamShape {
  private static final double STEP_DEG = 0.5;
  private static final int POINTS = 361;
  private static final double HALF_POWER = 0.5;

  private final double bearingDeg;
  private final double firstDeg;
  private final double[] gain = new double[POINTS];
  private final int top;

  BeamShape(AntennaArray array, Beams.Beam beam, Radar radar) {
    bearingDeg = beam.bearingDeg();
    double offDeg = Angles.turnDeg(array.boresightDeg(), bearingDeg);
    firstDeg = (Math.abs(offDeg) <= 90 ? array.boresightDeg() : bearingDeg) - 90;
    top = (int) Math.round(Angles.bearingDeg(bearingDeg - firstDeg) / STEP_DEG) % (2 * POINTS - 2);
    double[] re = new double[POINTS];
    double[] im = new double[POINTS];
    double k0 = radar.wavenumber();
    for (int a = 0; a < array.antennas().size(); a++) {
      Antenna antenna = array.antennas().get(a);
      double weight = beam.weights().get(a);
      double steeredM = antenna.leadM(bearingDeg);
      for (int point = 0; point < POINTS; point++) {
        double phase = k0 * (antenna.leadM(sourceDeg(point)) - steeredM);
        re[point] += weight * Math.cos(phase);
        im[point] += weight * Math.sin(phase);
      }
    }
    Arrays.setAll(gain, point -> re[point] * re[point] + im[point] * im[point]);
  }

  /** The response to a source on some bearing, relative to one on the beam's own. */
  record Point(double beamDeg, double sourceDeg, double gainDb) {}

  double bearingDeg() {
    return bearingDeg;
  }

  /** The whole pattern. */
  List<Point> points() {
    return IntStream.range(0, POINTS).mapToObj(this::point).toList();
  }

  /** The width at half power, cut off at the ends of the half plane. */
  double widthDeg() {
    return (halfPowerPoint(1) - halfPowerPoint(-1)) * STEP_DEG;
  }

  /** The highest point outside the main lobe, if the pattern has any. */
  Optional<Point> highestSideLobe() {
    int from = mainLobeEnd(-1);
    int to = mainLobeEnd(1);
    return IntStream.range(0, POINTS)
        .filter(point -> point < from || point > to)
        .mapToObj(this::point)
        .max(Comparator.comparingDouble(Point::gainDb));
  }

  private Point point(int point) {
    return new Point(
        bearingDeg,
        Angles.bearingDeg(sourceDeg(point)),
        10 * Math.log10(Math.max(gain[point], 1e-12)));
  }

  private double sourceDeg(int point) {
    return firstDeg + point * STEP_DEG;
  }

  private double halfPowerPoint(int side) {
    int point = top;
    for (int next = point + side; next >= 0 && next < POINTS; next += side) {
      if (gain[next] < HALF_POWER) {
        return point + side * (gain[point] - HALF_POWER) / (gain[point] - gain[next]);
      }
      point = next;
    }
    return point;
  }

  private int mainLobeEnd(int side) {
    int point = top;
    while (point + side >= 0
        && point + side < POINTS
        && (gain[point] > HALF_POWER || gain[point + side] < gain[point])) {
      point += side;
    }
    return point;
  }
}
