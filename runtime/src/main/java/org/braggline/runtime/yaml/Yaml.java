package org.braggline.runtime.yaml;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.braggline.api.io.Spelling;

/** A YAML value that remembers where it stands. Scalars stay text until a parameter reads them. */
public sealed interface Yaml {
  Source source();

  /** One value; empty if none was written. */
  record Scalar(String text, Source source) implements Yaml {}

  /** A list. */
  record Sequence(List<Yaml> items, Source source) implements Yaml {}

  /** Keys with their values. */
  record Mapping(List<Entry> entries, Source source) implements Yaml {
    /** The value of a key in any letter case, unless it is missing or empty. */
    public Optional<Yaml> get(String key) {
      return entries.stream()
          .filter(entry -> entry.key().equalsIgnoreCase(key))
          .map(Entry::value)
          .filter(value -> !value.isEmpty())
          .findFirst();
    }

    /** Refuses any key but these. */
    public Mapping only(String... keys) {
      for (Entry entry : entries) {
        if (Arrays.stream(keys).noneMatch(entry.key()::equalsIgnoreCase)) {
          throw entry.source().error(Spelling.unknown("key", entry.key(), List.of(keys)));
        }
      }
      return this;
    }
  }

  /** A key and its value. */
  record Entry(String key, Yaml value, Source source) {
    /**
     * The entry that a {@code --set} option stands for.
     *
     * @param form how the option is written, for the message if it is not
     */
    public static Entry ofSetting(String setting, String form) {
      Source option = new Source("--set " + setting, 0, Path.of(""));
      String[] halves = setting.split("=", 2);
      if (halves.length < 2 || halves[0].isBlank() || halves[1].isBlank()) {
        throw option.error("expected " + form);
      }
      return new Entry(halves[0].strip(), new Scalar(halves[1].strip(), option), option);
    }
  }

  /** Whether nothing was written here. */
  default boolean isEmpty() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }

  /**
   * This value as keys and values.
   *
   * @param expected what belongs here, for the message if it is something else
   */
  default Mapping asMapping(String expected) {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    if (isEmpty()) {
      return new Mapping(List.of(), source());
    }
    throw source()
        .error("expected " + expected + ", written as 'key: value' with a space after the colon");
  }

  /** This value as a single piece of text. */
  default Scalar asScalar(String key) {
    if (this instanceof Scalar scalar) {
      return scalar;
    }
    throw source().error("'" + key + "' takes a single value");
  }

  /** This value as a list, in which a lone value is the only item. */
  default List<Yaml> asList() {
    return this instanceof Sequence sequence ? sequence.items() : List.of(this);
  }
}
