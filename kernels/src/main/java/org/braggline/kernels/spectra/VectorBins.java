package org.braggline.kernels.spectra;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The loops on vectors. */
final class VectorBins implements Bins {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  @Override
  public Span span(float[] values) {
    int whole = FLOATS.loopBound(values.length);
    FloatVector least = FloatVector.broadcast(FLOATS, Float.POSITIVE_INFINITY);
    FloatVector most = FloatVector.zero(FLOATS);
    int count = 0;
    for (int bin = 0; bin < whole; bin += FLOATS.length()) {
      FloatVector own = FloatVector.fromArray(FLOATS, values, bin);
      VectorMask<Float> powers =
          own.compare(VectorOperators.GT, 0f).and(own.lt(Float.POSITIVE_INFINITY));
      count += powers.trueCount();
      least = least.blend(own, powers.and(own.lt(least)));
      most = most.blend(own, powers.and(most.lt(own)));
    }
    return ScalarBins.widened(
        new Span(
            count, least.reduceLanes(VectorOperators.MIN), most.reduceLanes(VectorOperators.MAX)),
        values,
        whole);
  }

  @Override
  public int countBelow(float[] values, float limit) {
    int whole = FLOATS.loopBound(values.length);
    // A mask is slow to count, so each lane counts for itself. Floats do that exactly up to 2²⁴.
    FloatVector counts = FloatVector.zero(FLOATS);
    for (int bin = 0; bin < whole; bin += FLOATS.length()) {
      counts =
          counts.add(
              FloatVector.zero(FLOATS)
                  .blend(1f, FloatVector.fromArray(FLOATS, values, bin).lt(limit)));
    }
    return (int) counts.reduceLanes(VectorOperators.ADD)
        + ScalarBins.countBelow(values, whole, limit);
  }

  @Override
  public void collect(float[] values, float from, float to, float[] found) {
    int whole = FLOATS.loopBound(values.length);
    int count = 0;
    for (int bin = 0; bin < whole && count < found.length; bin += FLOATS.length()) {
      FloatVector own = FloatVector.fromArray(FLOATS, values, bin);
      if (own.compare(VectorOperators.GE, from).and(own.lt(to)).anyTrue()) {
        count = ScalarBins.collect(values, bin, bin + FLOATS.length(), from, to, found, count);
      }
    }
    ScalarBins.collect(values, whole, values.length, from, to, found, count);
  }
}
