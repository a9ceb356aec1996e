package org.braggline.runtime.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.braggline.api.io.InputException;
import org.braggline.api.io.Spelling;
import org.braggline.api.run.BuiltInPipeline;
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
  private static final Pattern STEP_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,39}");

  /** One entry of {@code steps}. */
  public record Declared(
      String name, Yaml.Scalar use, List<Yaml.Scalar> from, Yaml.Mapping with, Source source) {}

  /** Reads a built-in pipeline, or else a file. */
  public static PipelineFile load(String nameOrFile, Catalog catalog) {
    Provided<BuiltInPipeline> builtIn = catalog.pipelines().get(nameOrFile);
    if (builtIn != null) {
      String name = builtIn.service().name();
      return of(
          name,
          YamlReader.parse(
              builtIn.service().yaml(), new Source("pipeline " + name, 0, Path.of(""))));
    }
    if (!Files.isRegularFile(Path.of(nameOrFile))) {
      throw new InputException(
          "there is no file "
              + nameOrFile
              + ", and it is an "
              + Spelling.unknown("built-in pipeline", nameOrFile, catalog.pipelines().keySet()));
    }
    return of(nameOrFile, YamlReader.read(Path.of(nameOrFile)));
  }

  /** Reads the structure of a pipeline. */
  public static PipelineFile of(String name, Yaml yaml) {
    Yaml.Mapping top = yaml.asMapping("a pipeline with 'steps'").only("summary", "steps");
    Yaml steps =
        top.get("steps")
            .orElseThrow(
                () ->
                    top.source()
                        .error(
                            "there are no 'steps'; 'braggline pipelines NAME' prints a pipeline to"
                                + " start from"));
    return new PipelineFile(
        name,
        top.get("summary").map(summary -> summary.asScalar("summary").text()).orElse(""),
        steps.asMapping("steps by name").entries().stream().map(PipelineFile::step).toList(),
        steps.source());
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
    List<Declared> changed = new ArrayList<>();
    for (Declared step : steps) {
      Optional<String> prefix =
          Stream.of(step.use().text() + ".", step.name() + ".")
              .filter(start -> target.regionMatches(true, 0, start, 0, start.length()))
              .findFirst();
      List<Yaml.Entry> entries = new ArrayList<>(step.with().entries());
      prefix.ifPresent(
          start ->
              entries.add(new Yaml.Entry(target.substring(start.length()), given.value(), option)));
      changed.add(
          new Declared(
              step.name(),
              step.use(),
              step.from(),
              new Yaml.Mapping(entries, step.with().source()),
              step.source()));
    }
    if (changed.equals(steps)) {
      throw option.error(
          Spelling.unknown(
              "step",
              target.substring(0, target.indexOf('.')),
              steps.stream().map(Declared::name).toList()));
    }
    return new PipelineFile(name, summary, changed, source);
  }

  private static Declared step(Yaml.Entry entry) {
    if (!STEP_NAME.matcher(entry.key()).matches()) {
      throw entry
          .source()
          .error(
              "the step name "
                  + InputException.quote(entry.key())
                  + " may hold only letters, digits, '-' and '_', up to 40");
    }
    Yaml.Mapping keys =
        entry.value().asMapping("a step's 'use', 'from' and 'with'").only("use", "from", "with");
    Yaml use =
        keys.get("use")
            .orElseThrow(() -> entry.source().error("the step '" + entry.key() + "' has no 'use'"));
    return new Declared(
        entry.key(),
        use.asScalar("use"),
        keys.get("from").stream()
            .flatMap(from -> from.asList().stream())
            .map(from -> from.asScalar("from"))
            .toList(),
        keys.get("with")
            .map(with -> with.asMapping("parameters"))
            .orElse(new Yaml.Mapping(List.of(), entry.source())),
        entry.source());
  }
}
