package org.braggline.kernels.beams;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The spectra of one segment's antennas, with an antenna in each lane. It does the butterflies of
 * {@link LaneFft}, two stages at a time, on rows that are small enough to stay in the cache.
 */
final class VectorFft {
  static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  /** The cosine and the sine of three turns. */
  private static final int FACTORS = 6;

  /** The number of lanes in a row. */
  final int width;

  /**
   * Each row has the real parts of all lanes, and then their imaginary parts. A spare row follows,
   * so that a vector can start at any lane.
   */
  final float[] rows;

  private final int[] antennas;
  private final LaneFft turns;

  private final float[] window;

  /** Whether the stages are odd in number, so that the first has no partner. */
  private final boolean oddStages;

  /**
   * All double butterflies in their order, each with its start, its gap and three turns. A loop for
   * each block would be so short that Java spends as long on checking its bounds as on its sums.
   */
  private final int[] starts;

  private final int[] gaps;
  private final float[] factors;
  private int listed;

  /** Takes the antenna of each lane. Lanes that are left over get antenna 0. */
  VectorFft(float[] window, int[] antennas) {

    this.window = window;
    int length = window.length;
    turns = new LaneFft(length);
    width = padded(antennas.length);
    this.antennas = Arrays.copyOf(antennas, width);
    rows = new float[2 * (length + 1) * width];

    int stages = Integer.numberOfTrailingZeros(length);
    oddStages = stages % 2 == 1;
    starts = new int[stages / 2 * (length / 4) * (width / FLOATS.length())];
    gaps = new int[starts.length];
    factors = new float[FACTORS * starts.length];
    for (int half = 0; half <= stages % 2; half++) {
      list(half, length >> (stages % 2));
    }
  }

  /** Lists a block of so many rows. It is finished before the next is begun. */
  private void list(int block, int size) {
    if (size < 4) {
      return;
    }
    for (int row = block * size; row < block * size + size / 4; row++) {
      for (int lane = 0; lane < width; lane += FLOATS.length(), listed++) {
        starts[listed] = 2 * row * width + lane;
        gaps[listed] = size / 2 * width;
        int at = FACTORS * listed;
        for (int turn : new int[] {block, 2 * block, 2 * block + 1}) {
          factors[at++] = turns.cos[turn];
          factors[at++] = turns.sin[turn];
        }
      }
    }
    for (int quarter = 0; quarter < 4; quarter++) {
      list(4 * block + quarter, size / 4);
    }
  }

  /** A number of lanes, up to whole vectors. */
  static int padded(int lanes) {
    return FLOATS.loopBound(lanes + FLOATS.length() - 1);
  }

  /** The row in which a bin of the axis is left. */
  int rowOfBin(int bin) {
    return turns.rowOfBin(bin);
  }

  void transform(Segment segment) {
    segment.interleave(antennas, rows);
    begin();
    butterflies();
  }

  /** Applies the window, and a lone first stage, which turns nothing. */
  private void begin() {
    int half = window.length / 2;
    int gap = window.length * width;
    for (int lane = 0; lane < width; lane += FLOATS.length()) {
      for (int n = 0, at = lane; n < 2 * half; n++, at += width) {
        FloatVector early = FloatVector.fromArray(FLOATS, rows, at).mul(window[n >> 1]);
        FloatVector late =
            FloatVector.fromArray(FLOATS, rows, at + gap).mul(window[half + (n >> 1)]);
        if (oddStages) {
          early.add(late).intoArray(rows, at);
          early.sub(late).intoArray(rows, at + gap);
        } else {
          early.intoArray(rows, at);
          late.intoArray(rows, at + gap);
        }
      }
    }
  }

  /**
   * Turns the quarters a, b, c and d of each block: c against a and d against b, then each half.
   */
  private void butterflies() {
    for (int n = 0; n < starts.length; n++) {
      int a = starts[n];
      int b = a + gaps[n];
      int c = b + gaps[n];
      int d = c + gaps[n];
      FloatVector cos = FloatVector.broadcast(FLOATS, factors[FACTORS * n]);
      FloatVector sin = FloatVector.broadcast(FLOATS, factors[FACTORS * n + 1]);
      FloatVector x = FloatVector.fromArray(FLOATS, rows, c);
      FloatVector y = FloatVector.fromArray(FLOATS, rows, c + width);
      FloatVector cRe = x.mul(cos).sub(y.mul(sin));
      FloatVector cIm = y.mul(cos).add(x.mul(sin));
      x = FloatVector.fromArray(FLOATS, rows, d);
      y = FloatVector.fromArray(FLOATS, rows, d + width);
      FloatVector dRe = x.mul(cos).sub(y.mul(sin));
      FloatVector dIm = y.mul(cos).add(x.mul(sin));
      FloatVector aRe = FloatVector.fromArray(FLOATS, rows, a);
      FloatVector aIm = FloatVector.fromArray(FLOATS, rows, a + width);
      FloatVector bRe = FloatVector.fromArray(FLOATS, rows, b);
      FloatVector bIm = FloatVector.fromArray(FLOATS, rows, b + width);

      cos = FloatVector.broadcast(FLOATS, factors[FACTORS * n + 2]);
      sin = FloatVector.broadcast(FLOATS, factors[FACTORS * n + 3]);
      x = bRe.add(dRe);
      y = bIm.add(dIm);
      FloatVector turnedRe = x.mul(cos).sub(y.mul(sin));
      FloatVector turnedIm = y.mul(cos).add(x.mul(sin));
      x = aRe.add(cRe);
      y = aIm.add(cIm);
      x.add(turnedRe).intoArray(rows, a);
      y.add(turnedIm).intoArray(rows, a + width);
      x.sub(turnedRe).intoArray(rows, b);
      y.sub(turnedIm).intoArray(rows, b + width);

      cos = FloatVector.broadcast(FLOATS, factors[FACTORS * n + 4]);
      sin = FloatVector.broadcast(FLOATS, factors[FACTORS * n + 5]);
      x = bRe.sub(dRe);
      y = bIm.sub(dIm);
      turnedRe = x.mul(cos).sub(y.mul(sin));
      turnedIm = y.mul(cos).add(x.mul(sin));
      x = aRe.sub(cRe);
      y = aIm.sub(cIm);
      x.add(turnedRe).intoArray(rows, c);
      y.add(turnedIm).intoArray(rows, c + width);
      x.sub(turnedRe).intoArray(rows, d);
      y.sub(turnedIm).intoArray(rows, d + width);
    }
  }
}
