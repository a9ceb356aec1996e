package org.braggline.api.data;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One acquisition of a phased array: a calibrated complex sample for every range, antenna and
 * chirp.
 *
 * <p>Approaching water turns I + iQ anticlockwise, and an antenna nearer the source leads in phase.
 */
public final class AntennaSeries implements StationField {
  /**
   * So many antennas are interleaved in one loop, for so many values that they stay in the cache.
   */
  private static final int AT_ONCE = 8;

  private static final int BLOCK = 256;

  private final Observation observation;
  private final AntennaArray array;
  private final Sampling sampling;
  private final float[][][] samples;

  /** Consecutive chirps whose samples are all sound. */
  public record Stretch(int firstChirp, int chirps) {}

  /**
   * Where and when the samples were taken.
   *
   * @param stretches the usable chirps; samples outside them mean nothing
   */
  public record Sampling(
      double firstRangeKm, double rangeStepKm, double chirpS, List<Stretch> stretches) {
    public Sampling {
      stretches = List.copyOf(stretches);
    }

    /** The range of a cell counted from 0, which may be fractional. */
    public double rangeKm(double range) {
      return firstRangeKm + range * rangeStepKm;
    }

    /** The time from the first chirp to the end of the last usable one. */
    public Duration span() {
      int chirps =
          stretches.stream()
              .mapToInt(stretch -> stretch.firstChirp() + stretch.chirps())
              .max()
              .orElse(0);
      return Duration.ofMillis(Math.round(1000 * chirps * chirpS));
    }
  }

  /**
   * Takes over {@code samples}.
   *
   * @param samples indexed by range, then by antenna of {@code array}; each row holds I and Q in
   *     turn
   */
  public AntennaSeries(
      Observation observation, AntennaArray array, Sampling sampling, float[][][] samples) {
    this.observation = observation;
    this.array = array;
    this.sampling = sampling;
    this.samples = samples;
  }

  @Override
  public Observation observation() {
    return observation;
  }

  public AntennaArray array() {
    return array;
  }

  public Sampling sampling() {
    return sampling;
  }

  /** The number of range cells. */
  public int ranges() {
    return samples.length;
  }

  /** The same samples under another observation, and of only some of the antennas. */
  public AntennaSeries with(Observation other, Predicate<Antenna> kept) {
    List<Antenna> all = array.antennas();
    int[] rows = IntStream.range(0, all.size()).filter(row -> kept.test(all.get(row))).toArray();
    return new AntennaSeries(
        other,
        new AntennaArray(
            array.origin(), array.boresightDeg(), Arrays.stream(rows).mapToObj(all::get).toList()),
        sampling,
        Arrays.stream(samples)
            .map(range -> Arrays.stream(rows).mapToObj(row -> range[row]).toArray(float[][]::new))
            .toArray(float[][][]::new));
  }

  /** Fills {@code iq} with I and Q in turn, from a chirp onwards. */
  public void copy(int range, int antenna, int firstChirp, float[] iq) {
    System.arraycopy(samples[range][antenna], 2 * firstChirp, iq, 0, iq.length);
  }

  /**
   * Copies some chirps of several antennas side by side: I of each antenna, then Q of each, and so
   * on for each chirp. That is much quicker than rearranging what {@link #copy} gives, since the
   * samples come from memory while it works.
   */
  public void interleave(int range, int[] antennas, int firstChirp, int chirps, float[] into) {
    int end = 2 * (firstChirp + chirps);
    for (int from = 2 * firstChirp; from < end; from += BLOCK) {
      interleave(
          samples[range],
          antennas,
          from,
          Math.min(end, from + BLOCK),
          into,
          (from - 2 * firstChirp) * antennas.length);
    }
  }

  private static void interleave(
      float[][] rows, int[] antennas, int from, int end, float[] into, int start) {
    int width = antennas.length;
    int place = 0;
    for (; place + AT_ONCE <= width; place += AT_ONCE) {
      float[] a = rows[antennas[place]];
      float[] b = rows[antennas[place + 1]];
      float[] c = rows[antennas[place + 2]];
      float[] d = rows[antennas[place + 3]];
      float[] e = rows[antennas[place + 4]];
      float[] f = rows[antennas[place + 5]];
      float[] g = rows[antennas[place + 6]];
      float[] h = rows[antennas[place + 7]];

      for (int at = from, to = start + place; at < end; at++, to += width) {
        into[to + 7] = h[at];
        into[to] = a[at];
        into[to + 1] = b[at];
        into[to + 2] = c[at];
        into[to + 3] = d[at];
        into[to + 4] = e[at];
        into[to + 5] = f[at];
        into[to + 6] = g[at];
      }
    }
    for (; place < width; place++) {
      float[] row = rows[antennas[place]];
      for (int at = from, to = start + place; at < end; at++, to += width) {
        into[to] = row[at];
      }
    }
  }
}
