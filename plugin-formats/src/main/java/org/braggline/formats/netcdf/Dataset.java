package org.braggline.formats.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.InputException;
import org.braggline.api.io.TimeText;

/**
 * A NetCDF file of either generation, as far as its numbers go.
 *
 * @param attributes the file's own; each is text, or its first number
 */
record Dataset(Map<String, Object> attributes, List<Variable> variables) {
  private static final Pattern TIME_UNITS =
      Pattern.compile("(?i)(second|minute|hour|day)s? since (.+)");
  private static final Map<String, Integer> SECONDS =
      Map.of("second", 1, "minute", 60, "hour", 3600, "day", 86_400);

  /** More values than this in one variable are taken for damage. */
  private static final long MOST_VALUES = 50_000_000;

  /** A gzipped file has to be unpacked into memory. */
  static final int MOST_UNPACKED_MEGABYTES = 256;

  /**
   * A numeric variable.
   *
   * @param stored reads its values, before unpacking
   */
  record Variable(
      String name,
      List<String> dimensions,
      List<Integer> shape,
      Map<String, Object> attributes,
      Supplier<IntToDoubleFunction> stored) {
    String text(String attribute) {
      return String.valueOf(attributes.getOrDefault(attribute, "")).strip();
    }

    int size() {
      if (shape.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b) > MOST_VALUES) {
        throw new InputException(name + " has over " + MOST_VALUES + " values");
      }
      return shape.stream().reduce(1, Math::multiplyExact);
    }

    /** Its values, unpacked, with NaN for the fill value. */
    IntToDoubleFunction values() {
      IntToDoubleFunction raw = size() == 0 ? n -> Double.NaN : stored.get();
      double fill = number("_FillValue", Double.NaN);
      double scale = number("scale_factor", 1);
      double offset = number("add_offset", 0);
      return n -> {
        double value = raw.applyAsDouble(n);
        return value == fill || Math.abs(value) > 1e30 ? Double.NaN : value * scale + offset;
      };
    }

    /**
     * Its values by the elements of another variable, which has all its dimensions in any order.
     */
    IntToDoubleFunction valuesAlong(Variable other) {
      int[] strides = new int[dimensions.size()];
      for (int d = 0; d < strides.length; d++) {
        int place = other.dimensions.indexOf(dimensions.get(d));
        if (place < 0 && shape.get(d) != 1) {
          throw new InputException(name + " does not lie on the dimensions of " + other.name);
        }
        strides[d] =
            other.shape.subList(place + 1, other.shape.size()).stream()
                .reduce(1, Math::multiplyExact);
      }
      IntToDoubleFunction own = values();
      return n -> {
        int at = 0;
        for (int d = 0; d < strides.length; d++) {
          at = at * shape.get(d) + n / strides[d] % shape.get(d);
        }
        return own.applyAsDouble(at);
      };
    }

    /** How many of its elements lie between two along another variable's one dimension. */
    int stride(Variable axis) {
      int place = axis.dimensions.size() == 1 ? dimensions.indexOf(axis.dimensions.get(0)) : -1;
      if (place < 0) {
        throw new InputException(axis.name + " is no dimension of " + name);
      }
      return shape.subList(place + 1, shape.size()).stream().reduce(1, Math::multiplyExact);
    }

    /** One of its values as a time, to the second. */
    Instant instant(double value) {
      Matcher units = TIME_UNITS.matcher(text("units"));
      double seconds =
          units.matches()
              ? value * SECONDS.getOrDefault(units.group(1).toLowerCase(Locale.ROOT), 1)
              : Double.NaN;
      if (!(Math.abs(seconds) < 1e11)) {
        throw new InputException(
            "its time has no value, or the units " + InputException.quote(text("units")));
      }
      return TimeText.parse(units.group(2)).plusSeconds(Math.round(seconds));
    }

    private double number(String attribute, double otherwise) {
      // A factor of 0.001 that was stored as a float is meant as the decimal.
      return attributes.get(attribute) instanceof Number number
          ? (attribute.equals("_FillValue")
              ? number.doubleValue()
              : Double.parseDouble(Float.toString(number.floatValue())))
          : otherwise;
    }
  }

  /** Does something with a file, if it is NetCDF, while it is open. */
  static <T> Optional<T> with(Path file, Function<Dataset, T> work) throws IOException {
    ByteBuffer head = FileHead.of(file).unpacked().bytes();
    try {
      return isClassic(head)
          ? Optional.of(work.apply(ClassicReader.read(file)))
          : isHdf(head) ? Optional.of(HdfReader.with(file, work)) : Optional.empty();
    } catch (InputException e) {
      throw new InputException(file, e.getMessage());
    } catch (RuntimeException e) {
      // Both readers meet damage as whatever an offset that points nowhere causes.
      throw new InputException(file, "is a damaged or truncated NetCDF file");
    }
  }

  static boolean isClassic(ByteBuffer head) {
    return head.limit() >= 4 && (head.getInt(0) == 0x43444601 || head.getInt(0) == 0x43444602);
  }

  static boolean isHdf(ByteBuffer head) {
    return head.limit() >= 4 && head.getInt(0) == 0x89484446;
  }

  /** The first variable with one of these names or standard names, in their order. */
  Optional<Variable> find(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                variables.stream()
                    .filter(
                        variable ->
                            variable.name().equalsIgnoreCase(name)
                                || variable.text("standard_name").equals(name)))
        .findFirst();
  }

  /** The same, for one that must be there. */
  Variable required(String... names) {
    return find(names).orElseThrow(() -> new InputException("has no variable for " + names[0]));
  }

  /** The first of these attributes that the file has. */
  Optional<String> text(String... names) {
    return Stream.of(names)
        .map(name -> String.valueOf(attributes.getOrDefault(name, "")).strip())
        .filter(text -> !text.isEmpty())
        .findFirst();
  }
}
