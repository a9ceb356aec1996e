package org.braggline.runtime.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.braggline.api.data.Field;
import org.braggline.api.step.Part;

/**
 * A unit of work: one acquisition or one closed window, with all the mapping and writing that
 * follows from it. It names its stage and holds only API values, so it does not care which bundle
 * runs it. Each job owns its output files, and is the unit that can be done again.
 */
sealed interface Job {
  /** The stage that it starts at. */
  String stage();

  String station();

  Instant time();

  /** Read these parts. */
  record Read(String stage, String station, Instant time, List<Part> parts) implements Job {
    List<Path> files() {
      return parts.stream().map(Part::file).distinct().toList();
    }
  }

  /**
   * Gather these fields.
   *
   * @param station empty for a window across stations
   */
  record Gather(String stage, String station, Instant time, List<Field> members) implements Job {}

  /** The name of its output files below a product's folder. */
  default String name() {
    String stamp = time().toString().replaceAll("[-:]", "");
    return time().toString().replaceFirst("T.*", "").replaceFirst("-(\\d\\d)-(\\d\\d)$", "/$1/$2")
        + "/"
        + stamp
        + "_"
        + (station().isEmpty() ? "" : pathSafe(station()) + "_")
        + pathSafe(stage());
  }

  /**
   * Escapes all but letters, digits and hyphens, so that no id can steer a path or meet another.
   */
  private static String pathSafe(String text) {
    StringBuilder safe = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || b == '-' || b == '+')) {
        safe.append((char) b);
      } else {
        safe.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return safe.length() <= 60
        ? safe.toString()
        : safe.substring(0, 24) + "~" + UUID.nameUUIDFromBytes(text.getBytes(UTF_8));
  }
}
