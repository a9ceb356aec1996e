package org.braggline.runtime.osgi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Calls a bundle's code on other threads, so that the caller goes on if it hangs. */
public record Guard(Duration limit, int threads) {
  /** For commands that have no option for it. */
  public static final Guard USUAL =
      new Guard(Duration.ofMinutes(5), Runtime.getRuntime().availableProcessors());

  /**
   * Makes one call, and throws what it throws.
   *
   * @throws Hang if it takes too long
   */
  public <R> R call(Supplier<R> work) {
    return this.<Supplier<R>, R>map(
            List.of(work),
            Supplier::get,
            (same, hang) -> {
              throw hang;
            })
        .get(0);
  }

  /**
   * Applies a function to all items in parallel.
   *
   * @param instead gives the result for an item that takes too long
   */
  public <T, R> List<R> map(List<T> items, Function<T, R> work, BiFunction<T, Hang, R> instead) {
    List<CompletableFuture<R>> results =
        Stream.generate(CompletableFuture<R>::new).limit(items.size()).toList();
    AtomicInteger next = new AtomicInteger();
    List<Worker<T, R>> workers = new ArrayList<>();
    try {
      while (workers.size() < Math.min(threads, items.size())) {
        workers.add(new Worker<>(items, work, results, next).begin());
      }
      for (int at = 0; at < workers.size(); at++) {
        Worker<T, R> worker = workers.get(at);
        OptionalInt stuck = worker.await(limit);
        if (stuck.isPresent()) {
          int item = stuck.getAsInt();
          results
              .get(item)
              .complete(instead.apply(items.get(item), new Hang(worker.thread, limit)));
          workers.add(new Worker<>(items, work, results, next).begin());
        }
      }
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private static final class Worker<T, R> {
    private final Thread thread;
    private int item = -1;
    private long since;
    private boolean abandoned;

    Worker(
        List<T> items,
        Function<T, R> work,
        List<CompletableFuture<R>> results,
        AtomicInteger next) {
      thread = new Thread(() -> work(items, work, results, next), "braggline-guard");
      thread.setDaemon(true);
    }

    Worker<T, R> begin() {
      thread.start();
      return this;
    }

    private void work(
        List<T> items,
        Function<T, R> work,
        List<CompletableFuture<R>> results,
        AtomicInteger next) {
      for (int at = take(next); at < items.size(); at = take(next)) {
        try {
          R result = work.apply(items.get(at));
          if (isWanted()) {
            results.get(at).complete(result);
          }
        } catch (Throwable failure) {
          if (isWanted()) {
            results.get(at).completeExceptionally(failure);
          }
        }
      }
    }

    private synchronized int take(AtomicInteger next) {
      if (abandoned) {
        return Integer.MAX_VALUE;
      }
      since = System.nanoTime();
      item = next.getAndIncrement();
      return item;
    }

    private synchronized boolean isWanted() {
      item = -1;
      return !abandoned;
    }

    /** Waits until all is done, or gives the item that takes too long. */
    OptionalInt await(Duration limit) throws InterruptedException {
      while (thread.isAlive()) {
        thread.join(100);
        synchronized (this) {
          if (thread.isAlive() && item >= 0 && System.nanoTime() - since > limit.toNanos()) {
            abandoned = true;
            return OptionalInt.of(item);
          }
        }
      }
      return OptionalInt.empty();
    }
  }
}
