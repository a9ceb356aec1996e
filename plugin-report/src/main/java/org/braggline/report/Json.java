package org.braggline.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** JSON as plain maps, lists, texts and numbers. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  /** An object from its keys and values in turn. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int at = 0; at < keysAndValues.length; at += 2) {
      object.put((String) keysAndValues[at], keysAndValues[at + 1]);
    }
    return object;
  }

  /**
   * The text of a value. It has no {@code <}, so it can stand inside a page. An empty optional is
   * null.
   */
  static String text(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  /**
   * Reads a file that holds an object. Its nulls are left out.
   *
   * @param kept which items of the lists under its own keys to keep
   */
  static Map<String, Object> read(Path file, BiPredicate<String, Object> kept) throws IOException {
    try (JsonParser json = FACTORY.createParser(Files.newInputStream(file))) {
      return json.nextToken() == JsonToken.START_OBJECT
          ? object(json, kept)
          : new LinkedHashMap<>();
    }
  }

  private static Map<String, Object> object(JsonParser json, BiPredicate<String, Object> kept)
      throws IOException {
    Map<String, Object> object = new LinkedHashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      String name = key;
      if (json.nextToken() != JsonToken.VALUE_NULL) {
        object.put(key, value(json, item -> kept.test(name, item)));
      }
    }
    return object;
  }

  private static Object value(JsonParser json, Predicate<Object> kept) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        Optional.of(value(json, item -> true)).filter(kept).ifPresent(items::add);
      }
      return items;
    }
    if (token == JsonToken.START_OBJECT) {
      return object(json, (key, item) -> true);
    }
    return token.isNumeric()
        ? json.getNumberValue()
        : token.isBoolean() ? json.getBooleanValue() : json.getText();
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Optional<?> optional) {
      write(json, optional.orElse(null));
    } else if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }
}
