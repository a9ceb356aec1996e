package org.braggline.api.data;

/** The Bragg lines found in a spectrum. */
public sealed interface FirstOrder {
  /** The Doppler shift by the current, from all the lines that were found. */
  Estimate shiftHz();

  /** The stronger line, as if it were the only one. */
  OneLine stronger();

  /**
   * Both lines, the right distance apart.
   *
   * @param braggHz the Doppler frequency of the positive line in still water
   */
  record BothLines(Peak negative, Peak positive, double braggHz) implements FirstOrder {
    /** The mean shift. Its uncertainty is at least the lines' own disagreement. */
    @Override
    public Estimate shiftHz() {
      Estimate low = negative.dopplerHz();
      Estimate high = positive.dopplerHz();
      double scatter = Math.hypot(low.uncertainty(), high.uncertainty()) / 2;
      double disagreement = Math.abs(high.value() - low.value() - 2 * braggHz) / 2;
      return new Estimate((low.value() + high.value()) / 2, Math.max(scatter, disagreement));
    }

    @Override
    public OneLine stronger() {
      return positive.energy().value() >= negative.energy().value()
          ? new OneLine(positive, braggHz)
          : new OneLine(negative, -braggHz);
    }

    /** The energy of the positive line over that of the negative one. */
    public double ratioDb() {
      return 10 * Math.log10(positive.energy().value() / negative.energy().value());
    }
  }

  /**
   * One clear line, with no partner where it should be.
   *
   * @param stillWaterHz where this line would lie without a current
   */
  record OneLine(Peak line, double stillWaterHz) implements FirstOrder {
    @Override
    public Estimate shiftHz() {
      return new Estimate(line.dopplerHz().value() - stillWaterHz, line.dopplerHz().uncertainty());
    }

    @Override
    public OneLine stronger() {
      return this;
    }
  }
}
