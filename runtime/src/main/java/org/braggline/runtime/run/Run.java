package org.braggline.runtime.run;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.braggline.api.run.RunRecord;
import org.braggline.runtime.input.InputFile;
import org.braggline.runtime.input.Inputs;
import org.braggline.runtime.input.Kinds;
import org.braggline.runtime.input.KnownFiles;
import org.braggline.runtime.input.Listing;
import org.braggline.runtime.input.SiteDescription;
import org.braggline.runtime.input.SiteFiles;
import org.braggline.runtime.journal.Journal;
import org.braggline.runtime.ledger.KnownStations;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.output.Destination;
import org.braggline.runtime.pipeline.Linker;
import org.braggline.runtime.pipeline.Pipeline;
import org.braggline.runtime.plan.Graph;
import org.braggline.runtime.plan.Plan;
import org.braggline.runtime.plan.Scans;
import org.braggline.runtime.schedule.BatchEngine;
import org.braggline.runtime.schedule.SettledDays;

/**
 * One run from start to end: finds the inputs, checks all settings, works, and leaves its record.
 */
public final class Run {
  private final Request request;
  private final Catalog catalog;
  private final Journal journal;
  private final Recorder recorder;
  private final Picks picks;

  private record Work(
      List<InputFile> files, Scans scans, SettledDays days, Plan plan, Graph graph) {}

  public Run(Request request, Catalog catalog, Journal journal) {
    this.request = request;
    this.catalog = catalog;
    this.journal = journal;
    picks = new Picks(request, catalog);
    recorder = new Recorder(request, journal, Instant.now());
  }

  /**
   * Does the run.
   *
   * @return its record, or nothing if no input could be used
   * @throws InputException if an argument, the site or the pipeline is wrong; nothing is written
   *     then
   */
  public Optional<RunRecord> execute(BatchEngine.Listener listener) throws IOException {
    Optional<Work> planned = plan().filter(some -> some.plan().size() > 0);
    if (planned.isEmpty()) {
      recorder.writeWithoutResults(catalog);
      return Optional.empty();
    }
    try (Destination destination =
        Destination.open(request.out(), request.period(), false, journal::warn)) {
      picks.remember(destination.output());
      Work work = planned.get();
      // A bundle that fails may have told the kinds of files wrongly.
      if (journal.failures().isEmpty()) {
        work.scans().store(work.files(), destination.output());
      }
      new BatchEngine(
              work.plan(),
              work.graph(),
              work.days(),
              destination,
              journal,
              request.guard(),
              request.redo(),
              listener)
          .run();
      work.days().store(journal, destination.output());
      if (!journal.hasResults()) {
        recorder.writeWithoutResults(catalog);
        return Optional.empty();
      }
      recorder.write(catalog, Optional.empty(), destination);
    }
    return Optional.of(recorder.record(catalog, Optional.empty()));
  }

  private Optional<Work> plan() throws IOException {
    // A mistake in a named pipeline is told before the inputs are searched.
    Optional<Pipeline> unused = request.pipeline().flatMap(name -> link(SiteDescription.NONE));
    Optional<SiteDescription> given =
        request.site().map(file -> SiteFiles.read(List.of(file), catalog));
    Listing listing = Listing.of(request.inputs(), Optional.of(request.out()));
    KnownFiles known =
        listing.size() < KnownFiles.FEWEST || request.redo()
            ? KnownFiles.anew(catalog)
            : KnownFiles.in(request.out(), catalog);
    Inputs inputs = listing.examined(new Kinds(catalog, request.guard(), journal::fail), known);
    picks.notice(inputs.files(), catalog);

    List<String> stored = KnownStations.in(request.out());
    SiteDescription site =
        (given.isPresent() ? given.get() : SiteFiles.read(inputs.siteFiles(), catalog))
            .spelledAs(stored, journal::warn);
    Optional<Pipeline> checked = link(site).map(pipeline -> pipeline.at(site, request.guard()));
    Unread.note(inputs.files(), checked, request, journal);
    return checked.map(
        pipeline -> {
          journal.settle(pipeline.settings());
          Plan plan = new Plan(pipeline, request.period(), journal, request.guard(), stored);
          Graph graph = new Graph(pipeline);
          Scans scans =
              new Scans(Twins.once(inputs.files(), journal), known, graph, request.guard());
          SettledDays days =
              new SettledDays(
                  request.out(), graph, request.period(), scans.files(), request.redo());
          days.enterIn(journal);
          plan.add(days.needed(), scans);
          return new Work(inputs.files(), scans, days, plan, graph);
        });
  }

  private Optional<Pipeline> link(SiteDescription site) {
    return picks
        .file(catalog, false)
        .map(file -> Linker.link(request.withFormats(file, site, catalog), catalog));
  }
}
