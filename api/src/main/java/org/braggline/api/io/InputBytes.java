package org.braggline.api.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Opens an input whether or not it is gzipped. A reader that uses only this, or {@link TextFile},
 * reads both.
 */
public final class InputBytes {
  /** No gzipped file may unpack to more. */
  private static final long MOST_UNPACKED = 1L << 31;

  /** Of most files only the header is wanted at first, so a larger one would be filled in vain. */
  private static final int BUFFER = 1 << 13;

  private InputBytes() {}

  /** The content, unpacked. */
  public static InputStream open(Path file) throws IOException {
    return Channels.newInputStream(channel(file));
  }

  /** The same as a channel. */
  public static ReadableByteChannel channel(Path file) throws IOException {
    SeekableByteChannel channel = Files.newByteChannel(file);
    try {
      return isPacked(channel)
          ? Channels.newChannel(new Unpacking(Channels.newInputStream(channel)))
          : channel;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** The length of the content. A gzipped file is read through for it. */
  public static long size(Path file) throws IOException {
    return size(file, stated -> false);
  }

  /**
   * The same, but the length that a gzipped file states at its end is believed if it is one that is
   * expected.
   */
  public static long size(Path file, LongPredicate expected) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      if (!isPacked(channel)) {
        return channel.size();
      }
      long stated = Integer.toUnsignedLong(fourBytes(channel, channel.size() - Integer.BYTES));
      if (expected.test(stated)) {
        return stated;
      }
    }
    try (InputStream in = open(file)) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }

  /**
   * The whole content.
   *
   * @throws InputException if it is larger than a limit, before any memory is taken for it
   */
  public static byte[] read(Path file, int mostMegabytes) throws IOException {
    long size = size(file);
    limit(file, size, mostMegabytes);
    byte[] bytes = new byte[(int) size];
    try (InputStream in = open(file)) {
      if (in.readNBytes(bytes, 0, bytes.length) < size) {
        throw new EOFException("it became shorter while it was read");
      }
    }
    return bytes;
  }

  /**
   * Checks a length against the limit for a kind of file.
   *
   * @throws InputException if it is above that
   */
  public static void limit(Path file, long bytes, int mostMegabytes) {
    if (bytes > (long) mostMegabytes << 20) {
      throw new InputException(
          file, "is over " + mostMegabytes + " MB, the limit for a file of its kind");
    }
  }

  /** Whether a file is gzipped, whatever it is called. */
  public static boolean isPacked(Path file) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      return isPacked(channel);
    }
  }

  /** Whether a file's first four bytes, as a little-endian number, are gzip's. */
  static boolean isPacked(int start) {
    return (start & 0xE0FFFFFF) == 0x00088B1F;
  }

  private static boolean isPacked(SeekableByteChannel channel) throws IOException {
    return isPacked(fourBytes(channel, 0));
  }

  private static int fourBytes(SeekableByteChannel channel, long from) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    channel.position(Math.max(0, from)).read(bytes);
    channel.position(0);
    return bytes.getInt(0);
  }

  /** Names gzip as the cause of its failures. */
  private static final class Unpacking extends InputStream {
    private final InputStream packed;
    private @Nullable InputStream in;
    private long count;

    Unpacking(InputStream packed) {
      this.packed = packed;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int at, int most) throws IOException {
      try {
        if (in == null) {
          in = new GZIPInputStream(packed, BUFFER);
        }
        int read = in.read(into, at, most);
        count += read;
        if (count > MOST_UNPACKED) {
          throw new IOException(
              "it unpacks to over " + (MOST_UNPACKED >> 20) + " MB, the limit for a gzipped file");
        }
        return read;
      } catch (EOFException | ZipException e) {
        throw new IOException(
            "its gzip data are " + (e instanceof EOFException ? "truncated" : "damaged"), e);
      }
    }

    @Override
    public void close() throws IOException {
      Objects.requireNonNullElse(in, packed).close();
    }
  }
}
