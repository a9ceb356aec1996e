package org.braggline.seasonde.radials;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.braggline.api.data.CrossSpectra;
import org.braggline.api.data.DopplerAxis;
import org.braggline.seasonde.site.Keys;
import org.braggline.seasonde.site.Settings;

/**
 * Finds the first-order echo on the smoothed monopole spectrum: from the peak on each side out to
 * the nulls that part it from the second order.
 */
final class NullSearch {
  private final CrossSpectra.Scale scale;
  private final double maxCurrentMps;
  private final int reach;
  private final double peakDrop;
  private final double nullDepth;
  private final double noiseFactor;

  NullSearch(CrossSpectra.Scale scale, Settings settings) {
    this.scale = scale;
    maxCurrentMps = settings.maxCurrentMps();
    reach = 2 * settings.get(Keys.SMOOTHING);
    peakDrop = settings.get(Keys.PEAK_DROP);
    nullDepth = settings.get(settings.get(Keys.USE_NULLS) ? Keys.NULL_DEPTH : Keys.PEAK_DROP);
    noiseFactor = settings.get(Keys.NOISE_FACTOR);
  }

  List<CrossSpectra.Band> find(CrossSpectra.Ring ring) {
    double floor = noiseFactor * MonopoleNoise.of(ring, scale);
    return Stream.of(-1, 1).flatMap(line -> band(ring, line, floor).stream()).toList();
  }

  private Optional<CrossSpectra.Band> band(CrossSpectra.Ring ring, int line, double floor) {
    DopplerAxis axis = scale.axis();
    int[] allowed =
        IntStream.range(0, axis.bins())
            .filter(
                index ->
                    line * axis.hz(index) > axis.stepHz() / 2
                        && Math.abs(scale.towardsRadarMps(index)) <= maxCurrentMps)
            .toArray();
    double[] power = Arrays.stream(allowed).mapToDouble(index -> smoothed(ring, index)).toArray();
    int top = 0;
    for (int n = 0; n < power.length; n++) {
      top = power[n] > power[top] ? n : top;
    }
    if (power.length == 0 || !(power[top] > floor)) {
      return Optional.empty();
    }
    return Optional.of(
        new CrossSpectra.Band(
            allowed[edge(power, top, -1, floor)], allowed[edge(power, top, 1, floor)]));
  }

  private int edge(double[] power, int top, int side, double floor) {
    int end = side < 0 ? 0 : power.length - 1;
    int at = top;
    while (at != end && (power[at] >= power[top] / nullDepth || power[at + side] < power[at])) {
      at += side;
    }
    while (at != top && power[at] <= Math.max(floor, power[top] / peakDrop)) {
      at -= side;
    }
    return at;
  }

  private double smoothed(CrossSpectra.Ring ring, int index) {
    double sum = 0;
    int count = 0;
    for (int other = Math.max(0, index - reach);
        other <= Math.min(scale.axis().bins() - 1, index + reach);
        other++) {
      double power = ring.recentMonopole(other);
      if (Double.isFinite(power)) {
        sum += power;
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }
}
