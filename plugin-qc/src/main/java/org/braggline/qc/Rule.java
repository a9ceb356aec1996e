package org.braggline.qc;

/**
 * The ways to fail the seven rules of Wang (2015), section 3.4. Rule 6 only chooses between peaks,
 * so nothing fails it.
 */
enum Rule {
  NO_NOISE_LEVEL(1, "too few valid bins for a noise level"),
  SWELL_IN_NOISE(1, "a swell band lies in the noise"),
  NO_BRAGG_LINE(2, "no Bragg line above the noise"),
  ONE_BRAGG_LINE(2, "only one Bragg line above the noise"),
  BRAGG_SEPARATION(2, "the Bragg lines are the wrong distance apart"),
  BEYOND_SEARCH(2, "a stronger pair of lines lies beyond max_current_m_s"),
  NO_ACQUISITION(2, "no acquisition with both Bragg lines"),
  SWELL_SYMMETRY(3, "the swell peaks are not symmetric about the Bragg lines"),
  NO_SWELL_BAND(4, "the spectrum is too coarse or too narrow for a swell band"),
  NO_SWELL_PEAK(5, "a swell band has no five-point peak"),
  BRAGG_WIDTH(7, "a Bragg line is too wide"),
  SWELL_WIDTH(7, "a swell peak is too wide");

  private final String reason;

  Rule(int number, String words) {
    this.reason = "rule " + number + ": " + words;
  }

  /** The text of the {@code reason} column. */
  String reason() {
    return reason;
  }
}
