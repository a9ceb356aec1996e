package org.braggline.wera.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import org.braggline.api.io.InputBytes;

/**
 * The order of the samples after the header. Each is I then Q, little-endian, and float32 unless
 * stated.
 */
enum Layout {
  /** By range, then antenna, then chirp. The samples come calibrated. */
  SORT("FMSOCO") {
    @Override
    void copy(ReadableByteChannel in, WeraHeader header, SampleRows rows, int firstChirp)
        throws IOException {
      ByteBuffer buffer = ROWS.get();
      int rowBytes = 8 * header.chirps();
      int count = header.ranges() * header.antennas();
      FloatBuffer read = FloatBuffer.allocate(0);
      for (int row = 0; row < count; row++) {
        if (!read.hasRemaining()) {
          read =
              fill(
                  in, buffer.limit(rowBytes * Math.min(count - row, buffer.capacity() / rowBytes)));
        }
        int range = row / header.antennas();
        int antenna = row % header.antennas();
        read.get(rows.row(range, antenna), 2 * firstChirp, 2 * header.chirps());
        rows.tally(range, antenna, firstChirp, header.chirps());
      }
    }
  },

  /** By chirp, then antenna, then range. The samples are not calibrated. */
  USORT("FMUNSO") {
    @Override
    void copy(ReadableByteChannel in, WeraHeader header, SampleRows rows, int firstChirp)
        throws IOException {
      float[][][] samples = rows.all();
      int perChirp = header.antennas() * header.ranges();
      float[] block = new float[2 * perChirp * BLOCK_CHIRPS];
      ByteBuffer buffer = buffer(perChirp * BLOCK_CHIRPS);
      for (int done = 0; done < header.chirps(); done += BLOCK_CHIRPS) {
        int chirps = Math.min(BLOCK_CHIRPS, header.chirps() - done);
        fill(in, buffer.limit(8 * perChirp * chirps)).get(block, 0, 2 * perChirp * chirps);
        for (int antenna = 0; antenna < header.antennas(); antenna++) {
          for (int range = 0; range < header.ranges(); range++) {
            float[] row = samples[range][antenna];
            int from = 2 * (antenna * header.ranges() + range);
            int to = 2 * (firstChirp + done);
            for (int chirp = 0; chirp < chirps; chirp++, from += 2 * perChirp, to += 2) {
              row[to] = block[from];
              row[to + 1] = block[from + 1];
            }
          }
        }
      }
      tallyAll(rows, header, firstChirp);
    }
  },

  /**
   * By chirp, then antenna, then time within the chirp, as int16. The samples are neither sorted by
   * range nor calibrated.
   */
  RAW("FMCASW") {
    @Override
    void copy(ReadableByteChannel in, WeraHeader header, SampleRows rows, int firstChirp)
        throws IOException {
      float[][][] samples = rows.all();
      RangeSorting sorting = new RangeSorting(header.rawSamples());
      ByteBuffer buffer =
          ByteBuffer.allocate(4 * header.antennas() * header.rawSamples())
              .order(ByteOrder.LITTLE_ENDIAN);
      for (int chirp = 0; chirp < header.chirps(); chirp++) {
        fill(in, buffer);
        sorting.sort(buffer, samples, firstChirp + chirp);
      }
      tallyAll(rows, header, firstChirp);
    }
  };

  /** Transposing this many chirps at a time keeps both sides in the processor's cache. */
  private static final int BLOCK_CHIRPS = 32;

  /**
   * Outside the heap, the samples are copied once less. It holds several usual rows, and one of the
   * most chirps that a header can state.
   */
  private static final ThreadLocal<ByteBuffer> ROWS =
      ThreadLocal.withInitial(
          () ->
              ByteBuffer.allocateDirect((1 << 17) + 128)
                  .alignedSlice(64)
                  .order(ByteOrder.LITTLE_ENDIAN));

  private final String code;

  Layout(String code) {
    this.code = code;
  }

  /** What the header calls this layout. */
  String code() {
    return code;
  }

  /** Reads a file's samples into rows by range and antenna, from a chirp of those rows onwards. */
  void read(Path file, WeraHeader header, SampleRows rows, int firstChirp) throws IOException {
    try (ReadableByteChannel in = InputBytes.channel(file)) {
      fill(in, ByteBuffer.allocate(WeraHeader.BYTES));
      copy(in, header, rows, firstChirp);
      // A gzipped file's checksum is tested at its end.
      Channels.newInputStream(in).transferTo(OutputStream.nullOutputStream());
    }
  }

  abstract void copy(ReadableByteChannel in, WeraHeader header, SampleRows rows, int firstChirp)
      throws IOException;

  private static void tallyAll(SampleRows rows, WeraHeader header, int firstChirp) {
    for (int range = 0; range < header.ranges(); range++) {
      for (int antenna = 0; antenna < header.antennas(); antenna++) {
        rows.tally(range, antenna, firstChirp, header.chirps());
      }
    }
  }

  private static ByteBuffer buffer(int samples) {
    return ByteBuffer.allocate(8 * samples).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static FloatBuffer fill(ReadableByteChannel in, ByteBuffer buffer) throws IOException {
    buffer.rewind();
    while (buffer.hasRemaining()) {
      if (in.read(buffer) < 0) {
        throw new EOFException("it became shorter while it was read");
      }
    }
    return buffer.rewind().asFloatBuffer();
  }
}
