package org.braggline.wera.beams;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds up the power of all beams. One thread uses it again and again.
 *
 * <p>A beam is C + iS, where C and S are the antennas' signals weighted by the real and by the
 * imaginary parts of its weights. Two symmetries each halve that work where the array has them. A
 * beam with the conjugate weights, as its mirror image has on a straight array, is C − iS. And two
 * antennas with conjugate weights in all beams, as those opposite each other have, enter as their
 * sum in C and their difference in S.
 */
final class BeamPowers {
  /** Weights add up to 1, so what is neglected lies 120 dB down. */
  private static final float SAME_WEIGHT = 1e-7f;

  /** The most terms in a loop that Java 17 vectorises. */
  private static final int TERMS = 4;

  private final List<Twins> antennas;
  private final List<Twins> beams;
  private final float[][] cos;
  private final float[][] sin;
  private final Snapshot sums;
  private final Snapshot differences;
  private final float[][] parts;
  private final float[][] power;
  private int added;

  /** Two antennas or beams with conjugate weights. One without a twin stands twice. */
  private record Twins(int first, int second) {
    boolean isSingle() {
      return first == second;
    }
  }

  /** Takes the weights by beam and then by antenna. */
  BeamPowers(float[][] re, float[][] im, int bins) {
    int count = re[0].length;
    antennas =
        twins(
            count,
            (a, b) ->
                IntStream.range(0, re.length)
                    .allMatch(
                        beam -> conjugate(re[beam][a], im[beam][a], re[beam][b], im[beam][b])));
    beams =
        twins(
            re.length,
            (a, b) ->
                IntStream.range(0, count)
                    .allMatch(n -> conjugate(re[a][n], im[a][n], re[b][n], im[b][n])));
    int terms = (antennas.size() + TERMS - 1) / TERMS * TERMS;
    cos = new float[beams.size()][terms];
    sin = new float[beams.size()][terms];
    for (int beam = 0; beam < beams.size(); beam++) {
      for (int term = 0; term < antennas.size(); term++) {
        cos[beam][term] = re[beams.get(beam).first()][antennas.get(term).first()];
        sin[beam][term] = im[beams.get(beam).first()][antennas.get(term).first()];
      }
    }
    sums = new Snapshot(terms, Snapshot.padded(bins));
    differences = new Snapshot(terms, Snapshot.padded(bins));
    parts = new float[4][Snapshot.padded(bins)];
    power = new float[re.length][Snapshot.padded(bins)];
  }

  /**
   * The mean power by beam and bin of the snapshots that were added since the last call.
   *
   * @param places where each bin lay in them
   */
  float[][] takeMean(int[] places) {
    float[][] mean = new float[power.length][places.length];
    float share = 1f / added;
    for (int beam = 0; beam < power.length; beam++) {
      for (int bin = 0; bin < places.length; bin++) {
        mean[beam][bin] = share * power[beam][places[bin]];
      }
      Arrays.fill(power[beam], 0);
    }
    added = 0;
    return mean;
  }

  void add(Snapshot snapshot) {
    added++;
    fold(snapshot.re, sums.re, differences.re);
    fold(snapshot.im, sums.im, differences.im);
    for (int beam = 0; beam < beams.size(); beam++) {
      combine(cos[beam], sums.re, parts[0]);
      combine(cos[beam], sums.im, parts[1]);
      combine(sin[beam], differences.re, parts[2]);
      combine(sin[beam], differences.im, parts[3]);
      Twins twins = beams.get(beam);
      addPower(parts[0], parts[1], parts[2], parts[3], power[twins.first()]);
      if (!twins.isSingle()) {
        // With real and imaginary parts exchanged, that is the power of C − iS.
        addPower(parts[1], parts[0], parts[3], parts[2], power[twins.second()]);
      }
    }
  }

  private void fold(float[][] rows, float[][] sum, float[][] difference) {
    for (int term = 0; term < antennas.size(); term++) {
      Twins twins = antennas.get(term);
      if (twins.isSingle()) {
        sum[term] = rows[twins.first()];
        difference[term] = sum[term];
      } else {
        fold(rows[twins.first()], rows[twins.second()], sum[term], difference[term]);
      }
    }
  }

  private static void fold(float[] a, float[] b, float[] sum, float[] difference) {
    for (int bin = 0; bin < sum.length; bin++) {
      float x = a[bin];
      float y = b[bin];
      sum[bin] = x + y;
      difference[bin] = x - y;
    }
  }

  private static void combine(float[] weights, float[][] rows, float[] sum) {
    set(weights[0], rows[0], weights[1], rows[1], weights[2], rows[2], weights[3], rows[3], sum);
    for (int n = TERMS; n < weights.length; n += TERMS) {
      add(
          weights[n],
          rows[n],
          weights[n + 1],
          rows[n + 1],
          weights[n + 2],
          rows[n + 2],
          weights[n + 3],
          rows[n + 3],
          sum);
    }
  }

  private static void set(
      float a, float[] w, float b, float[] x, float c, float[] y, float d, float[] z, float[] sum) {
    for (int bin = 0; bin < sum.length; bin++) {
      sum[bin] = (a * w[bin] + b * x[bin]) + (c * y[bin] + d * z[bin]);
    }
  }

  private static void add(
      float a, float[] w, float b, float[] x, float c, float[] y, float d, float[] z, float[] sum) {
    for (int bin = 0; bin < sum.length; bin++) {
      sum[bin] += (a * w[bin] + b * x[bin]) + (c * y[bin] + d * z[bin]);
    }
  }

  private static void addPower(float[] cRe, float[] cIm, float[] sRe, float[] sIm, float[] power) {
    for (int bin = 0; bin < power.length; bin++) {
      float re = cRe[bin] - sIm[bin];
      float im = cIm[bin] + sRe[bin];
      power[bin] += re * re + im * im;
    }
  }

  /** Pairs the first with the last, and so on inwards, where a test allows it. */
  private static List<Twins> twins(int count, BiPredicate<Integer, Integer> match) {
    return IntStream.range(0, (count + 1) / 2)
        .boxed()
        .flatMap(
            first -> {
              int last = count - 1 - first;
              return first == last || match.test(first, last)
                  ? Stream.of(new Twins(first, last))
                  : Stream.of(new Twins(first, first), new Twins(last, last));
            })
        .toList();
  }

  private static boolean conjugate(float re, float im, float otherRe, float otherIm) {
    return Math.abs(re - otherRe) + Math.abs(im + otherIm) < SAME_WEIGHT;
  }
}
