package org.braggline.runtime.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.braggline.api.io.InputException;
import org.braggline.api.io.Spelling;
import org.braggline.api.run.BuiltInPipeline;
import org.braggline.api.step.Step;
import org.braggline.api.step.WriteStep;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Provided;
import org.braggline.runtime.yaml.Source;
import org.braggline.runtime.yaml.Yaml;
import org.braggline.runtime.yaml.YamlReader;

/**
 * A pipeline as it is written, before it meets the installed bundles.
 *
 * @param name the built-in name, or the path of the file
 */
public record PipelineFile(String name, String summary, List<Declared> steps, Source source) {
  private static final String SETTING = "STEP.PARAMETER=VALUE";
  private static final int DEEPEST_EXTENSION = 8;

  /** Reads a built-in pipeline, or else a file. */
  public static PipelineFile load(String nameOrFile, Catalog catalog) {
    if (catalog.pipelines().containsKey(nameOrFile)) {
      return builtIn(nameOrFile, catalog, 0);
    }
    if (!Files.isRegularFile(Path.of(nameOrFile))) {
      throw new InputException(
          "there is no file "
              + nameOrFile
              + ", and it is an "
              + Spelling.unknown("built-in pipeline", nameOrFile, catalog.pipelines().keySet()));
    }
    return of(nameOrFile, YamlReader.read(Path.of(nameOrFile)), catalog);
  }

  /** Reads the structure of a pipeline. */
  public static PipelineFile of(String name, Yaml yaml, Catalog catalog) {
    return of(name, yaml, catalog, 0);
  }

  private static PipelineFile builtIn(String name, Catalog catalog, int depth) {
    BuiltInPipeline pipeline = Objects.requireNonNull(catalog.pipelines().get(name)).service();
    return of(
        pipeline.name(),
        YamlReader.parse(
            pipeline.yaml(), new Source("pipeline " + pipeline.name(), 0, Path.of(""))),
        catalog,
        depth);
  }

  private static PipelineFile of(String name, Yaml yaml, Catalog catalog, int depth) {
    Yaml.Mapping top =
        yaml.asMapping("a pipeline with 'steps'").only("summary", "extends", "steps");
    Map<String, Declared> steps = new LinkedHashMap<>();
    Consumer<Declared> add = step -> steps.put(step.name().toLowerCase(Locale.ROOT), step);
    top.get("extends")
        .map(base -> base.asScalar("extends"))
        .ifPresent(
            base -> {
              if (!catalog.pipelines().containsKey(base.text())) {
                throw base.source()
                    .error(
                        Spelling.unknown(
                            "built-in pipeline", base.text(), catalog.pipelines().keySet()));
              }
              if (depth > DEEPEST_EXTENSION) {
                throw base.source().error("pipelines extend each other in a circle");
              }
              builtIn(base.text(), catalog, depth + 1).steps().forEach(add);
            });
    Optional<Yaml> own = top.get("steps");
    if (own.isEmpty() && steps.isEmpty()) {
      throw top.source()
          .error(
              "there are no 'steps'; 'braggline pipelines NAME' prints a pipeline to start from");
    }
    own.ifPresent(
        some -> some.asMapping("steps by name").entries().stream().map(Declared::of).forEach(add));
    return new PipelineFile(
        name,
        top.get("summary").map(summary -> summary.asScalar("summary").text()).orElse(""),
        List.copyOf(steps.values()),
        own.orElse(top).source());
  }

  /**
   * This pipeline with a parameter changed.
   *
   * @param setting {@code STEP.PARAMETER=VALUE}, where STEP is a step's name or the service it uses
   */
  public PipelineFile with(String setting) {
    Yaml.Entry given = Yaml.Entry.ofSetting(setting, SETTING);
    Source option = given.source();
    String target = given.key();
    if (!target.contains(".")) {
      throw option.error("expected " + SETTING);
    }
    List<Declared> changed =
        steps.stream()
            .map(
                step ->
                    Stream.of(step.use().text() + ".", step.name() + ".")
                        .filter(start -> target.regionMatches(true, 0, start, 0, start.length()))
                        .findFirst()
                        .map(
                            start ->
                                step.set(
                                    new Yaml.Entry(
                                        target.substring(start.length()), given.value(), option)))
                        .orElse(step))
            .toList();
    if (changed.equals(steps)) {
      throw option.error(
          Spelling.unknown(
              "step",
              target.substring(0, target.indexOf('.')),
              steps.stream().map(Declared::name).toList()));
    }
    return new PipelineFile(name, summary, changed, source);
  }

  /** Both pipelines as one. The other's steps get its name before theirs, and share the writers. */
  public PipelineFile beside(PipelineFile other, Catalog catalog) {
    SortedMap<String, Provided<Step>> services = catalog.steps();
    Predicate<Declared> shared =
        step -> {
          Provided<Step> service = services.get(step.use().text());
          return service != null
              && service.service() instanceof WriteStep
              && steps.stream()
                  .anyMatch(own -> own.use().text().equalsIgnoreCase(step.use().text()));
        };
    String prefix = other.name().replaceAll("[^\\p{L}\\p{N}_-]", "_") + "-";
    return new PipelineFile(
        name + "+" + other.name(),
        summary,
        Stream.concat(
                steps.stream(),
                other.steps().stream().filter(shared.negate()).map(step -> step.prefixed(prefix)))
            .toList(),
        source);
  }
}
