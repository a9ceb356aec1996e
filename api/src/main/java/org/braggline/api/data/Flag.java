package org.braggline.api.data;

/** A QARTOD quality flag. */
public enum Flag {
  PASS(1),
  NOT_EVALUATED(2),
  SUSPECT(3),
  FAIL(4);

  private final int code;

  Flag(int code) {
    this.code = code;
  }

  /**
   * The flag that a number in a file stands for. Any other, such as 9 for missing, is not
   * evaluated.
   */
  public static Flag of(double code) {
    return code == 1 ? PASS : code == 3 ? SUSPECT : code == 4 ? FAIL : NOT_EVALUATED;
  }

  /** The number that stands for this flag in files. */
  public int code() {
    return code;
  }

  /** The worse of this flag and another. */
  public Flag worst(Flag other) {
    return other.code > code ? other : this;
  }
}
