package org.braggline.formats.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.braggline.api.table.Variable.Role;

/**
 * Builds a NetCDF file in the classic format. Everything is big-endian and padded to four bytes.
 * Values are asked for only when they are written.
 *
 * <p>A file with a record dimension is built with one record. A longer one is the head of one such
 * file and the records of many.
 */
public final class ClassicFile {
  static final int DIMENSIONS = 10;
  static final int VARIABLES = 11;
  static final int ATTRIBUTES = 12;

  /** The number of records stands at this byte. */
  public static final int RECORD_COUNT_AT = 4;

  /** A variable, or the file as a whole, with its attributes. */
  public static final class Variable {
    private final Map<String, Variable> attributes = new LinkedHashMap<>();
    private final ValueType type;
    private final List<String> dimensions;
    private final int count;

    /** It puts the values into a buffer of their size that holds zeros. */
    private final Consumer<ByteBuffer> values;

    private Variable(
        ValueType type, List<String> dimensions, int count, Consumer<ByteBuffer> values) {
      this.type = type;
      this.dimensions = dimensions;
      this.count = count;
      this.values = values;
    }

    /** Adds text attributes, as names and values in turn. Empty ones are left out. */
    public Variable text(String... namesAndValues) {
      for (int n = 0; n < namesAndValues.length; n += 2) {
        if (!namesAndValues[n + 1].isEmpty()) {
          textOrEmpty(namesAndValues[n], namesAndValues[n + 1]);
        }
      }
      return this;
    }

    /** Adds a text attribute, even an empty one. */
    public Variable textOrEmpty(String name, String value) {
      byte[] bytes = value.getBytes(UTF_8);
      attributes.put(
          name, new Variable(ValueType.CHAR, List.of(), bytes.length, out -> out.put(bytes)));
      return this;
    }

    public Variable numbers(String name, ValueType numberType, double... numbers) {
      attributes.put(
          name,
          new Variable(
              numberType,
              List.of(),
              numbers.length,
              each(numberType, numbers.length, n -> numbers[n])));
      return this;
    }

    /** Adds the attributes that follow from a column's declaration. */
    public Variable describedAs(org.braggline.api.table.Variable column) {
      text("long_name", column.meaning(), "units", column.unit());
      text("standard_name", column.standardName());
      return column.role() == Role.FLAG ? withQartodFlags() : this;
    }

    public Variable withQartodFlags() {
      return numbers("flag_values", type, 1, 2, 3, 4)
          .text("flag_meanings", "pass not_evaluated suspect fail");
    }

    /** Adds the European model's scale of flags. */
    public Variable withEuropeanFlags() {
      return numbers("flag_values", type, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)
          .text(
              "flag_meanings",
              "no_qc_performed good_data probably_good_data"
                  + " bad_data_that_are_potentially_correctable bad_data value_changed"
                  + " value_below_detection nominal_value interpolated_value missing_value");
    }

    /** Declares the type's fill value. */
    public Variable withGaps() {
      return numbers("_FillValue", type, type.fill);
    }

    private int bytes() {
      return (Math.multiplyExact(count, type.bytes) + 3) / 4 * 4;
    }

    /** Writes the values by way of a buffer that is large enough. */
    private void writeTo(OutputStream out, byte[] buffer) throws IOException {
      Arrays.fill(buffer, 0, bytes(), (byte) 0);
      values.accept(ByteBuffer.wrap(buffer).limit(bytes()));
      out.write(buffer, 0, bytes());
    }
  }

  private final Map<String, Integer> dimensions = new LinkedHashMap<>();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Variable global = new Variable(ValueType.BYTE, List.of(), 0, out -> {});
  private String recordDimension = "";

  /** The file's own attributes. */
  public Variable global() {
    return global;
  }

  /** Adds a dimension of at least one element, and returns its name. */
  public String dimension(String name, int length) {
    dimensions.put(name, length);
    return name;
  }

  /**
   * Adds the unlimited dimension, which must be the first of its variables. At least two must have
   * it.
   */
  public String recordDimension(String name) {
    recordDimension = name;
    return dimension(name, 1);
  }

  /** Adds a variable whose values are given with the last dimension running fastest. */
  public Variable add(String name, ValueType type, List<String> over, IntToDoubleFunction values) {
    return add(name, new Variable(type, over, count(over), each(type, count(over), values)));
  }

  /**
   * Adds a variable that has its fill value except at some elements.
   *
   * @param elements the element of each value; a negative one is left out
   */
  public Variable addSparse(
      String name, ValueType type, List<String> over, int[] elements, IntToDoubleFunction values) {
    int count = count(over);
    return add(
            name,
            new Variable(
                type,
                over,
                count,
                out -> {
                  type.put(out, 0, Double.NaN);
                  for (int done = type.bytes; done < count * type.bytes; done *= 2) {
                    out.put(done, out, 0, Math.min(done, count * type.bytes - done));
                  }
                  for (int n = 0; n < elements.length; n++) {
                    if (elements[n] >= 0) {
                      type.put(out, elements[n] * type.bytes, values.applyAsDouble(n));
                    }
                  }
                }))
        .withGaps();
  }

