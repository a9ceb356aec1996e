package org.braggline.runtime.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.config.Site;
import org.braggline.api.io.FileKind;
import org.braggline.api.run.RunRecord;
import org.braggline.api.run.RunWriter;
import org.braggline.api.step.ReadStep;
import org.braggline.runtime.engine.Destination;
import org.braggline.runtime.engine.EarlierResults;
import org.braggline.runtime.engine.Engine;
import org.braggline.runtime.engine.Journal;
import org.braggline.runtime.engine.OutputFolder;
import org.braggline.runtime.engine.Plan;
import org.braggline.runtime.input.InputFile;
import org.braggline.runtime.input.Inputs;
import org.braggline.runtime.input.SiteFiles;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Installation;
import org.braggline.runtime.osgi.Provided;
import org.braggline.runtime.pipeline.Linker;
import org.braggline.runtime.pipeline.Pipeline;
import org.braggline.runtime.pipeline.PipelineFile;

/**
 * One run from start to end: finds the inputs, checks all settings, works, and leaves its record.
 */
public final class Run {
  private final Request request;
  private final Catalog catalog;
  private final Journal journal;
  private final Instant started = Instant.now();

  public Run(Request request, Catalog catalog, Journal journal) {
    this.request = request;
    this.catalog = catalog;
    this.journal = journal;
  }

  /**
   * Does the run.
   *
   * @return its record, or nothing if no input could be used
   * @throws InputException if an argument, the site or the pipeline is wrong; nothing is written
   *     then
   */
  public Optional<RunRecord> execute(Engine.Listener listener) throws IOException {
    Optional<Pipeline> named = request.pipeline().map(this::link);
    Optional<Site> given = request.site().map(file -> SiteFiles.read(List.of(file), catalog));
    Inputs inputs = Inputs.list(request.inputs(), Optional.of(request.out()), catalog.kinds());
    Optional<Pipeline> chosen = named.or(() -> inputs.pipeline().map(this::link));
    Site site = given.isPresent() ? given.get() : SiteFiles.read(inputs.siteFiles(), catalog);
    Optional<Pipeline> checked = chosen.map(pipeline -> pipeline.at(site));
    noteUnread(inputs, checked, site);
    if (checked.isEmpty()) {
      return Optional.empty();
    }
    Pipeline pipeline = checked.get();
    Plan plan = new Plan(pipeline, inputs.files(), request.period(), journal);
    if (plan.size() == 0) {
      return Optional.empty();
    }
    OutputFolder output = OutputFolder.at(request.out());
    new Engine(
            () -> pipeline,
            new Destination(output, EarlierResults.in(request.out())),
            journal,
            request.threads())
        .run(plan, listener);
    if (journal.rows().isEmpty() && journal.files(RunRecord.Fate.USED) == 0) {
      return Optional.empty();
    }
    for (Provided<RunWriter> writer : catalog.all(RunWriter.class)) {
      try {
        writer.service().write(record(pipeline), request.out(), output);
      } catch (RuntimeException | LinkageError e) {
        journal.fail(writer.bundle().toString(), "the run's record", e);
      }
    }
    return Optional.of(record(pipeline));
  }

  private Pipeline link(String name) {
    PipelineFile file = PipelineFile.load(name, catalog);
    for (String setting : request.settings()) {
      file = file.with(setting);
    }
    return Linker.link(file, catalog);
  }

  /** Gives a fate to every file that none of the pipeline's steps reads. */
  private void noteUnread(Inputs inputs, Optional<Pipeline> pipeline, Site site) {
    List<FileKind> read =
        pipeline.stream()
            .flatMap(checked -> checked.stages().stream())
            .flatMap(
                stage ->
                    stage.step() instanceof ReadStep<?> reader
                        ? Stream.of(reader.kind())
                        : Stream.empty())
            .toList();
    Set<Path> settings =
        Stream.concat(SiteFiles.namedIn(site), request.site().stream())
            .map(Inputs::identity)
            .collect(Collectors.toSet());
    for (InputFile file : inputs.files()) {
      Path path = file.path();
      if (read.stream().anyMatch(file::is)) {
        continue;
      }
      if (SiteFiles.isSiteFile(path) || settings.contains(Inputs.identity(path))) {
        journal.passOver(path, "a site file, or named in one");
      } else if (file.pipeline().isPresent()) {
        journal.skip(
            path,
            path
                + ": is a "
                + file.kinds().get(0).name()
                + ", which this pipeline does not read; use --pipeline "
                + file.pipeline().get());
      } else if (file.problem().isPresent() || path.equals(file.root())) {
        journal.skip(
            path,
            path
                + ": "
                + file.problem()
                    .orElseGet(
                        () -> "is a " + file.kinds().get(0).name() + ", which no pipeline reads"));
      } else {
        journal.passOver(path, "not of a kind that this pipeline reads");
      }
    }
  }

  private RunRecord record(Pipeline pipeline) {
    List<RunRecord.StepUse> steps =
        pipeline.stages().stream()
            .map(
                stage ->
                    new RunRecord.StepUse(
                        stage.name(),
                        stage.use(),
                        stage.from(),
                        stage.arguments().withDefaults(stage.step().info().parameters())))
            .toList();
    return new RunRecord(
        Installation.version(),
        started.truncatedTo(ChronoUnit.MILLIS),
        Instant.now().truncatedTo(ChronoUnit.MILLIS),
        request.from(),
        request.to(),
        pipeline.name(),
        steps,
        pipeline.site(),
        journal.bundles(catalog.bundles()),
        journal.inputs(),
        journal.rows(),
        journal.warnings(),
        journal.failures());
  }
}
