package org.braggline.api.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 100;

  private Spelling() {}

  /** A message such as "unknown key 'dept_m'; the nearest valid one is 'depth_m'". */
  public static String unknown(String what, String typed, Collection<String> valid) {
    return "unknown "
        + what
        + " "
        + InputException.quote(typed)
        + nearest(typed, valid)
            .map(name -> "; the nearest valid one is '" + name + "'")
            .orElse("; there are none to choose from");
  }

  /** The valid name that is the fewest edits away, with a head start for one that contains it. */
  public static Optional<String> nearest(String typed, Collection<String> valid) {
    String wanted =
        typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    ToDoubleFunction<String> distance =
        name -> {
          String candidate = name.toLowerCase(Locale.ROOT);
          return edits(wanted, candidate)
              * (wanted.length() > 2 && candidate.contains(wanted) ? 0.25 : 1);
        };
    return valid.stream()
        .min(Comparator.comparingDouble(distance).thenComparing(Comparator.naturalOrder()));
  }

  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
