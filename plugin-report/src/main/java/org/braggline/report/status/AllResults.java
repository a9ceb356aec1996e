package org.braggline.report.status;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.braggline.results.ResultFile;
import org.braggline.results.ResultFolder;

/**
 * One listing of all of a folder's results, which for a large archive is worth sharing.
 *
 * @param days the files by product and day
 */
public record AllResults(Map<String, Map<LocalDate, List<ResultFile>>> days) {
  /** Stands for no listing. */
  public static final AllResults NONE = new AllResults(Map.of());

  public static AllResults in(ResultFolder folder) throws IOException {
    Map<String, Map<LocalDate, List<ResultFile>>> days = new TreeMap<>();
    try {
      for (String product : folder.productNames()) {
        days.put(
            product,
            new TreeMap<>(
                folder.days(product).parallelStream()
                    .collect(Collectors.toMap(day -> day, day -> listed(folder, product, day)))));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return new AllResults(days);
  }

  /** A day's files, which are listed now if they have not been. */
  List<ResultFile> files(ResultFolder folder, String product, LocalDate day) throws IOException {
    List<ResultFile> files = days.getOrDefault(product, Map.of()).get(day);
    return files == null ? folder.files(product, day) : files;
  }

  private static List<ResultFile> listed(ResultFolder folder, String product, LocalDate day) {
    try {
      return folder.files(product, day);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
