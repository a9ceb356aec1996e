package org.braggline.runtime.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.Output;
import org.braggline.api.step.Part;
import org.braggline.results.Layout;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Installation;
import org.braggline.runtime.osgi.Revision;
import org.jspecify.annotations.Nullable;

/**
 * What the last large run into a folder has learnt from its files' headers: the kinds of each, and
 * the parts that the readers found. It holds for a file while that keeps its path, size and time.
 */
public final class KnownFiles {
  /** For a run of fewer files nothing is kept, and nothing that is kept is read. */
  public static final int FEWEST = 100;

  static final KnownFiles NONE = new KnownFiles("", List.of(), 0);

  private static final String MEMO = Layout.STATE + "/scanned";

  private static final Comparator<Known> BY_PATH = Comparator.comparing(Known::path);

  private final String code;

  /** In the order of their paths. */
  private final List<Known> files;

  /** Files are mostly asked for in their order, so the search starts behind the last one found. */
  private int next;

  private final long readers;

  /** A part, with the stage that has found it. */
  public record Found(String stage, Part part) {}

  private record Known(String path, FileStamp stamp, List<FileKind> kinds, List<Found> parts) {}

  private KnownFiles(String code, List<Known> files, long readers) {
    this.code = code;
    this.files = files;
    this.readers = readers;
  }

  /** Nothing yet, for the installed bundles. */
  public static KnownFiles anew(Catalog catalog) {
    return new KnownFiles(
        "1 "
            + Installation.version()
            + " "
            + catalog.bundles().stream().map(Revision::build).sorted().toList(),
        List.of(),
        0);
  }

  /** What a folder keeps, if it has been learnt with the same bundles. */
  public static KnownFiles in(Path out, Catalog catalog) {
    KnownFiles none = anew(catalog);
    return MemoFile.read(out.resolve(MEMO), none.code)
        .map(in -> none.read(in, catalog))
        .orElse(none);
  }

  /** The kinds of a file, if it is known. */
  Optional<List<FileKind>> kindsOf(Path file, FileStamp stamp) {
    Known known = find(file.toString());
    return known != null && known.stamp().equals(stamp)
        ? Optional.of(known.kinds())
        : Optional.empty();
  }

  /** Whether a file had to be opened to tell its kinds, which storing it would spare. */
  public boolean lacks(InputFile file) {
    return file.problem().isEmpty() && kindsOf(file.path(), file.stamp()).isEmpty();
  }

  /**
   * The parts of a file; none if it has to be scanned. Their own paths mean nothing.
   *
   * @param readersNow the fingerprint of the pipeline's readers and their settings
   */
  public List<Found> partsOf(InputFile file, long readersNow) {
    Known known = readersNow == readers ? find(file.path().toString()) : null;
    return known != null && known.stamp().equals(file.stamp()) ? known.parts() : List.of();
  }

  /**
   * Has a folder keep what is known of some files, in place of what it had.
   *
   * @param parts gives a file's, or none if it is to be scanned again
   */
  public void store(
      List<InputFile> all, Function<InputFile, List<Found>> parts, long readersNow, Output output)
      throws IOException {
    List<InputFile> sound = all.stream().filter(file -> file.problem().isEmpty()).toList();
    MemoFile.write(
        output,
        MEMO,
        code,
        out -> {
          out.number(readersNow).whole(sound.size());
          for (InputFile file : sound) {
            out.text(file.path().toString())
                .number(file.stamp().bytes())
                .number(file.stamp().modifiedMillis());
            out.whole(file.kinds().size());
            file.kinds().forEach(kind -> out.name(kind.name()));
            List<Found> found = parts.apply(file);
            out.whole(found.size());
            found.forEach(one -> write(one, out));
          }
        });
  }

  private @Nullable Known find(String path) {
    int guess = next;
    int at =
        guess < files.size() && files.get(guess).path().equals(path)
            ? guess
            : Collections.binarySearch(
                files, new Known(path, FileStamp.ABSENT, List.of(), List.of()), BY_PATH);
    if (at < 0) {
      return null;
    }
    next = at + 1;
    return files.get(at);
  }

  private static void write(Found found, MemoFile.Out out) {
    Part part = found.part();
    out.name(found.stage())
        .name(part.station())
        .time(part.time())
        .whole(part.whole() ? 1 : 0)
        .whole(part.drawback());
    out.whole(part.checksum().isPresent() ? 1 : 0);
    part.checksum().ifPresent(out::number);
  }

  private KnownFiles read(MemoFile.In in, Catalog catalog) {
    Map<String, FileKind> installed = new HashMap<>();
    catalog.kinds().forEach(kind -> installed.put(kind.service().name(), kind.service()));
    long storedReaders = in.number();
    int count = in.whole();
    List<Known> stored = new ArrayList<>(count);
    Path nowhere = Path.of("");
    for (int n = 0; n < count; n++) {
      String path = in.text();
      FileStamp stamp = new FileStamp(in.number(), in.number());
      FileKind[] kinds = new FileKind[in.whole()];
      for (int kind = 0; kind < kinds.length; kind++) {
        kinds[kind] = installed.get(in.name());
        if (kinds[kind] == null) {
          return this;
        }
      }
      Found[] parts = new Found[in.whole()];
      for (int part = 0; part < parts.length; part++) {
        parts[part] =
            new Found(
                in.name(),
                new Part(
                    nowhere,
                    in.name(),
                    in.time(),
                    in.whole() > 0,
                    in.whole(),
                    in.whole() > 0 ? OptionalLong.of(in.number()) : OptionalLong.empty()));
      }
      stored.add(new Known(path, stamp, List.of(kinds), List.of(parts)));
    }
    stored.sort(BY_PATH);
    return new KnownFiles(code, stored, storedReaders);
  }
}
