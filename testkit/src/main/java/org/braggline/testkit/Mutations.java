package org.braggline.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Seeded damage to a sound file, of the kinds that find faults in parsers. */
final class Mutations {
  private static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "-0",
          "9999",
          "65536",
          "2147483647",
          "99999999999999999999",
          "1e308",
          "1e-320",
          "NaN",
          "Infinity",
          "1,5",
          "1.",
          ".",
          "-",
          "\n",
          "\r",
          "\t",
          " ",
          ",",
          ";",
          ":",
          "\"",
          "'",
          "%",
          "#",
          "!",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "&a ",
          "*a",
          "<<: ",
          "~",
          "null",
          "\\",
          "../",
          "\0",
          "é",
          "\uFEFF");
  private static final List<Integer> INTS =
      List.of(
          0,
          -1,
          1,
          255,
          4096,
          65_536,
          1 << 24,
          Integer.MAX_VALUE,
          Integer.MIN_VALUE,
          0x7FC00000,
          0x7F800000,
          0x7F7FFFFF);

  /** Most of what a parser decides on lies this near the start. */
  private static final int HEADER = 640;

  private final SplittableRandom random;
  private final String sound;

  Mutations(byte[] sound, long seed) {
    this.sound = new String(sound, ISO_8859_1);
    random = new SplittableRandom(seed);
  }

  byte[] next() {
    StringBuilder bytes = new StringBuilder(sound);
    for (int left = 1 + random.nextInt(3); left > 0 && bytes.length() > 0; left--) {
      mutate(
          bytes,
          random.nextInt(random.nextBoolean() ? bytes.length() : Math.min(HEADER, bytes.length())));
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  private void mutate(StringBuilder bytes, int at) {
    int end = Math.min(bytes.length(), at + 1 + random.nextInt(1 << random.nextInt(8)));
    String word = new String(WORDS.get(random.nextInt(WORDS.size())).getBytes(UTF_8), ISO_8859_1);
    switch (random.nextInt(12)) {
      case 0 -> bytes.setCharAt(at, (char) (bytes.charAt(at) ^ (1 << random.nextInt(8))));
      case 1 -> bytes.setCharAt(at, (char) random.nextInt(256));
      case 2 -> bytes.setCharAt(at, (char) ('0' + random.nextInt(10)));
      case 3 -> bytes.delete(at, end);
      case 4 ->
          bytes.insert(
              random.nextInt(bytes.length()),
              bytes.substring(at, end).repeat(random.nextInt(8) == 0 ? 50 : 1));
      case 5 -> bytes.insert(at, word);
      case 6 -> bytes.replace(at, Math.min(bytes.length(), at + word.length()), word);
      case 7 -> bytes.setLength(at);
      case 8 ->
          bytes.replace(
              at & ~3,
              Math.min(bytes.length(), (at & ~3) + 4),
              new String(
                  ByteBuffer.allocate(4)
                      .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                      .putInt(INTS.get(random.nextInt(INTS.size())))
                      .array(),
                  ISO_8859_1));
      case 9 ->
          bytes.delete(
              bytes.lastIndexOf("\n", at) + 1, Math.max(at, bytes.indexOf("\n", at + 1)) + 1);
      default -> {
        Matcher token = Pattern.compile("[\\w.+-]+").matcher(bytes);
        if (token.find(at)) {
          bytes.replace(token.start(), token.end(), word);
        }
      }
    }
  }
}
