package org.braggline.validation;

/**
 * How well pairs of values agree, by the statistics of Wang (2015), chapter 6. It keeps no pair, so
 * the shares about the line take a second pass. What the pairs do not determine is NaN.
 */
final class Agreement {
  private final boolean compass;
  private double firstX;
  private long count;
  private double meanX;
  private double meanY;
  private double xx;
  private double yy;
  private double xy;
  private long withinOne;
  private long withinTwo;

  /** The line y = a + bx. */
  record Line(double a, double b) {}

  Agreement() {
    this(false);
  }

  /**
   * @param compass whether the values are directions. Each pair is then turned by whole circles to
   *     lie nearest to the first, so that those on both sides of north make one cloud.
   */
  Agreement(boolean compass) {
    this.compass = compass;
  }

  /** The first pass. */
  void add(double x, double y) {
    firstX = count == 0 ? x : firstX;
    update(x + circlesDeg(x), y + circlesDeg(x));
  }

  private double circlesDeg(double x) {
    return compass ? 360 * Math.rint((firstX - x) / 360) : 0;
  }

  /** By Welford's method. */
  private void update(double x, double y) {
    count++;
    double dx = x - meanX;
    double dy = y - meanY;
    meanX += dx / count;
    meanY += dy / count;
    xx += dx * (x - meanX);
    yy += dy * (y - meanY);
    xy += dx * (y - meanY);
  }

  /** The second pass, over the same pairs. */
  void addAgain(double x, double y) {
    Line line = perpendicular();
    // The allowance keeps rounding from deciding where all pairs lie on the line.
    double off =
        Math.abs(y + circlesDeg(x) - line.a() - line.b() * (x + circlesDeg(x)))
            - 1e-9 * (1 + Math.abs(y));
    withinOne += off <= stdl() ? 1 : 0;
    withinTwo += off <= 2 * stdl() ? 1 : 0;
  }

  long count() {
    return count;
  }

  double meanX() {
    return count > 0 ? meanX : Double.NaN;
  }

  double meanY() {
    return count > 0 ? meanY : Double.NaN;
  }

  double deviationY() {
    return Math.sqrt(yy / count);
  }

  /** The mean of y − x. */
  double bias() {
    return meanY() - meanX();
  }

  double rmsDifference() {
    return Math.sqrt(Math.max(0, xx + yy - 2 * xy) / count + bias() * bias());
  }

  double correlation() {
    return count > 2 ? xy / Math.sqrt(xx * yy) : Double.NaN;
  }

  /** The line with the least squared distances along y. */
  Line ordinary() {
    return through(xy / xx);
  }

  /** The line with the least squared distances at right angles, for errors in both x and y. */
  Line perpendicular() {
    return through(xx > 0 ? Math.tan(Math.atan2(2 * xy, xx - yy) / 2) : Double.NaN);
  }

  /** The standard deviation of y about the perpendicular line. */
  double stdl() {
    double b = perpendicular().b();
    return Math.sqrt(Math.max(0, yy - 2 * b * xy + b * b * xx) / count);
  }

  /** The percentage of pairs within one or two STDL of that line. */
  double percentWithin(int stdls) {
    return Double.isNaN(stdl()) ? Double.NaN : 100.0 * (stdls == 1 ? withinOne : withinTwo) / count;
  }

  private Line through(double slope) {
    double b = count > 2 ? slope : Double.NaN;
    return new Line(meanY - b * meanX, b);
  }
}
