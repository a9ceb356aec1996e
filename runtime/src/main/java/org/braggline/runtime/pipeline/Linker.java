package org.braggline.runtime.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Site;
import org.braggline.api.io.Spelling;
import org.braggline.api.step.ReadStep;
import org.braggline.api.step.Step;
import org.braggline.api.step.StepInfo;
import org.braggline.api.step.WriteStep;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Provided;
import org.braggline.runtime.yaml.Binder;
import org.braggline.runtime.yaml.Yaml;

/** Binds a pipeline file to the installed steps, and checks its names, parameters and types. */
public final class Linker {
  private final Map<String, PipelineFile.Declared> declared =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Stage> linked = new LinkedHashMap<>();
  private final List<String> path = new ArrayList<>();
  private final SortedMap<String, Provided<Step>> services;

  private Linker(PipelineFile file, Catalog catalog) {
    file.steps().forEach(step -> declared.put(step.name(), step));
    services = catalog.steps();
  }

  /**
   * The pipeline, as yet without a site.
   *
   * @throws InputException at the first mistake, with its line
   */
  public static Pipeline link(PipelineFile file, Catalog catalog) {
    Linker linker = new Linker(file, catalog);
    // Writers come last, as one without 'from' takes whatever the others yield.
    Map<Boolean, List<PipelineFile.Declared>> writes =
        file.steps().stream()
            .collect(
                Collectors.partitioningBy(
                    step -> linker.service(step).service() instanceof WriteStep));
    writes.getOrDefault(false, List.of()).forEach(linker::link);
    writes.getOrDefault(true, List.of()).forEach(linker::link);
    List<Stage> stages = List.copyOf(linker.linked.values());
    linker.require(ReadStep.class, "reads", file);
    linker.require(WriteStep.class, "writes", file);
    return new Pipeline(file.name(), stages, Site.NONE);
  }

  private void require(Class<?> shape, String verb, PipelineFile file) {
    if (linked.values().stream().noneMatch(stage -> shape.isInstance(stage.step()))) {
      throw file.source()
          .error(
              "no step "
                  + verb
                  + " files; add one that uses "
                  + services.entrySet().stream()
                      .filter(service -> shape.isInstance(service.getValue().service()))
                      .map(Map.Entry::getKey)
                      .collect(Collectors.joining(" or ")));
    }
  }

  private Stage link(PipelineFile.Declared step) {
    Stage done = linked.get(step.name());
    if (done != null) {
      return done;
    }
    if (path.contains(step.name())) {
      throw step.source()
          .error(
              "these steps feed each other in a circle: "
                  + String.join(", ", path.subList(path.indexOf(step.name()), path.size())));
    }
    path.add(step.name());
    Provided<Step> provided = service(step);
    StepInfo info = provided.service().info();
    Arguments arguments = Binder.bind(step.with(), info.parameters(), info.name() + " parameter");
    Stage stage =
        new Stage(
            step.name(),
            info.name(),
            provided.service(),
            provided.bundle(),
            sources(step, provided.service()),
            arguments);
    if (stage.step() instanceof WriteStep
        && linked.values().stream().anyMatch(other -> other.use().equals(stage.use()))) {
      throw step.source()
          .error(
              "a second "
                  + stage.use()
                  + " step would overwrite the files of the first; list all their sources in one"
                  + " 'from'");
    }
    path.remove(step.name());
    linked.put(step.name(), stage);
    return stage;
  }

  private Provided<Step> service(PipelineFile.Declared step) {
    Provided<Step> provided = services.get(step.use().text());
    if (provided == null) {
      throw step.use()
          .source()
          .error(Spelling.unknown("service", step.use().text(), services.keySet()));
    }
    return provided;
  }

  private List<String> sources(PipelineFile.Declared step, Step service) {
    Optional<Class<?>> taken = Stage.takes(service);
    if (taken.isEmpty()) {
      if (!step.from().isEmpty()) {
        throw step.source().error("'" + step.name() + "' reads files, so it takes no 'from'");
      }
      return List.of();
    }
    String takes = "'" + step.name() + "' takes " + taken.get().getSimpleName();
    if (step.from().isEmpty()) {
      List<String> replaced =
          linked.values().stream()
              .filter(stage -> stage.step().replacesInput())
              .flatMap(stage -> stage.from().stream())
              .toList();
      List<String> fitting =
          fitting(service).stream().filter(name -> !replaced.contains(name)).toList();
      if (service instanceof WriteStep && !fitting.isEmpty()) {
        return fitting;
      }
      throw step.source()
          .error(
              takes
                  + (service instanceof WriteStep ? "" : " and needs a 'from'")
                  + advice(service));
    }
    Set<String> sources = new LinkedHashSet<>();
    for (Yaml.Scalar from : step.from()) {
      PipelineFile.Declared named = declared.get(from.text());
      if (named == null) {
        throw from.source().error(Spelling.unknown("step", from.text(), declared.keySet()));
      }
      Stage source = link(named);
      if (!source.fits(service)) {
        throw from.source()
            .error(
                takes
                    + ", but '"
                    + source.name()
                    + "' yields "
                    + Stage.yields(source.step()).map(Class::getSimpleName).orElse("nothing")
                    + advice(service));
      }
      sources.add(source.name());
    }
    return List.copyOf(sources);
  }

  private List<String> fitting(Step service) {
    return linked.values().stream().filter(stage -> stage.fits(service)).map(Stage::name).toList();
  }

  private String advice(Step service) {
    List<String> fitting = fitting(service);
    return fitting.isEmpty()
        ? "; no step before it yields that"
        : "; try from: " + String.join(" or ", fitting);
  }
}
