package org.braggline.runtime.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.braggline.api.io.InputBytes;
import org.braggline.runtime.input.InputFile;
import org.braggline.runtime.journal.Journal;

/**
 * Files that lie there both plain and gzipped, as they do while an archive is packed or after it is
 * unpacked.
 */
final class Twins {
  private static final int BLOCK = 1 << 16;

  private Twins() {}

  /**
   * The files with one of each such pair: the plain one, unless it is cut short. The other is
   * entered in the journal.
   */
  static List<InputFile> once(List<InputFile> files, Journal journal) {
    Map<String, Path> packed = new HashMap<>();
    for (InputFile file : files) {
      String name = file.path().toString();
      if (name.regionMatches(true, name.length() - 3, ".gz", 0, 3) && file.pipeline().isPresent()) {
        packed.put(name.substring(0, name.length() - 3), file.path());
      }
    }
    if (packed.isEmpty()) {
      return files;
    }
    Set<Path> spare = new HashSet<>();
    for (InputFile file : files) {
      Path twin = packed.get(file.path().toString());
      if (twin != null && file.pipeline().isPresent()) {
        spare(file.path(), twin, journal).ifPresent(spare::add);
      }
    }
    return files.stream().filter(file -> !spare.contains(file.path())).toList();
  }

  /**
   * The one that holds nothing of its own. Files that differ or are damaged are left to their
   * reader.
   */
  private static Optional<Path> spare(Path plain, Path packed, Journal journal) {
    try {
      long bytes = Files.size(plain);
      long unpacked = InputBytes.size(packed, stated -> stated == bytes);
      // Unpacking all of a large archive for this would take hours.
      if (!startAlike(
          plain, packed, bytes == unpacked ? Math.min(bytes, BLOCK) : Math.min(bytes, unpacked))) {
        return Optional.empty();
      }
      if (bytes == unpacked) {
        journal.passOver(packed, "another file holds the same");
        return Optional.of(packed);
      }
      Path shorter = bytes < unpacked ? plain : packed;
      journal.skip(
          shorter,
          shorter
              + ": is only the start of "
              + (bytes < unpacked ? packed : plain)
              + ", which is read instead");
      return Optional.of(shorter);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static boolean startAlike(Path one, Path other, long bytes) throws IOException {
    try (InputStream first = InputBytes.open(one);
        InputStream second = InputBytes.open(other)) {
      for (long left = bytes; left > 0; left -= BLOCK) {
        int next = (int) Math.min(left, BLOCK);
        if (!Arrays.equals(first.readNBytes(next), second.readNBytes(next))) {
          return false;
        }
      }
      return true;
    }
  }
}
