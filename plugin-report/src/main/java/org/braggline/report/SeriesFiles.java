package org.braggline.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.braggline.results.ResultFile;

/** The files of one series in the order of their times, each time once. */
final class SeriesFiles {
  private final List<ResultFile> files = new ArrayList<>();

  List<ResultFile> all() {
    return Collections.unmodifiableList(files);
  }

  /** That is quickest for a file that is later than all others. */
  void add(ResultFile file) {
    if (files.isEmpty() || last().time().isBefore(file.time())) {
      files.add(file);
    } else if (at(file.time()).isEmpty()) {
      files.add(countBefore(file.time()), file);
    }
  }

  ResultFile last() {
    return files.get(files.size() - 1);
  }

  /** The file of a time. */
  Optional<ResultFile> at(Instant time) {
    return between(time, time.plusNanos(1)).stream().findFirst();
  }

  /** Those from one time up to, but without, another. */
  List<ResultFile> between(Instant from, Instant to) {
    return all().subList(countBefore(from), countBefore(to));
  }

  /** Takes out those of some times, and tells whether there were any. */
  boolean remove(Predicate<Instant> unwanted) {
    return files.removeIf(file -> unwanted.test(file.time()));
  }

  private int countBefore(Instant time) {
    int found =
        Collections.binarySearch(
            files, new ResultFile("", "", time), Comparator.comparing(ResultFile::time));
    return found < 0 ? -found - 1 : found;
  }
}
