package org.braggline.testkit;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.braggline.api.io.InputException;

/**
 * Gives a parser damaged copies of a sound file. Each must give a result, or an error that names
 * the file, and take little memory. The property {@code fuzz.inputs} sets their number.
 */
public final class Fuzz {
  private static final int INPUTS = Integer.getInteger("fuzz.inputs", 300);
  private static final long MOST_ALLOCATED = 128 << 20;

  /** This is no measure of speed: it only turns a hang into a failure. */
  private static final Duration PATIENCE = Duration.ofSeconds(60).plusMillis(20L * INPUTS);

  private Fuzz() {}

  /** Tries copies of a file, which is overwritten with each. */
  public static void check(Path file, Parser parser) throws IOException {
    parser.parse(file);
    Mutations mutations = new Mutations(Files.readAllBytes(file), INPUTS);
    Map<String, AssertionError> faults = new TreeMap<>();
    AtomicInteger refused = new AtomicInteger();
    org.junit.jupiter.api.Assertions.assertTimeoutPreemptively(
        PATIENCE,
        () -> {
          try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            for (int n = 0; n < INPUTS; n++) {
              byte[] bytes = mutations.next();
              channel.truncate(bytes.length).write(ByteBuffer.wrap(bytes), 0);
              // Readers that keep a file tell by its time that it has changed.
              Files.setLastModifiedTime(file, FileTime.fromMillis(1000L * n));
              try {
                refused.addAndGet(isRefused(file, parser) ? 1 : 0);
              } catch (RuntimeException | Error fault) {
                faults.putIfAbsent(
                    fault.getClass()
                        + Stream.of(fault.getStackTrace())
                            .map(String::valueOf)
                            .filter(frame -> frame.contains("braggline"))
                            .findFirst()
                            .orElse(""),
                    new AssertionError("input " + n + ": " + fault, fault));
              }
            }
          }
        });
    if (!faults.isEmpty()) {
      throw new AssertionError(
          file.getFileName() + ": " + faults, faults.values().iterator().next());
    }
    if (refused.get() == 0) {
      throw new AssertionError("no damage to " + file.getFileName() + " was noticed");
    }
    System.out.println(
        "figure: fuzzed " + file.getFileName() + ": " + refused + " of " + INPUTS + " refused");
  }

  private static boolean isRefused(Path file, Parser parser) {
    long before = allocated();
    boolean refused = true;
    try {
      parser.parse(file);
      refused = false;
    } catch (IOException e) {
      // A run puts the file's name before it.
      Objects.requireNonNull(e.getMessage(), e.toString());
    } catch (InputException e) {
      if (!e.getMessage().contains(String.valueOf(file.getFileName()))
          && !e.getMessage().contains("station ")) {
        throw new AssertionError("the message names no file or station: " + e.getMessage(), e);
      }
    }
    if (allocated() - before > MOST_ALLOCATED) {
      throw new AssertionError("it took " + ((allocated() - before) >> 20) + " MB");
    }
    return refused;
  }

  private static long allocated() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }
}
