package org.braggline.seasonde.site;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.braggline.api.config.Parameter;
import org.braggline.api.data.Position;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.TextFile;

/**
 * The manufacturer's Header.txt. A setting is known by its line, and a comment follows a "!". Older
 * files stop early, so every setting is optional.
 */
final class SiteHeader {
  private static final Pattern LINE_NUMBER = Pattern.compile("!\\s*(\\d{1,2})\\s");
  private static final Pattern ANGLE =
      Pattern.compile(
          "(\\d+(?:\\.\\d+|,\\d++(?![.,]\\d))?)(?:[^\\d.NSEW]+(\\d+(?:[.,]\\d+)?))?[^\\dNSEW]*([NSEW])");
  private static final int POSITION_LINE = 2;

  private record Line(int inFile, String text) {}

  private final Path file;
  private final Map<Integer, Line> lines = new HashMap<>();

  SiteHeader(Path file) {
    this.file = file;
    List<String> all = TextFile.read(file).lines().toList();
    // Comments start with the setting's number, which is safer than counting lines that were
    // edited.
    boolean numbered =
        2 * all.stream().filter(line -> LINE_NUMBER.matcher(line).find()).count()
            > all.stream().filter(line -> !line.isBlank()).count();
    for (int n = 0; n < all.size(); n++) {
      Matcher number = LINE_NUMBER.matcher(all.get(n));
      Line line = new Line(n + 1, NumberText.trim(all.get(n).replaceFirst("!.*", "")));
      if (!line.text().isEmpty() && (!numbered || number.find())) {
        lines.putIfAbsent(numbered ? Integer.parseInt(number.group(1)) : lines.size() + 1, line);
      }
    }
    if (word(1, 1).isEmpty() || position().isEmpty()) {
      throw new InputException(
          file,
          "is no SeaSonde Header.txt: expected the site's number and code, and then its position");
    }
  }

  Path file() {
    return file;
  }

  String siteCode() {
    return word(1, 1).orElseThrow();
  }

  Optional<Position> position() {
    return Optional.ofNullable(lines.get(POSITION_LINE))
        .map(
            line -> {
              double[] degrees =
                  ANGLE
                      .matcher(line.text().toUpperCase(Locale.ROOT))
                      .results()
                      .mapToDouble(
                          angle ->
                              ("SW".contains(angle.group(3)) ? -1 : 1)
                                  * (NumberText.parseWithDecimalComma(angle.group(1))
                                      + (angle.group(2) == null
                                          ? 0
                                          : NumberText.parseWithDecimalComma(angle.group(2)) / 60)))
                      .toArray();
              if (degrees.length != 2 || Math.abs(degrees[0]) > 90 || Math.abs(degrees[1]) > 180) {
                throw new InputException(
                    file,
                    line.inFile(),
                    "expected latitude and longitude in degrees and decimal minutes, each with its"
                        + " hemisphere");
              }
              return new Position(degrees[0], degrees[1]);
            });
  }

  /**
   * A value, checked like the site key that it stands for.
   *
   * @param place its place on the line, from 0
   */
  <T> Optional<T> value(int line, int place, Parameter<T> like) {
    try {
      return word(line, place).map(word -> like.parse(word, file));
    } catch (InputException e) {
      throw new InputException(
          file,
          Objects.requireNonNull(lines.get(line)).inFile(),
          "value " + (place + 1) + ": " + e.getMessage());
    }
  }

  private Optional<String> word(int line, int place) {
    return Optional.ofNullable(lines.get(line))
        .flatMap(found -> TextValues.words(found.text()).stream().skip(place).findFirst());
  }
}
