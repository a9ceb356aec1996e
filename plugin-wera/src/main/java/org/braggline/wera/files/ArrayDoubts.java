package org.braggline.wera.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.braggline.api.data.Antenna;
import org.braggline.api.data.AntennaArray;
import org.braggline.api.io.NumberText;
import org.braggline.physics.Angles;
import org.braggline.physics.Radar;

/**
 * Looks for signs of a typing error in an array's description, which would give a wrong map that
 * passes every test.
 */
final class ArrayDoubts {
  /** Beyond this, a beam 45° off the boresight has a twin as strong as itself. */
  private static final double WIDEST_SPACING_WAVELENGTHS = 0.6;

  private static final double STRAY_SPACINGS = 8;
  private static final double MOST_SKEW_DEG = 30;
  private static final double STRAIGHT_WITHIN = 0.05;

  private ArrayDoubts() {}

  /** What is odd about an array, in words that follow "station abc: ". */
  static List<String> of(AntennaArray array, Radar radar) {
    List<Antenna> antennas = array.antennas();
    List<String> doubts = new ArrayList<>();
    if (antennas.size() < 2) {
      return doubts;
    }
    double[] gapsM =
        antennas.stream()
            .mapToDouble(
                antenna ->
                    antennas.stream()
                        .filter(other -> other.number() != antenna.number())
                        .mapToDouble(other -> distanceM(antenna, other))
                        .min()
                        .orElseThrow())
            .toArray();
    double usualM = Arrays.stream(gapsM).sorted().toArray()[(gapsM.length - 1) / 2];
    if (usualM > WIDEST_SPACING_WAVELENGTHS * radar.wavelengthM()) {
      doubts.add(
          "its antennas are "
              + NumberText.show(usualM, 1)
              + " m apart, over "
              + WIDEST_SPACING_WAVELENGTHS
              + " wavelengths, so outer beams also hear other bearings; check 'spacing_m' or"
              + " 'antennas'");
    }
    IntStream.range(0, gapsM.length)
        .filter(n -> gapsM[n] > STRAY_SPACINGS * usualM)
        .forEach(
            n ->
                doubts.add(
                    "antenna "
                        + antennas.get(n).number()
                        + " stands "
                        + NumberText.show(gapsM[n], 0)
                        + " m from the next; check its position"));

    Antenna first = antennas.get(0);
    Antenna last = antennas.get(antennas.size() - 1);
    double normalDeg =
        Math.toDegrees(Math.atan2(last.eastM() - first.eastM(), last.northM() - first.northM()))
            - 90;
    boolean straight =
        antennas.stream()
            .allMatch(
                antenna ->
                    Math.abs(antenna.leadM(normalDeg)) <= STRAIGHT_WITHIN * distanceM(first, last));
    double skewDeg = 90 - Math.abs(90 - Math.abs(Angles.turnDeg(normalDeg, array.boresightDeg())));
    if (straight && skewDeg > MOST_SKEW_DEG) {
      doubts.add(
          "its boresight is "
              + NumberText.show(skewDeg, 0)
              + " degrees off the right angle to its line of antennas; check 'boresight_deg'");
    }
    return doubts;
  }

  private static double distanceM(Antenna a, Antenna b) {
    return Math.hypot(a.eastM() - b.eastM(), a.northM() - b.northM());
  }
}
