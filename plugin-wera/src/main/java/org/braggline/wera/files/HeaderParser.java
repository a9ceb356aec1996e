package org.braggline.wera.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.braggline.api.data.Position;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.TimeText;

/** Reads a WERA header. Its fields touch their neighbours, so they are cut by position, from 1. */
final class HeaderParser {
  private static final Pattern ANGLE =
      Pattern.compile("(\\d+(?:\\.\\d*)?)(?:- ?(\\d+)- ?(\\d+))?\\s*([NSEWO])");
  private static final Pattern SECONDS_IN_NAME =
      Pattern.compile("\\d{4}-\\d\\d-\\d{3}-\\d\\d-\\d\\d-([0-5]\\d)_.*");
  private static final Map<String, String> GERMAN_MONTHS =
      Map.of("MRZ", "MAR", "MAI", "MAY", "OKT", "OCT", "DEZ", "DEC");

  private final Path file;
  private final String text;

  private HeaderParser(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  /** The layout that a file's first bytes announce, if they are those of a WERA recording. */
  static Optional<Layout> layoutOf(ByteBuffer head) {
    String start = ISO_8859_1.decode(head.limit(Math.min(head.limit(), 54))).toString();
    return Arrays.stream(Layout.values())
        .filter(layout -> start.startsWith("SAMPLES", 5) && start.startsWith(layout.code(), 48))
        .findFirst();
  }

  /** Reads the header and checks it against the length of the file. */
  static WeraHeader read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(WeraHeader.BYTES);
    }
    if (bytes.length < WeraHeader.BYTES) {
      throw new InputException(
          file, "is truncated: it ends after " + bytes.length + " of the header's 512 bytes");
    }
    Layout layout =
        layoutOf(ByteBuffer.wrap(bytes))
            .orElseThrow(() -> new InputException(file, "has no WERA SORT or USORT header"));
    return new HeaderParser(file, new String(bytes, ISO_8859_1))
        .parse(layout, Files.size(file) - WeraHeader.BYTES);
  }

  private WeraHeader parse(Layout layout, long dataBytes) {
    expect(56, "FREQUENZ");
    expect(90, "RANGE:");
    expect(108, "TRUENORTH:");
    expect(127, "RATE:");
    expect(142, "NRRANGES:");
    int chirps = (int) number(1, 4, "chirp count", 1, 9999);
    int ranges = (int) number(151, 153, "range count", 1, 999);
    long antennaBytes = 8L * chirps * ranges;
    int antennas =
        has(220, "ANT:")
            ? (int) number(224, 225, "antenna count", 1, 99)
            : (int) Math.max(1, Math.min(99, dataBytes / antennaBytes));
    long claimed = antennaBytes * antennas;
    // Less than a chirp too much is padding. More means that the dimensions are wrong.
    if (dataBytes < claimed || dataBytes - claimed >= claimed / chirps) {
      throw new InputException(
          file,
          String.format(
              Locale.ROOT,
              "%s: the header claims %d chirps, %d ranges and %d antennas, which is %d bytes of"
                  + " samples, and the file holds %d",
              dataBytes < claimed ? "is truncated, or its header is wrong" : "is too long",
              chirps,
              ranges,
              antennas,
              claimed,
              dataBytes));
    }
    return new WeraHeader(
        layout,
        cut(37, 48),
        start(),
        number(65, 71, "frequency in MHz", 1, 300) * 1e6,
        new Position(angle(188, 198, "latitude", 90), angle(170, 180, "longitude", 180)),
        number(118, 120, "array bearing", -360, 360),
        number(132, 139, "chirp duration", 0.001, 10),
        chirps,
        ranges,
        antennas,
        number(97, 103, "range step", 0.001, 100),
        has(234, "OFFSET") ? number(has(240, ":") ? 241 : 240, 244, "range offset", -99, 99) : 0,
        has(245, "RXOFFSET") ? cut(254, 263) : "",
        text.substring(384));
  }

  private Instant start() {
    String zone = cut(32, 34).toUpperCase(Locale.ROOT);
    if (!List.of("UTC", "GMT", "UT", "").contains(zone)) {
      throw wrong(32, 34, "time zone", "UTC");
    }
    expect(76, "YEAR");
    int year = (int) number(80, 85, "year", 1970, 2200);
    String month = cut(19, 21).toUpperCase(Locale.ROOT);
    Instant minute;
    try {
      minute =
          TimeText.parse(
              cut(16, 17)
                  + "-"
                  + GERMAN_MONTHS.getOrDefault(month, month)
                  + "-"
                  + year
                  + " "
                  + cut(26, 30));
    } catch (InputException e) {
      throw wrong(16, 30, "start time", "one like 14-APR-14 18:20");
    }
    double seconds = has(264, "SS") ? number(266, 274, "start second", 0, 60) : 0;
    Matcher name = SECONDS_IN_NAME.matcher(String.valueOf(file.getFileName()));
    if (seconds == 0 && name.matches()) {
      seconds = Integer.parseInt(name.group(1));
    }
    return minute.plusMillis(Math.round(seconds * 1000));
  }

  private double angle(int from, int to, String what, double limit) {
    Matcher angle = ANGLE.matcher(cut(from, to));
    if (angle.matches()) {
      double deg = Double.parseDouble(angle.group(1));
      if (angle.group(2) != null) {
        deg += Double.parseDouble(angle.group(2)) / 60 + Double.parseDouble(angle.group(3)) / 3600;
      }
      if (deg <= limit) {
        return "SW".contains(angle.group(4)) ? -deg : deg;
      }
    }
    throw wrong(from, to, what, "ddd-mm-ss and a hemisphere");
  }

  private double number(int from, int to, String what, double min, double max) {
    String expected = "a number from " + NumberText.show(min, 3) + " to " + NumberText.show(max, 3);
    double value;
    try {
      value = NumberText.parse(cut(from, to));
    } catch (InputException e) {
      throw wrong(from, to, what, expected);
    }
    if (value < min || value > max) {
      throw wrong(from, to, what, expected);
    }
    return value;
  }

  private void expect(int position, String label) {
    if (!has(position, label)) {
      throw wrong(position, position + label.length() - 1, "label", label);
    }
  }

  private boolean has(int position, String label) {
    return text.startsWith(label, position - 1);
  }

  private String cut(int from, int to) {
    return text.substring(from - 1, to).trim();
  }

  private InputException wrong(int from, int to, String what, String expected) {
    return new InputException(
        file,
        "header bytes "
            + from
            + "-"
            + to
            + ": the "
            + what
            + " is "
            + InputException.quote(cut(from, to))
            + "; expected "
            + expected);
  }
}
