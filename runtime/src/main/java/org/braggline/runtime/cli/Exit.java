package org.braggline.runtime.cli;

/** The exit statuses, which scripts rely on. */
final class Exit {
  static final int OK = 0;

  /** Nothing usable, or an internal failure. */
  static final int FAILED = 1;

  /** Wrong arguments, site or pipeline. */
  static final int USAGE = 2;

  /** Finished, but some inputs were skipped. */
  static final int SKIPPED = 3;

  private Exit() {}
}
