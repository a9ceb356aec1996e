package org.braggline.runtime.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** What a command does on SIGTERM or Ctrl-C. */
final class StopSignal {
  private static final long LONGEST_STOP_S = 80;

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final List<Thread> hooks = new ArrayList<>();

  /**
   * Has the signal ask the command to stop, wait for it, and exit with the command's own status.
   */
  void onStop(Runnable stop) {
    beforeExit(
        () -> {
          stop.run();
          // Once Java is shutting down, only this sets the exit status.
          Runtime.getRuntime()
              .halt(status.completeOnTimeout(Exit.FAILED, LONGEST_STOP_S, TimeUnit.SECONDS).join());
        });
  }

  /** Has the signal do something, and then end the process. */
  void beforeExit(Runnable last) {
    Thread hook = new Thread(last, "braggline-stop");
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
