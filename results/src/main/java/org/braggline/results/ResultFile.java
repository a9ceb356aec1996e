package org.braggline.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One table of a product, or one file of the viewer's spectra.
 *
 * @param series what {@link Layout#series} gives
 */
public record ResultFile(String product, String series, Instant time) {
  /** The order of a product's files. */
  public static final Comparator<ResultFile> BY_TIME_AND_SERIES =
      Comparator.comparing(ResultFile::time).thenComparing(ResultFile::series);

  static final Pattern PRODUCT = Pattern.compile("[a-z][a-z0-9-]*");
  private static final Pattern PATH =
      Pattern.compile(PRODUCT + "/\\d{4}/\\d\\d/\\d\\d/[\\dT.]+Z_[\\w%+~-]+\\.(csv|dop)");

  /** Whether a path has the form of such a file's. It then has no dots to climb by. */
  public static boolean isPath(String path) {
    return PATH.matcher(path).matches();
  }

  public String path() {
    return product + "/" + Layout.name(series, time) + "." + extension(product);
  }

  /** Its series without the stations, if they are several: which of them report may change. */
  public String networkSeries() {
    int step = series.indexOf('_') + 1;
    return StationIds.in(series.substring(0, step)).size() > 1 ? series.substring(step) : series;
  }

  /** The ids that its name holds. It holds none for some steps, nor if they are very long. */
  public List<String> stations() {
    String escaped = series.substring(0, Math.max(0, series.indexOf('_')));
    try {
      return escaped.contains("~")
          ? List.of()
          : StationIds.in(URLDecoder.decode(escaped.replace("+", "%2B"), UTF_8));
    } catch (IllegalArgumentException renamedByHand) {
      return List.of();
    }
  }

  /** Its series without any stations. */
  public String step() {
    return series.substring(series.indexOf('_') + 1);
  }

  /**
   * The file that has a name, if that is one which Braggline writes. An archive has millions, so no
   * pattern is used.
   *
   * @param name from the hour up to the extension
   */
  static Optional<ResultFile> named(String product, Instant midnight, String name) {
    int end = name.indexOf("Z_");
    if (end < "hhmmss".length() || end + 2 == name.length()) {
      return Optional.empty();
    }
    for (int at = end + 2; at < name.length(); at++) {
      char c = name.charAt(at);
      if (c > 'z' || !(Character.isLetterOrDigit(c) || "_%+~-".indexOf(c) >= 0)) {
        return Optional.empty();
      }
    }
    try {
      int clock = Integer.parseUnsignedInt(name, 0, 6, 10);
      LocalTime time = LocalTime.of(clock / 10_000, clock / 100 % 100, clock % 100);
      long nanos = end > 6 ? LocalTime.parse("00:00:00" + name.substring(6, end)).toNanoOfDay() : 0;
      ResultFile file =
          new ResultFile(
              product, name.substring(end + 2), midnight.plusNanos(time.toNanoOfDay() + nanos));
      boolean plain = end == 6 && name.charAt(0) >= '0' && name.charAt(0) <= '9';
      return plain || file.path().endsWith("T" + name + "." + extension(product))
          ? Optional.of(file)
          : Optional.empty();
    } catch (DateTimeException | NumberFormatException notATime) {
      return Optional.empty();
    }
  }

  static String extension(String product) {
    return product.equals(Layout.DOPPLER) ? Layout.DOPPLER_EXTENSION : "csv";
  }
}
