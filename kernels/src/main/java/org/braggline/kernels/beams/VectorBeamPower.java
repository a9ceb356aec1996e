package org.braggline.kernels.beams;

import static org.braggline.kernels.beams.VectorFft.FLOATS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import org.braggline.kernels.beams.BeamWeights.Twins;

/**
 * The beams' power on vectors. The transform's lanes are antennas and the sums' lanes are beams, so
 * samples are transposed once and never back.
 */
final class VectorBeamPower implements BeamPower {
  /** So many bins are folded at a time, and summed while they are in the cache. */
  private static final int BLOCK = 32;

  private static final int LANES = FLOATS.length();

  /** So many terms have their weights in registers at once. */
  private static final int TERMS = 2 * BeamWeights.TERMS;

  private final BeamWeights weights;
  private final VectorFft fft;
  private final int bins;
  private final int terms;
  private final int termLanes;
  private final int beamLanes;

  /** By term: 1 for a pair of antennas, and 0 for a single one. */
  private final float[] paired;

  /** By term and then by twins of beams. */
  private final float[] cos;

  private final float[] sin;

  /**
   * The real and imaginary parts of the antennas' sums, and those of their differences. Each is by
   * vector of terms, and then by bin of a block and term.
   */
  private final float[][][] folded;

  /** The real and imaginary parts of C, and those of S, by bin of a block and twins of beams. */
  private final float[][] parts = new float[4][BLOCK * LANES];

  /** The power of each twins' first and second beam, by the transform's row and then by twins. */
  private final float[] first;

  private final float[] second;

  /** Where each bin of the axis starts in those. */
  private final int[] rowStarts;

  VectorBeamPower(float[] window, BeamWeights weights) {
    this.weights = weights;
    bins = window.length;
    List<Twins> pairs = weights.antennas.stream().filter(twins -> !twins.isSingle()).toList();
    fft =
        new VectorFft(
            window,
            IntStream.concat(
                    weights.antennas.stream().mapToInt(Twins::first),
                    pairs.stream().mapToInt(Twins::second))
                .toArray());
    terms = (weights.terms() + TERMS - 1) / TERMS * TERMS;
    termLanes = VectorFft.padded(terms);
    beamLanes = VectorFft.padded(weights.beams.size());
    paired = new float[termLanes];
    Arrays.fill(paired, 0, pairs.size(), 1);
    cos = new float[terms * beamLanes];
    sin = new float[cos.length];
    for (int beam = 0; beam < weights.beams.size(); beam++) {
      for (int term = 0; term < weights.terms(); term++) {
        cos[term * beamLanes + beam] = weights.cos[beam][term];
        sin[term * beamLanes + beam] = weights.sin[beam][term];
      }
    }
    folded = new float[4][termLanes / LANES][BLOCK * LANES];
    first = new float[bins * beamLanes];
    second = new float[first.length];
    rowStarts = IntStream.range(0, bins).map(bin -> fft.rowOfBin(bin) * beamLanes).toArray();
  }

  @Override
  public float[][] mean(List<Segment> segments) {
    Arrays.fill(first, 0);
    Arrays.fill(second, 0);
    for (Segment segment : segments) {
      fft.transform(segment);
      for (int row = 0; row < bins; row += BLOCK) {
        int rows = Math.min(BLOCK, bins - row);
        for (int lane = 0; lane < termLanes; lane += LANES) {
          fold(2 * row, rows, lane, folded[0][lane / LANES], folded[2][lane / LANES]);
          fold(2 * row + 1, rows, lane, folded[1][lane / LANES], folded[3][lane / LANES]);
        }
        for (int beam = 0; beam < beamLanes; beam += LANES) {
          for (int part = 0; part < parts.length; part++) {
            for (int term = 0; term < terms; term += TERMS) {
              combine(part < 2 ? cos : sin, term, beam, folded[part][term / LANES], parts[part]);
            }
          }
          addPower(row, rows, beam);
        }
      }
    }
    float share = 1f / segments.size();
    float[][] mean = new float[weights.beamCount][];
    for (int lane = 0; lane < weights.beams.size(); lane++) {
      Twins twins = weights.beams.get(lane);
      mean[twins.first()] = column(first, lane, share);
      if (!twins.isSingle()) {
        mean[twins.second()] = column(second, lane, share);
      }
    }
    return mean;
  }

