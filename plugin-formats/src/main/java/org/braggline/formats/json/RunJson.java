package org.braggline.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Station;
import org.braggline.api.io.Output;
import org.braggline.api.run.RunRecord;
import org.braggline.api.run.RunWriter;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Writes {@code run.json}. That of an earlier run moves to {@code runs/}, as the folder may still
 * hold results that only it explains.
 */
@Component
public final class RunJson implements RunWriter {
  private static final String NAME = "run.json";
  private static final int FORMAT_VERSION = 1;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmssSSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  @Override
  public void write(RunRecord run, Path folder, Output output) throws IOException {
    Path earlier = folder.resolve(NAME);
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    if (Files.isRegularFile(earlier) && !(run.watch().isPresent() && isOf(run, earlier, factory))) {
      output.write(placeFor(earlier, folder), out -> Files.copy(earlier, out));
    }
    output.write(
        NAME,
        out -> {
          try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            value(json, tree(run));
          }
          out.write('\n');
        });
  }

  /** Some file systems keep whole seconds only, so records can share their time. */
  private static String placeFor(Path earlier, Path folder) throws IOException {
    for (Instant time = Files.getLastModifiedTime(earlier).toInstant();
        ;
        time = time.plusMillis(1)) {
      String place = "runs/" + STAMP.format(time) + ".json";
      Path file = folder.resolve(place);
      if (!Files.exists(file) || Files.mismatch(earlier, file) < 0) {
        return place;
      }
    }
  }

  /** A watch writes its record again and again. */
  private static boolean isOf(RunRecord run, Path file, JsonFactory factory) throws IOException {
    try (JsonParser json = factory.createParser(Files.newInputStream(file))) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.VALUE_STRING && "started".equals(json.currentName())) {
          return json.getText().equals(run.started().toString());
        }
      }
      return false;
    } catch (JsonProcessingException damaged) {
      return false;
    }
  }

  private static Map<String, Object> tree(RunRecord run) {
    Map<String, Object> tree =
        object(
            "format_version",
            FORMAT_VERSION,
            "braggline_version",
            run.version(),
            "started",
            run.started(),
            "finished",
            run.finished(),
            "from",
            run.from(),
            "to",
            run.to());
    tree.putAll(settings(new RunRecord.Settings(run.pipeline(), run.steps(), run.site())));
    tree.put(
        "bundles",
        run.bundles().stream().map(bundle -> bundle(bundle, run.watch().isPresent())).toList());
    run.watch()
        .ifPresent(
            watch ->
                tree.put(
                    "watch",
                    object(
                        "running",
                        watch.running(),
                        "latest",
                        watch.latest(),
                        "waiting",
                        watch.waiting(),
                        "changes",
                        watch.changes().stream()
                            .map(
                                change ->
                                    object(
                                        "at",
                                        change.at(),
                                        "accepted",
                                        change.accepted(),
                                        "what",
                                        change.what()))
                            .toList(),
                        "settings",
                        watch.settings().stream().map(RunJson::settings).toList())));
    tree.putAll(
        object(
            "rows",
            run.rows(),
            "warnings",
            run.warnings(),
            "failures",
            run.failures(),
            "inputs",
            run.inputs().stream()
                .map(
                    input ->
                        object(
                            "path",
                            input.file(),
                            "fate",
                            lowerCase(input.fate()),
                            "reason",
                            input.reason()))
                .toList()));
    return tree;
  }

  private static Map<String, Object> settings(RunRecord.Settings settings) {
    Map<String, Object> steps = new LinkedHashMap<>();
    settings
        .steps()
        .forEach(
            step ->
                steps.put(
                    step.name(),
                    object("use", step.use(), "from", step.from(), "with", step.arguments())));
    Map<String, Object> site =
        object("stations", settings.site().stations().stream().map(Station::settings).toList());
    site.putAll(settings.site().settings().values());
    return object("pipeline", object("name", settings.pipeline(), "steps", steps), "site", site);
  }

  private static Map<String, Object> bundle(RunRecord.BundleUse bundle, boolean watched) {
    return object(
        "name",
        bundle.name(),
        "version",
        bundle.version(),
        "crc32",
        bundle.checksum(),
        "jar",
        bundle.jar(),
        "state",
        lowerCase(bundle.state()),
        "served",
        bundle.served().stream()
            .map(
                period -> {
                  Map<String, Object> served =
                      object("step", period.step(), "first", period.first(), "last", period.last());
                  if (watched) {
                    served.putAll(
                        object("station", period.station(), "settings", period.settings()));
                  }
                  return served;
                })
            .toList());
  }

  private static String lowerCase(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int at = 0; at < keysAndValues.length; at += 2) {
      object.put((String) keysAndValues[at], keysAndValues[at + 1]);
    }
    return object;
  }

  private static void value(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Arguments arguments) {
      value(json, arguments.values());
    } else if (value instanceof Optional<?> optional) {
      value(json, optional.orElse(null));
    } else if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        value(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        value(json, element);
      }
      json.writeEndArray();
    } else if (value instanceof Path path) {
      json.writeString(path.toAbsolutePath().normalize().toString());
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }
}
