package org.braggline.runtime.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Lets a command that runs without end finish its work on SIGTERM or Ctrl-C, and exit with its own
 * status.
 */
final class StopSignal {
  private static final long LONGEST_STOP_S = 80;

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final List<Thread> hooks = new ArrayList<>();

  /** Has the signal ask the command to stop, and wait for it. */
  void onStop(Runnable stop) {
    Thread hook =
        new Thread(
            () -> {
              stop.run();
              // Once Java is shutting down, only this sets the exit status.
              Runtime.getRuntime()
                  .halt(
                      status
                          .completeOnTimeout(Exit.FAILED, LONGEST_STOP_S, TimeUnit.SECONDS)
                          .join());
            },
            "braggline-stop");
    Runtime.getRuntime().addShutdownHook(hook);
    hooks.add(hook);
  }

  /** The command has ended. */
  void ended(int exitStatus) {
    status.complete(exitStatus);
    try {
      hooks.forEach(Runtime.getRuntime()::removeShutdownHook);
    } catch (IllegalStateException shuttingDown) {
      // The hook has the status.
    }
  }
}