  /** Adds a text for each element of a dimension. */
  public Variable addTexts(String name, String over, List<String> texts) {
    int width = 1;
    for (int n = 0; n < texts.size(); n++) {
      if (isNew(texts, n)) {
        width = Math.max(width, texts.get(n).getBytes(UTF_8).length);
      }
    }
    return addTexts(name, List.of(over), texts, width);
  }

  /**
   * Adds texts of at most so many bytes for the first elements of some dimensions. The others are
   * empty.
   */
  public Variable addTexts(String name, List<String> over, List<String> texts, int width) {
    List<String> all =
        Stream.concat(over.stream(), Stream.of(dimension("STRING" + width, width))).toList();
    return add(
            name,
            new Variable(
                ValueType.CHAR,
                all,
                count(all),
                out -> {
                  byte[] encoded = {};
                  for (int n = 0; n < texts.size(); n++) {
                    if (isNew(texts, n)) {
                      encoded = texts.get(n).getBytes(UTF_8);
                    }
                    out.put(n * width, encoded);
                  }
                }))
        .text("_Encoding", "utf-8");
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(header(recordDimension.isEmpty() ? 0 : 1));
    writeFixed(out);
    writeRecord(out);
  }

  /** Writes the values that do not lie along the record dimension, which follow the header. */
  public void writeFixed(OutputStream out) throws IOException {
    write(variables(false), out);
  }

  public void writeRecord(OutputStream out) throws IOException {
    write(variables(true), out);
  }

  public long recordBytes() {
    return variables(true).stream().mapToLong(Variable::bytes).sum();
  }

  /** The header of a file with so many records. */
  public byte[] header(int records) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    // A file of records may outgrow the offsets of version 1.
    boolean wide = !recordDimension.isEmpty();
    out.write(new byte[] {'C', 'D', 'F', (byte) (wide ? 2 : 1)});
    out.writeInt(records);
    list(out, DIMENSIONS, dimensions.size());
    for (Map.Entry<String, Integer> dimension : dimensions.entrySet()) {
      name(out, dimension.getKey());
      out.writeInt(dimension.getKey().equals(recordDimension) ? 0 : dimension.getValue());
    }
    attributes(out, global);
    list(out, VARIABLES, variables.size());
    List<String> order = List.copyOf(dimensions.keySet());
    Map<Variable, Integer> offsetAt = new HashMap<>();
    for (Map.Entry<String, Variable> entry : variables.entrySet()) {
      Variable variable = entry.getValue();
      name(out, entry.getKey());
      out.writeInt(variable.dimensions.size());
      for (String dimension : variable.dimensions) {
        out.writeInt(order.indexOf(dimension));
      }
      attributes(out, variable);
      out.writeInt(variable.type.code());
      out.writeInt(variable.bytes());
      offsetAt.put(variable, bytes.size());
      out.write(new byte[wide ? Long.BYTES : Integer.BYTES]);
    }
    ByteBuffer header = ByteBuffer.wrap(bytes.toByteArray());
    long start = bytes.size();
    for (Variable variable :
        Stream.concat(variables(false).stream(), variables(true).stream()).toList()) {

      (wide ? ValueType.INT64 : ValueType.INT)
          .put(header, Objects.requireNonNull(offsetAt.get(variable)), (double) start);
      start += variable.bytes();
    }
    return header.array();
  }

  private static void write(List<Variable> variables, OutputStream out) throws IOException {
    byte[] buffer = new byte[variables.stream().mapToInt(Variable::bytes).max().orElse(0)];
    for (Variable variable : variables) {
      variable.writeTo(out, buffer);
    }
  }

  private Variable add(String name, Variable variable) {
    variables.put(name, variable);
    return variable;
  }

  /** Most rows repeat the text of the one before, and need not be encoded again. */
  private static boolean isNew(List<String> texts, int n) {
    return n == 0 || !texts.get(n).equals(texts.get(n - 1));
  }

  private int count(List<String> over) {
    return over.stream()
        .mapToInt(dimension -> Objects.requireNonNull(dimensions.get(dimension)))
        .reduce(1, Math::multiplyExact);
  }

  private List<Variable> variables(boolean byRecord) {
    return variables.values().stream()
        .filter(variable -> variable.dimensions.contains(recordDimension) == byRecord)
        .toList();
  }

  private static Consumer<ByteBuffer> each(ValueType type, int count, IntToDoubleFunction values) {
    return out -> {
      for (int n = 0; n < count; n++) {
        type.put(out, n * type.bytes, values.applyAsDouble(n));
      }
    };
  }

  private static void attributes(DataOutputStream out, Variable owner) throws IOException {
    list(out, ATTRIBUTES, owner.attributes.size());
    for (Map.Entry<String, Variable> attribute : owner.attributes.entrySet()) {
      name(out, attribute.getKey());
      out.writeInt(attribute.getValue().type.code());
      out.writeInt(attribute.getValue().count);
      attribute.getValue().writeTo(out, new byte[attribute.getValue().bytes()]);
    }
  }

  private static void list(DataOutputStream out, int tag, int count) throws IOException {
    out.writeInt(count == 0 ? 0 : tag);
    out.writeInt(count);
  }

  private static void name(DataOutputStream out, String name) throws IOException {
    byte[] bytes = name.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4));
  }
}