  private float[] column(float[] power, int lane, float share) {
    float[] column = new float[bins];
    for (int bin = 0; bin < bins; bin++) {
      column[bin] = share * power[rowStarts[bin] + lane];
    }
    return column;
  }

  /** The second antennas of the pairs lie behind the first antennas of all terms. */
  private void fold(int halfRow, int rows, int lane, float[] sum, float[] difference) {
    FloatVector kept = FloatVector.fromArray(FLOATS, paired, lane);
    int behind = weights.antennas.size();
    float[] spectra = fft.rows;
    int from = halfRow * fft.width + lane;
    for (int to = 0; to < rows * LANES; to += LANES, from += 2 * fft.width) {
      FloatVector x = FloatVector.fromArray(FLOATS, spectra, from);
      FloatVector y = FloatVector.fromArray(FLOATS, spectra, from + behind).mul(kept);
      x.add(y).intoArray(sum, to);
      x.sub(y).intoArray(difference, to);
    }
  }

  /** Adds some terms to one part of a vector of beams. The first terms start that part anew. */
  private void combine(float[] factors, int term, int beam, float[] folded, float[] part) {
    int weight = term * beamLanes + beam;
    FloatVector a = FloatVector.fromArray(FLOATS, factors, weight);
    FloatVector b = FloatVector.fromArray(FLOATS, factors, weight + beamLanes);
    FloatVector c = FloatVector.fromArray(FLOATS, factors, weight + 2 * beamLanes);
    FloatVector d = FloatVector.fromArray(FLOATS, factors, weight + 3 * beamLanes);
    FloatVector e = FloatVector.fromArray(FLOATS, factors, weight + 4 * beamLanes);
    FloatVector f = FloatVector.fromArray(FLOATS, factors, weight + 5 * beamLanes);
    FloatVector g = FloatVector.fromArray(FLOATS, factors, weight + 6 * beamLanes);
    FloatVector h = FloatVector.fromArray(FLOATS, factors, weight + 7 * beamLanes);
    int lane = term % LANES;
    for (int to = 0; to < BLOCK * LANES; to += LANES) {
      int at = to + lane;
      FloatVector low =
          a.mul(folded[at])
              .add(b.mul(folded[at + 1]))
              .add(c.mul(folded[at + 2]).add(d.mul(folded[at + 3])));
      FloatVector high =
          e.mul(folded[at + 4])
              .add(f.mul(folded[at + 5]))
              .add(g.mul(folded[at + 6]).add(h.mul(folded[at + 7])));
      if (term == 0) {
        low.add(high).intoArray(part, to);
      } else {
        FloatVector.fromArray(FLOATS, part, to).add(low).add(high).intoArray(part, to);
      }
    }
  }

  private void addPower(int row, int rows, int beam) {
    int to = row * beamLanes + beam;
    for (int at = 0; at < rows * LANES; at += LANES, to += beamLanes) {
      FloatVector cRe = FloatVector.fromArray(FLOATS, parts[0], at);
      FloatVector cIm = FloatVector.fromArray(FLOATS, parts[1], at);
      FloatVector sRe = FloatVector.fromArray(FLOATS, parts[2], at);
      FloatVector sIm = FloatVector.fromArray(FLOATS, parts[3], at);
      FloatVector re = cRe.sub(sIm);
      FloatVector im = cIm.add(sRe);
      re.mul(re).add(im.mul(im)).add(FloatVector.fromArray(FLOATS, first, to)).intoArray(first, to);
      re = cRe.add(sIm);
      im = cIm.sub(sRe);
      re.mul(re)
          .add(im.mul(im))
          .add(FloatVector.fromArray(FLOATS, second, to))
          .intoArray(second, to);
    }
  }
}
