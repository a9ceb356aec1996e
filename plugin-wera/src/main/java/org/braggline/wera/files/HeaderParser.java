package org.braggline.wera.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.InputBytes;
import org.braggline.api.io.InputException;

/** Reads the header of a SORT, USORT or RAW file. */
final class HeaderParser {
  /** Of the samples of one acquisition. The largest real ones have about 100. */
  static final int MOST_MEGABYTES = 512;

  private HeaderParser() {}

  /** The layout that a file's first bytes announce, if they are those of a WERA recording. */
  static Optional<Layout> layoutOf(ByteBuffer head) {
    String code = HeaderText.code(head, 0);
    return Arrays.stream(Layout.values()).filter(layout -> layout.code().equals(code)).findFirst();
  }

  /** Reads the header and checks it against the length of the file. */
  static WeraHeader read(Path file) throws IOException {
    // An archive has very many files, so a plain one is opened only once.
    FileHead head = FileHead.of(file);
    boolean plain = layoutOf(head.bytes()).isPresent();
    HeaderText text = plain ? HeaderText.of(file, head.bytes(), 0) : HeaderText.read(file, 0);
    Layout layout =
        Arrays.stream(Layout.values())
            .filter(known -> text.has(6, "SAMPLES") && text.has(49, known.code()))
            .findFirst()
            .orElseThrow(() -> new InputException(file, "has no WERA SORT, USORT or RAW header"));

    int chirps = text.chirps();
    int ranges = (int) text.number(151, 153, "range count", 1, 999);
    int rawSamples =
        layout == Layout.RAW
            ? (int) text.number(203, 208, "number of samples in a chirp", 2 * ranges, 65_536)
            : 0;
    long antennaBytes = layout == Layout.RAW ? 4L * rawSamples : 8L * ranges;
    LongPredicate likely = stated -> (stated - WeraHeader.BYTES) % (antennaBytes * chirps) == 0;
    long dataBytes = (plain ? head.size() : InputBytes.size(file, likely)) - WeraHeader.BYTES;
    int antennas =
        text.has(220, "ANT:")
            ? (int) text.number(224, 225, "antenna count", 1, 99)
            : (int) Math.max(1, Math.min(99, dataBytes / antennaBytes / chirps));
    long held = dataBytes / (antennaBytes * antennas);
    // Less than a chirp too much is padding. A RAW file may be cut off, as the radar writes it.
    if (held > chirps || held < (layout == Layout.RAW ? 1 : chirps)) {
      throw new InputException(
          file,
          String.format(
              Locale.ROOT,
              "%s: the header claims %d chirps, %d ranges and %d antennas, which is %d bytes of"
                  + " samples, and the file holds %d",
              held < chirps ? "is truncated, or its header is wrong" : "is too long",
              chirps,
              ranges,
              antennas,
              antennaBytes * antennas * chirps,
              dataBytes));
    }
    InputBytes.limit(file, 8 * held * ranges * antennas, MOST_MEGABYTES);
    return new WeraHeader(
        layout,
        text.siteName(),
        text.start(),
        text.radarHz(),
        text.position(),
        text.number(118, 120, "array bearing", -360, 360),
        text.chirpS(),
        (int) held,
        ranges,
        antennas,
        rawSamples,
        text.number(97, 103, "range step", 0.001, 100),
        text.has(234, "OFFSET")
            ? text.number(text.has(240, ":") ? 241 : 240, 244, "range offset", -99, 99)
            : 0,
        text.has(245, "RXOFFSET") ? text.cut(254, 263) : "",
        text.phaseFields());
  }
}
