package org.braggline.wera.files;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.braggline.api.io.InputException;
import org.braggline.api.step.Part;
import org.braggline.api.step.ReadContext;

/**
 * Sorts a station's files into acquisitions. A SORT or RAW file is one. Consecutive USORT files
 * form a series, which a gap or a change of settings ends.
 *
 * <p>A series is cut into acquisitions of a given length, counted afresh from each full hour so
 * that the cuts in a continuous archive do not depend on where the user's selection starts. A piece
 * of under half that length joins its neighbour.
 */
final class Acquisitions {
  /** Where only the file's name has the seconds, they are cut to whole ones. */
  private static final Duration CLOCK_SLACK = Duration.ofMillis(1500);

  private Acquisitions() {}

  private record Recording(Part part, WeraHeader header) {}

  static List<List<Part>> of(List<Part> parts, int chirps, ReadContext context) {
    if (IntStream.range(0, parts.size())
        .allMatch(
            n ->
                parts.get(n).whole()
                    && (n == 0 || parts.get(n).time().isAfter(parts.get(n - 1).time())))) {
      return parts.stream().map(List::of).toList();
    }
    NavigableMap<Instant, Recording> sorted = new TreeMap<>();
    NavigableMap<Instant, Recording> unsorted = new TreeMap<>();
    for (Part part : parts) {
      try {
        Recording recording = new Recording(part, HeaderParser.read(part.file()));
        Layout layout = recording.header().layout();
        Recording same =
            (layout == Layout.USORT ? unsorted : sorted).putIfAbsent(part.time(), recording);
        if (same != null && same.header().layout() == layout) {
          skipRepeat(recording, same, context);
        } else if (same != null && layout == Layout.SORT) {
          // A RAW file is passed over where the SORT file that was made of it is at hand.
          sorted.put(part.time(), recording);
        }
      } catch (InputException e) {
        context.skip(part.file(), e);
      } catch (IOException e) {
        context.skip(part.file(), InputException.unreadable(part.file(), e));
      }
    }
    List<List<Recording>> acquisitions = new ArrayList<>();
    sorted.values().forEach(recording -> acquisitions.add(List.of(recording)));
    List<Recording> series = new ArrayList<>();
    for (Recording recording : unsorted.values()) {
      Map.Entry<Instant, Recording> earlier = sorted.floorEntry(recording.part().time());
      if (earlier != null
          && recording
              .header()
              .start()
              .plus(CLOCK_SLACK)
              .isBefore(earlier.getValue().header().end())) {
        skipRepeat(recording, earlier.getValue(), context);
        continue;
      }
      if (!series.isEmpty()
          && !continues(series.get(series.size() - 1).header(), recording.header())) {
        acquisitions.addAll(cut(series, chirps));
        series.clear();
      }
      series.add(recording);
    }
    acquisitions.addAll(cut(series, chirps));
    return acquisitions.stream()
        .map(files -> files.stream().map(Recording::part).toList())
        .toList();
  }

  private static void skipRepeat(Recording repeat, Recording kept, ReadContext context) {
    Path file = repeat.part().file();
    context.skip(
        file, new InputException(file, "repeats the station and time of " + kept.part().file()));
  }

  private static boolean continues(WeraHeader previous, WeraHeader next) {
    return previous.sameSettings(next)
        && Duration.between(previous.end(), next.start()).abs().compareTo(CLOCK_SLACK) <= 0;
  }

  private static List<List<Recording>> cut(List<Recording> series, int chirps) {
    List<List<Recording>> pieces = new ArrayList<>();
    List<Recording> piece = new ArrayList<>();
    for (Recording recording : series) {
      if (pieces.isEmpty()
          || length(piece) >= chirps
          || !hour(recording).equals(hour(piece.get(0)))) {
        piece = new ArrayList<>();
        pieces.add(piece);
      }
      piece.add(recording);
    }
    List<List<Recording>> joined = new ArrayList<>();
    for (List<Recording> next : pieces) {
      if (!joined.isEmpty()
          && 2 * Math.min(length(next), length(joined.get(joined.size() - 1))) < chirps) {
        joined.get(joined.size() - 1).addAll(next);
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  private static int length(List<Recording> piece) {
    return piece.stream().mapToInt(recording -> recording.header().chirps()).sum();
  }

  private static Instant hour(Recording recording) {
    return recording.part().time().truncatedTo(ChronoUnit.HOURS);
  }
}
