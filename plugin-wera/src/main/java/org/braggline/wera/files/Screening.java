package org.braggline.wera.files;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What is unusable in one file: chirps that are not numbers or far too loud, and antennas that are
 * broken.
 *
 * @param badChirps counted from the file's first
 * @param badAntennas what is wrong with each, by channel from 0
 */
record Screening(BitSet badChirps, SortedMap<Integer, Defect> badAntennas) {
  /** What is wrong with an antenna. */
  enum Defect {
    DAMAGED("has NaN or wildly large samples"),
    DEAD("is dead"),
    LOUD("is far louder than the others");

    private final String words;

    Defect(String words) {
      this.words = words;
    }

    String words() {
      return words;
    }
  }

  /** A larger sample would overflow a float once it is squared and summed. */
  private static final float LARGEST_SAMPLE = 0x1p50f;

  /** A chirp with this many times the usual power is a glitch. */
  private static final double BURST = 1e4;

  /**
   * Screens a file's chirps in the rows of an acquisition.
   *
   * @param toleranceDb how far an antenna's power may lie from that of the median antenna
   */
  static Screening of(SampleRows rows, int firstChirp, int chirps, double toleranceDb) {
    float[][][] samples = rows.all();
    int antennas = samples[0].length;
    List<BitSet> unsound =
        IntStream.range(0, antennas)
            .mapToObj(
                antenna -> unsoundChirps(samples, rows.sizes(antenna), antenna, firstChirp, chirps))
            .toList();
    BitSet badChirps = chirpsToDrop(unsound, chirps);
    SortedMap<Integer, Defect> badAntennas = new TreeMap<>();
    int[] sound =
        IntStream.range(0, chirps)
            .filter(chirp -> !badChirps.get(chirp))
            .map(chirp -> firstChirp + chirp)
            .toArray();
    double[] power = new double[antennas];
    for (int antenna = 0; antenna < antennas; antenna++) {
      unsound.get(antenna).andNot(badChirps);
      if (unsound.get(antenna).isEmpty()) {
        power[antenna] =
            varyingPower(
                badChirps.isEmpty() ? rows.changes(antenna) : rows.changes(antenna, sound));
      } else {
        badAntennas.put(antenna, Defect.DAMAGED);
      }
    }
    double typical = median(Arrays.stream(power).filter(value -> value > 0).toArray());
    for (int antenna = 0; antenna < antennas; antenna++) {
      double db = 10 * Math.log10(power[antenna] / typical);
      if (power[antenna] == 0) {
        badAntennas.putIfAbsent(antenna, Defect.DEAD);
      } else if (Math.abs(db) > toleranceDb) {
        badAntennas.put(antenna, db < 0 ? Defect.DEAD : Defect.LOUD);
      }
    }
    return new Screening(badChirps, badAntennas);
  }

  /** Where most antennas have a bad sample somewhere, it is cheaper to lose those chirps. */
  private static BitSet chirpsToDrop(List<BitSet> unsound, int chirps) {
    BitSet dropped = new BitSet();
    if (2 * unsound.stream().filter(bad -> !bad.isEmpty()).count() > unsound.size()) {
      unsound.stream().filter(bad -> 2 * bad.cardinality() <= chirps).forEach(dropped::or);
    }
    return dropped;
  }

  private static BitSet unsoundChirps(
      float[][][] samples, float[] sizes, int antenna, int firstChirp, int chirps) {
    BitSet unsound = new BitSet();
    for (int at = 2 * firstChirp; at < 2 * (firstChirp + chirps); at++) {
      for (int range = 0; !(sizes[at] < LARGEST_SAMPLE) && range < samples.length; range++) {
        if (!(Math.abs(samples[range][antenna][at]) < LARGEST_SAMPLE)) {
          unsound.set(at / 2 - firstChirp);
        }
      }
    }
    markBursts(samples, antenna, firstChirp, chirps, unsound);
    return unsound;
  }

  /**
   * One chirp far louder than the rest would raise the noise of a whole acquisition above the echo.
   * The near ranges set the scale, so that lightning, which is common and harmless, stays in.
   */
  private static void markBursts(
      float[][][] samples, int antenna, int firstChirp, int chirps, BitSet unsound) {
    double[] power = new double[chirps];
    for (int range = 0; range < samples.length; range = 2 * range + 1) {
      float[] row = samples[range][antenna];
      for (int chirp = 0, at = 2 * firstChirp; chirp < chirps; chirp++, at += 2) {
        power[chirp] += (double) row[at] * row[at] + (double) row[at + 1] * row[at + 1];
      }
    }
    int stride = Math.max(1, chirps / SampleRows.CHIRPS_FOR_POWER);
    double usual =
        median(
            IntStream.iterate(0, chirp -> chirp < chirps, chirp -> chirp + stride)
                .mapToDouble(chirp -> power[chirp])
                .filter(value -> value > 0)
                .toArray());
    for (int chirp = 0; chirp < chirps; chirp++) {
      if (power[chirp] > BURST * usual) {
        unsound.set(chirp);
      }
    }
  }

  /**
   * The power of the change between chirps spread over the file, as the median over ranges. That
   * leaves out the direct signal and land echo, which differ widely between healthy antennas.
   */
  private static double varyingPower(double[] byRange) {
    return median(Arrays.stream(byRange).filter(value -> value > 0).toArray());
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values.length == 0 ? 0 : values[values.length / 2];
  }
}
