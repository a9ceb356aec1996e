package org.braggline.api.data;

/**
 * A flag with its reasons.
 *
 * @param remark why the flag is not a pass; empty for a pass
 */
public record Quality(Flag flag, String remark) {
  /** Nothing to remark. */
  public static final Quality PASS = new Quality(Flag.PASS, "");

  /** This quality, lowered to suspect for one more reason. */
  public Quality suspect(String reason) {
    return new Quality(
        flag.worst(Flag.SUSPECT), remark.isEmpty() ? reason : remark + "; " + reason);
  }
}
