package org.braggline.api.step;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.braggline.api.config.Parameter;

/**
 * What a reader can tell {@code braggline init} about one of a station's keys.
 *
 * @param file one that is at hand, and is the key's value
 * @param need why the user must still supply the key; empty if that is not so
 */
public record SiteHint(String key, Optional<Path> file, String need) {
  public static SiteHint found(Parameter<Path> key, Path file) {
    return new SiteHint(key.name(), Optional.of(file), "");
  }

  public static SiteHint needed(Parameter<?> key, String why) {
    return new SiteHint(key.name(), Optional.empty(), why);
  }

  /**
   * The one file whose name matches a pattern in any letter case, perhaps before ".gz". Of several,
   * it is the one that names the station.
   */
  public static Optional<Path> pick(List<Path> files, String pattern, String station) {
    Pattern name = Pattern.compile("(?:" + pattern + ")(?:\\.gz)?", Pattern.CASE_INSENSITIVE);
    Pattern id =
        Pattern.compile(
            "(?<![a-z0-9])" + Pattern.quote(station) + "(?![a-z0-9])", Pattern.CASE_INSENSITIVE);
    List<Path> all =
        files.stream()
            .filter(file -> name.matcher(String.valueOf(file.getFileName())).matches())
            .filter(file -> !isPackedCopy(file, files))
            .toList();
    List<Path> own =
        all.size() == 1
            ? all
            : all.stream()
                .filter(file -> id.matcher(String.valueOf(file.getFileName())).find())
                .toList();
    return own.size() == 1 ? Optional.of(own.get(0)) : Optional.empty();
  }

  private static boolean isPackedCopy(Path file, List<Path> files) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".gz")
        && files.contains(file.resolveSibling(name.substring(0, name.length() - 3)));
  }
}
