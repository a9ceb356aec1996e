package org.braggline.api.data;

import java.util.Map;

/**
 * A flag with its reasons.
 *
 * @param remark why the flag is not a pass; empty for a pass
 * @param tests the outcome of each standard test, by its code, such as {@code Q202} or {@code
 *     CSPD_QC}
 */
public record Quality(Flag flag, String remark, Map<String, Flag> tests) {
  /** Nothing to remark. */
  public static final Quality PASS = new Quality(Flag.PASS, "");

  public Quality {
    tests = Map.copyOf(tests);
  }

  /** A quality that no standard test has looked at. */
  public Quality(Flag flag, String remark) {
    this(flag, remark, Map.of());
  }

  /** This quality, lowered to suspect for one more reason. */
  public Quality suspect(String reason) {
    return lowered(Flag.SUSPECT, reason);
  }

  /** This quality, lowered to a flag for one more reason. */
  public Quality lowered(Flag other, String reason) {
    return new Quality(
        flag.worst(other),
        remark.isEmpty() || remark.equals(reason) ? reason : remark + "; " + reason,
        tests);
  }

  /** The worse of two qualities, for a result that is made from both. */
  public Quality and(Quality other) {
    return other.flag == Flag.PASS ? this : lowered(other.flag, other.remark);
  }

  /** Whether it is neither suspect nor failed. */
  public boolean isGood() {
    return flag == Flag.PASS || flag == Flag.NOT_EVALUATED;
  }

  /** Whether it is good, or suspect where that is accepted. */
  public boolean isUsable(boolean suspectToo) {
    return isGood() || (suspectToo && flag == Flag.SUSPECT);
  }
}
