package org.braggline.runtime.osgi;

import java.time.Duration;
import java.util.Arrays;
import org.braggline.api.io.NumberText;

/** A bundle's code did not return in time. Its stack trace is where that code stood. */
public final class Hang extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Gives up on a thread. Java cannot end one, so it is only asked to stop. */
  public Hang(Thread stuck, Duration limit) {
    super("it hangs: no answer in " + NumberText.show(limit.toMillis() / 1000.0, 1) + " s");
    setStackTrace(
        Arrays.stream(stuck.getStackTrace())
            .dropWhile(frame -> frame.getModuleName() != null)
            .map(
                frame ->
                    new StackTraceElement(
                        frame.getClassName(),
                        frame.getMethodName(),
                        frame.getFileName(),
                        frame.getLineNumber()))
            .toArray(StackTraceElement[]::new));
    stuck.interrupt();
  }

  private Hang() {
    super("it is not called for now, as it hung before", null, false, false);
  }

  /** Stands for a call that is not made, because the same code hung before. */
  public static Hang earlier() {
    return new Hang();
  }

  /** Whether it stood in a class. */
  public boolean isIn(Class<?> type) {
    return Arrays.stream(getStackTrace())
        .anyMatch(frame -> frame.getClassName().equals(type.getName()));
  }
}
