package org.braggline.runtime.engine;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.function.Consumer;
import org.braggline.api.io.InputException;
import org.braggline.api.io.Output;
import org.braggline.runtime.ledger.Ledger;

/**
 * An output folder while a run writes to it. The run holds a lock on its period, so that two runs
 * can share the folder only as pieces that do not overlap.
 */
public final class Destination implements AutoCloseable {
  private final Path folder;
  private final Period period;
  private final OutputFolder output;
  private final Ledger ledger;
  private final FileChannel lock;

  private Destination(Path folder, Period period, OutputFolder output, FileChannel lock) {
    this.folder = folder;
    this.period = period;
    this.output = output;
    this.lock = lock;
    ledger =
        new Ledger(
            folder,
            period.from().equals(Period.ALWAYS.from())
                ? "jobs"
                : "jobs-from-" + period.from().toEpochMilli());
  }

  /**
   * Opens a folder for the results of a period.
   *
   * @param durable whether each file is on the disk before it appears, so that it survives a power
   *     cut
   * @throws InputException if another run is writing there
   */
  public static Destination open(Path folder, Period period, boolean durable, Consumer<String> warn)
      throws IOException {
    OutputFolder output = OutputFolder.at(folder, durable);
    Path file = folder.resolve(Ledger.FOLDER).resolve("lock");
    FileChannel lock;
    try {
      Files.createDirectories(folder.resolve(Ledger.FOLDER));
      lock = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw OutputFolder.unwritable(folder, e);
    }
    boolean taken = false;
    try {
      // A byte of the file stands for a millisecond.
      taken =
          lock.tryLock(
                  Duration.between(Period.ALWAYS.from(), period.from()).toMillis(),
                  Math.max(1, Duration.between(period.from(), period.to()).toMillis()),
                  false)
              == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException e) {
      warn.accept(folder + ": its file system has no locks, so nothing keeps a second run out");
    }
    if (taken) {
      lock.close();
      throw new InputException(
          folder,
          "another run is writing to this folder; wait for it, choose another --out, or give each"
              + " its own --from and --to");
    }
    return new Destination(folder, period, output, lock);
  }

  public Path folder() {
    return folder;
  }

  public Output output() {
    return output;
  }

  /** The times whose results are written. Others are only gathered. */
  Period period() {
    return period;
  }

  Ledger ledger() {
    return ledger;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
