package org.braggline.api.io;

import java.io.IOException;
import java.io.Reader;

/**
 * Stops at a line so long that the file can be no text, before its reader has gathered it all in
 * memory.
 */
final class ShortLines extends Reader {
  /** A GeoJSON coastline is often one line. */
  private static final int LONGEST = 16 << 20;

  private final Reader in;
  private int length;

  ShortLines(Reader in) {
    this.in = in;
  }

  @Override
  public int read(char[] into, int at, int most) throws IOException {
    int read = in.read(into, at, most);
    int end = at + Math.max(0, read);
    int start = end;
    while (start > at && into[start - 1] != '\n' && into[start - 1] != '\r') {
      start--;
    }
    length = end - start + (start > at ? 0 : length);
    if (length > LONGEST) {
      throw new IOException("a line is over " + (LONGEST >> 20) + " million characters long");
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
