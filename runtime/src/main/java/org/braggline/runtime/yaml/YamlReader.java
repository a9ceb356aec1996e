package org.braggline.runtime.yaml;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.braggline.api.io.InputException;
import org.braggline.api.io.TextFile;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads YAML with Jackson's streaming parser, keeping each value's line. */
public final class YamlReader {
  private static final int DEEPEST = 32;

  /** An alias counts as all that it stands for. */
  private static final int MOST_VALUES = 200_000;

  private final YAMLParser parser;
  private final Source source;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;

  private record Anchored(Yaml value, int values) {}

  private YamlReader(YAMLParser parser, Source source) {
    this.parser = parser;
    this.source = source;
  }

  /** Reads a file in any common encoding. */
  public static Yaml read(Path file) {
    return parse(
        TextFile.read(file),
        new Source(file.toString(), 0, Objects.requireNonNullElse(file.getParent(), Path.of(""))));
  }

  /**
   * Reads text.
   *
   * @throws InputException if it is not valid YAML
   */
  public static Yaml parse(String text, Source source) {
    // Pasting from a web page brings no-break spaces, and DOS editors end a file with Control-Z.
    String plain = text.replace('\u00a0', ' ').replace("\u001a", "");
    try (YAMLParser parser = new YAMLFactory().createParser(plain)) {
      YamlReader reader = new YamlReader(parser, source);
      Yaml document = parser.nextToken() == null ? new Yaml.Scalar("", source) : reader.value(0);
      while (parser.nextToken() != null) {
        Yaml more = reader.value(0);
        if (!more.isEmpty()) {
          throw more.source()
              .error("a second YAML document starts here; remove the '---' above it");
        }
      }
      return document;
    } catch (JsonProcessingException e) {
      throw syntaxError(e, source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputException syntaxError(JsonProcessingException e, Source source) {
    if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
      int line = marked.getProblemMark().getLine() + 1;
      int opened = marked.getContextMark() == null ? line : marked.getContextMark().getLine() + 1;
      return source
          .atLine(line)
          .error(
              "not valid YAML: "
                  + marked.getProblem()
                  + (opened == line
                      ? ""
                      : " (" + marked.getContext() + " from line " + opened + ")"));
    }
    return source
        .atLine(e.getLocation() == null ? 0 : e.getLocation().getLineNr())
        .error("not valid YAML: " + e.getOriginalMessage().lines().findFirst().orElse(""));
  }

  private Yaml value(int depth) throws IOException {
    Source here = here();
    if (depth > DEEPEST) {
      throw here.error("nested more than " + DEEPEST + " deep");
    }
    int before = values++;
    if (values > MOST_VALUES) {
      throw here.error("has over " + MOST_VALUES + " values, with its aliases written out");
    }
    JsonToken token = parser.currentToken();
    if (parser.isCurrentAlias()) {
      Anchored anchored = anchors.get(parser.getText());
      if (anchored == null) {
        throw here.error(
            "the alias "
                + InputException.quote(parser.getText())
                + " must name an earlier list or mapping; write single values out");
      }
      values += anchored.values();
      return anchored.value();
    }
    if (token != JsonToken.START_OBJECT && token != JsonToken.START_ARRAY) {
      return new Yaml.Scalar(token == JsonToken.VALUE_NULL ? "" : parser.getText().strip(), here);
    }
    String anchor = parser.getObjectId();
    Yaml value = token == JsonToken.START_OBJECT ? mapping(here, depth) : sequence(here, depth);
    if (anchor != null) {
      anchors.put(anchor, new Anchored(value, values - before));
    }
    return value;
  }

  private Yaml sequence(Source here, int depth) throws IOException {
    List<Yaml> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
    }
    return new Yaml.Sequence(items, here);
  }

  private Yaml mapping(Source here, int depth) throws IOException {
    Map<String, Yaml.Entry> entries = new LinkedHashMap<>();
    List<Yaml.Entry> merged = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName().strip();
      Source at = here();
      parser.nextToken();
      Yaml value = value(depth + 1);
      if (key.equals("<<")) {
        value
            .asList()
            .forEach(defaults -> merged.addAll(defaults.asMapping("keys to merge").entries()));
      } else if (entries.put(key.toLowerCase(Locale.ROOT), new Yaml.Entry(key, value, at))
          != null) {
        throw at.error("the key " + InputException.quote(key) + " stands twice");
      }
    }
    merged.forEach(entry -> entries.putIfAbsent(entry.key().toLowerCase(Locale.ROOT), entry));
    return new Yaml.Mapping(List.copyOf(entries.values()), here);
  }

  private Source here() {
    return source.atLine(parser.currentTokenLocation().getLineNr());
  }
}
