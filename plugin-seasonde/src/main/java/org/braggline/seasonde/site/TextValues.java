package org.braggline.seasonde.site;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;

/** Splits the lines of the manufacturer's text files. */
final class TextValues {
  /** A comma between digits is a decimal mark, and a minus may touch the number before it. */
  private static final Pattern SEPARATOR =
      Pattern.compile("[\\h;\u001a]+|,(?!\\d)|(?<=\\.\\d{1,20}),|(?<=\\d)(?=-)");

  private TextValues() {}

  /** The values before any "!". */
  static List<String> words(String line) {
    int comment = line.indexOf('!');
    return SEPARATOR
        .splitAsStream(comment < 0 ? line : line.substring(0, comment))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** The numbers before any "!" on a line of a file, counted from 1. */
  static double[] numbers(Path file, int lineNumber, String line) {
    try {
      return words(line).stream().mapToDouble(NumberText::parseWithDecimalComma).toArray();
    } catch (InputException e) {
      throw new InputException(file, lineNumber, e.getMessage());
    }
  }

  /** Whether a line starts with a number. */
  static boolean isNumeric(String line) {
    return words(line).stream().limit(1).anyMatch(word -> word.matches("[+\\-−]?[\\d.,]+"));
  }
}
