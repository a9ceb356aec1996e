package org.braggline.report.period;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.braggline.api.io.Output;
import org.braggline.results.Layout;
import org.braggline.results.ResultFile;
import org.braggline.results.ResultFolder;

/**
 * Keeps the sums of each day, so that a long period costs little more than its new days. A day is
 * summed again when one of its files has come, gone or been replaced.
 */
public final class DailySums {
  private static final int FORMAT_VERSION = 1;

  /** So many days are read side by side, and held until they are added in their order. */
  private static final int DAYS_AT_ONCE = 8;

  private static final long BYTES_IN_MEMORY = 32 << 20;

  private final ResultFolder folder;
  private final Optional<Output> output;
  private final RecentSums inMemory = new RecentSums(BYTES_IN_MEMORY);

  private DailySums(ResultFolder folder, Optional<Output> output) {
    this.folder = folder;
    this.output = output;
  }

  /** Stores the sums with the folder's state, but for each series' last day, which may yet grow. */
  public static DailySums stored(ResultFolder folder, Output output) {
    return new DailySums(folder, Optional.of(output));
  }

  /** Uses the sums that are stored, and keeps the last of any others in memory. */
  public static DailySums readOnly(ResultFolder folder) {
    return new DailySums(folder, Optional.empty());
  }

  /** The sums over all tables of a series. */
  SeriesSums of(MapSeries series) throws IOException {
    SeriesSums total = new SeriesSums(SummedColumns.of(series));
    addUp(series.name(), series.files(), total);
    return total;
  }

  /**
   * Adds the sums of each day to a total.
   *
   * @param name tells these sums from others of the same product
   * @param files of one product, in the order of their times
   */
  public void addUp(String name, List<ResultFile> files, Summable total) throws IOException {
    List<Map.Entry<LocalDate, List<ResultFile>>> days = new ArrayList<>();
    for (int first = 0, end = 0; first < files.size(); first = end) {
      LocalDate day = LocalDate.ofInstant(files.get(first).time(), ZoneOffset.UTC);
      Instant next = day.plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC);
      while (end < files.size() && files.get(end).time().isBefore(next)) {
        end++;
      }
      days.add(Map.entry(day, files.subList(first, end)));
    }
    for (int from = 0; from < days.size(); from += DAYS_AT_ONCE) {
      LocalDate last = days.get(days.size() - 1).getKey();
      try {
        for (byte[] sums :
            days.subList(from, Math.min(days.size(), from + DAYS_AT_ONCE)).parallelStream()
                .map(
                    day ->
                        ofDay(name, day.getKey(), day.getValue(), day.getKey().equals(last), total))
                .toList()) {
          total.addBytes(sums);
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
  }

  /** Removes the stored sums of the days that the folder no longer has. */
  public void removeOrphans() throws IOException {
    if (output.isPresent()) {
      for (String path : folder.orphanedSums()) {
        output.get().remove(path);
      }
    }
  }

  private byte[] ofDay(
      String name, LocalDate day, List<ResultFile> files, boolean isLast, Summable kind) {
    try {
      String product = files.get(0).product();
      String path = Layout.sums(product, name, day);
      FileTime changed = folder.changed(product, day);
      boolean settled = ResultFolder.isSettled(changed, Instant.now());
      byte[] heading =
          (FORMAT_VERSION + " " + changed + " " + files.size() + " " + kind.fingerprint() + "\n")
              .getBytes(UTF_8);
      Optional<byte[]> kept =
          inMemory
              .get(path)
              .flatMap(packed -> unpacked(packed, heading))
              .or(() -> folder.within(path).flatMap(file -> unpacked(file, heading)));
      if (kept.isPresent()) {
        return kept.get();
      }
      byte[] bytes = kind.sumsOf(folder, files);
      if (settled && output.isEmpty()) {
        inMemory.put(path, packed(heading, bytes));
      } else if (settled && !isLast) {
        output.orElseThrow().write(path, out -> out.write(packed(heading, bytes)));
      }
      return bytes;
    } catch (NoSuchFileException dayHasGone) {
      return new byte[0];
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] packed(byte[] heading, byte[] sums) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(heading);
      out.write(sums);
    }
    return packed.toByteArray();
  }

  private static Optional<byte[]> unpacked(Path file, byte[] heading) {
    try {
      return unpacked(Files.readAllBytes(file), heading);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** The sums, unless they are of other tables, or gzip's checksum finds them damaged. */
  private static Optional<byte[]> unpacked(byte[] packed, byte[] heading) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 12)) {
      return Arrays.equals(in.readNBytes(heading.length), heading)
          ? Optional.of(in.readAllBytes())
          : Optional.empty();
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
