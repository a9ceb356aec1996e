package org.braggline.api.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The first bytes of a file: enough to tell its kind. */
public final class FileHead {
  private static final int BYTES = 4096;

  private final Path path;
  private final long size;
  private final byte[] bytes;
  private @Nullable String text;

  private FileHead(Path path, long size, byte[] bytes) {
    this.path = path;
    this.size = size;
    this.bytes = bytes;
  }

  /** Reads up to 4096 bytes from the start of a file. */
  public static FileHead of(Path path) throws IOException {
    try (FileChannel in = FileChannel.open(path)) {
      return new FileHead(path, in.size(), Channels.newInputStream(in).readNBytes(BYTES));
    }
  }

  public Path path() {
    return path;
  }

  /** The length of the whole file in bytes. */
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
    return text().indexOf('\0') < 0;
  }

  /** Whether the file's name has this ending after a dot, in any letter case. */
  public boolean hasExtension(String extension) {
    return path.toString()
        .toLowerCase(Locale.ROOT)
        .endsWith("." + extension.toLowerCase(Locale.ROOT));
  }
}
