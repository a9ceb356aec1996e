package org.braggline.formats.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.braggline.api.io.InputBytes;
import org.braggline.api.io.InputException;

/** Reads the classic NetCDF format, with 32-bit or 64-bit offsets. */
final class ClassicReader {
  private record Stored(
      String name,
      List<Integer> dimensions,
      Map<String, Object> attributes,
      ValueType type,
      int bytes,
      long start) {}

  private final ByteBuffer in;

  private ClassicReader(ByteBuffer in) {
    this.in = in;
  }

  static Dataset read(Path file) throws IOException {
    if (InputBytes.isPacked(file)) {
      return new ClassicReader(
              ByteBuffer.wrap(InputBytes.read(file, Dataset.MOST_UNPACKED_MEGABYTES)))
          .dataset();
    }
    try (FileChannel channel = FileChannel.open(file)) {
      InputBytes.limit(file, channel.size(), Integer.MAX_VALUE >> 20);
      return new ClassicReader(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()))
          .dataset();
    }
  }

  private Dataset dataset() {
    boolean wide = in.get(3) == 2;
    int records = in.position(4).getInt();
    List<String> names = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (int n = listLength(); n > 0; n--) {
      names.add(text(in.getInt()));
      lengths.add(in.getInt());
    }
    Map<String, Object> attributes = attributes();
    List<Stored> stored = new ArrayList<>();
    for (int n = listLength(); n > 0; n--) {
      stored.add(
          new Stored(
              text(in.getInt()),
              IntStream.range(0, count()).mapToObj(d -> in.getInt()).toList(),
              attributes(),
              type(),
              in.getInt(),
              wide ? in.getLong() : in.getInt()));
    }
    // Variables along the unlimited dimension, whose length is 0, are stored a record of each at a
    // time.
    Predicate<Stored> byRecord =
        variable ->
            !variable.dimensions().isEmpty() && lengths.get(variable.dimensions().get(0)) == 0;
    long recordBytes = stored.stream().filter(byRecord).mapToLong(Stored::bytes).sum();
    boolean interleaved = stored.stream().filter(byRecord).count() > 1;
    return new Dataset(
        attributes,
        stored.stream()
            .filter(variable -> variable.type() != ValueType.CHAR)
            .map(
                variable -> {
                  List<Integer> shape =
                      variable.dimensions().stream()
                          .map(d -> lengths.get(d) == 0 ? records : lengths.get(d))
                          .toList();
                  int size = shape.stream().reduce(1, Math::multiplyExact);
                  if (size < 0 || (long) size * variable.type().bytes > in.limit()) {
                    throw new InputException(
                        "is truncated or damaged: "
                            + InputException.quote(variable.name())
                            + " claims more values than the file holds");
                  }
                  int perRecord =
                      interleaved && byRecord.test(variable) ? size / Math.max(1, records) : size;
                  return new Dataset.Variable(
                      variable.name(),
                      variable.dimensions().stream().map(names::get).toList(),
                      shape,
                      variable.attributes(),
                      () ->
                          n ->
                              variable
                                  .type()
                                  .get(
                                      in,
                                      Math.toIntExact(
                                          variable.start()
                                              + n / perRecord * recordBytes
                                              + (long) (n % perRecord) * variable.type().bytes)));
                })
            .toList());
  }

  private Map<String, Object> attributes() {
    Map<String, Object> attributes = new HashMap<>();
    for (int n = listLength(); n > 0; n--) {
      String name = text(in.getInt());
      ValueType type = type();
      int count = in.getInt();
      if (type == ValueType.CHAR) {
        attributes.put(name, text(count));
      } else if (count > 0) {
        attributes.put(name, type.get(in, in.position()));
        skip(Math.multiplyExact(count, type.bytes));
      }
    }
    return attributes;
  }

  /** The length of a list of numbers that follows. */
  private int count() {
    return Objects.checkIndex(in.getInt(), in.remaining() / Integer.BYTES);
  }

  private int listLength() {
    return in.position(in.position() + 4).getInt();
  }

  private ValueType type() {
    return List.of(ValueType.values()).get(in.getInt() - 1);
  }

  private String text(int length) {
    String text = UTF_8.decode(in.slice(in.position(), length)).toString().replace("\0", "");
    skip(length);
    return text;
  }

  private void skip(int bytes) {
    in.position(in.position() + (bytes + 3) / 4 * 4);
  }
}
