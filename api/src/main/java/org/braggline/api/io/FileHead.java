package org.braggline.api.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The first bytes of a file: enough to tell its kind. */
public final class FileHead {
  private static final int BYTES = 4096;

  private final Path path;
  private final long size;
  private final byte[] bytes;
  private @Nullable String text;
  private @Nullable Lead lead;

  private record Lead(String text, boolean whole) {}

  private FileHead(Path path, long size, byte[] bytes) {
    this.path = path;
    this.size = size;
    this.bytes = bytes;
  }

  /** Reads up to 4096 bytes from the start of a file. */
  public static FileHead of(Path path) throws IOException {
    try (FileChannel in = FileChannel.open(path)) {
      ByteBuffer start = ByteBuffer.allocate(BYTES);
      for (int read = 0; read >= 0 && start.hasRemaining(); ) {
        read = in.read(start);
      }
      return new FileHead(path, in.size(), filled(start));
    }
  }

  /**
   * The same of a gzipped file's content, as far as it unpacks. Any other file's head is itself.
   */
  public FileHead unpacked() {
    if (bytes.length < Integer.BYTES
        || !InputBytes.isPacked(bytes().order(ByteOrder.LITTLE_ENDIAN).getInt())) {
      return this;
    }
    ByteBuffer start = ByteBuffer.allocate(BYTES);
    try (InputStream in = InputBytes.open(path)) {
      for (int read = 0; read >= 0 && start.hasRemaining(); ) {
        read = in.read(start.array(), start.position(), Math.min(256, start.remaining()));
        start.position(start.position() + Math.max(0, read));
      }
    } catch (IOException e) {
      // Whoever recognises what came before will meet the damage and report it.
    }
    return start.position() == 0
        ? this
        : new FileHead(path, Math.max(size, start.position()), filled(start));
  }

  private static byte[] filled(ByteBuffer start) {
    byte[] bytes = new byte[start.position()];
    start.get(0, bytes);
    return bytes;
  }

  public Path path() {
    return path;
  }

  /**
   * The length of the whole file in bytes. For {@link #unpacked} content it is a rough lower bound.
   */
  public long size() {
    return size;
  }

  /** The first bytes, read-only and big-endian. */
  public ByteBuffer bytes() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  /** The first bytes as text, decoded as {@link TextFile} does. */
  public String text() {
    String decoded = text;
    if (decoded == null) {
      decoded = TextFile.decode(bytes);
      text = decoded;
    }
    return decoded;
  }

  /**
   * Whether the first bytes are text, and not binary data. It spares a kind of text file a closer
   * look.
   */
  public boolean isText() {
    return lead().whole();
  }

  /**
   * The text before the first NUL character. Every file of an archive is shown to every kind, and
   * for a binary one this is much quicker than {@link #text}.
   */
  public String leadingText() {
    return lead().text();
  }

  private Lead lead() {
    Lead known = lead;
    if (known == null) {
      known = findLead();
      lead = known;
    }
    return known;
  }

  private Lead findLead() {
    if (TextFile.wideCharsetOf(bytes).isPresent()) {
      int end = text().indexOf('\0');
      return end < 0 ? new Lead(text(), true) : new Lead(text().substring(0, end), false);
    }
    for (int end = 0; end < bytes.length; end++) {
      if (bytes[end] == 0) {
        return new Lead(TextFile.decode(Arrays.copyOf(bytes, end)), false);
      }
    }
    return new Lead(text(), true);
  }

  /**
   * Whether the file's name has this ending after a dot, in any letter case, perhaps before ".gz".
   */
  public boolean hasExtension(String extension) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    String ending = "." + extension.toLowerCase(Locale.ROOT);
    return name.endsWith(ending) || name.endsWith(ending + ".gz");
  }
}
