package org.braggline.runtime.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.braggline.api.config.Station;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.InputException;
import org.braggline.api.io.Spelling;
import org.braggline.api.step.GatherStep;
import org.braggline.api.step.Part;
import org.braggline.api.step.ReadStep;
import org.braggline.runtime.input.InputFile;
import org.braggline.runtime.pipeline.Pipeline;
import org.braggline.runtime.pipeline.Stage;

/**
 * The acquisitions of a run in time order. It follows from the files' contents alone, so the same
 * files give the same jobs in every run, whatever period is asked for.
 */
public final class Plan {
  private final Pipeline pipeline;
  private final Period period;
  private final Journal journal;
  private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Job.Read> jobs = new ArrayList<>();

  private record Scanned(List<Part> parts, Notes notes) {}

  /**
   * Scans the files with the pipeline's readers. Files that cannot be scanned go into the journal.
   */
  public Plan(Pipeline pipeline, List<InputFile> files, Period period, Journal journal) {
    this.pipeline = pipeline;
    this.period = period;
    this.journal = journal;
    pipeline.site().stations().forEach(station -> spellings.put(station.id(), station.id()));
    for (Stage stage : pipeline.stages()) {
      if (stage.step() instanceof ReadStep<?> reader) {
        FileKind kind = reader.kind();
        scan(
                stage,
                reader,
                files.stream().filter(file -> file.is(kind)).map(InputFile::path).toList())
            .values()
            .forEach(parts -> group(stage, reader, parts));
      }
    }
    jobs.sort(
        Comparator.comparing(Job::time).thenComparing(Job::station).thenComparing(Job::stage));
  }

  /** The number of acquisitions. */
  public int size() {
    return jobs.size();
  }

  List<Job.Read> jobs() {
    return jobs;
  }

  Period period() {
    return period;
  }

  private Map<String, List<Part>> scan(Stage stage, ReadStep<?> reader, List<Path> files) {
    Map<String, List<Part>> byStation = new TreeMap<>();
    for (Scanned scanned : files.parallelStream().map(file -> scan(stage, reader, file)).toList()) {
      scanned.notes().enterIn(journal);
      for (Part part : scanned.parts()) {
        String station = spellings.computeIfAbsent(part.station(), this::unlisted);
        byStation
            .computeIfAbsent(station, id -> new ArrayList<>())
            .add(new Part(part.file(), station, part.time()));
      }
    }
    return byStation;
  }

  private Scanned scan(Stage stage, ReadStep<?> reader, Path file) {
    Notes notes = new Notes();
    try {
      List<Part> parts = reader.scan(file, new Call(stage, pipeline.site(), notes));
      if (parts.isEmpty()) {
        notes.add(entries -> entries.passOver(file, "it holds no data"));
      }
      return new Scanned(parts, notes);
    } catch (InputException e) {
      notes.skip(file, e.getMessage());
    } catch (IOException e) {
      notes.skip(file, InputException.unreadable(file, e).getMessage());
    } catch (RuntimeException | LinkageError e) {
      notes.fail(stage, file.toString(), e);
      notes.skip(file, "its reader failed");
    }
    return new Scanned(List.of(), notes);
  }

  private String unlisted(String station) {
    Spelling.nearest(station, pipeline.site().stations().stream().map(Station::id).toList())
        .ifPresent(
            nearest ->
                journal.warn(
                    "station "
                        + InputException.quote(station)
                        + " is not in the site file, so it gets the defaults; the nearest id there"
                        + " is '"
                        + nearest
                        + "'"));
    return station;
  }

  private void group(Stage stage, ReadStep<?> reader, List<Part> parts) {
    parts.sort(Comparator.comparing(Part::time).thenComparing(Part::file));
    Notes notes = new Notes();
    Period needed = needed(stage);
    try {
      for (List<Part> acquisition : reader.group(parts, new Call(stage, pipeline.site(), notes))) {
        Job.Read job =
            new Job.Read(
                stage.name(),
                acquisition.get(0).station(),
                acquisition.get(0).time(),
                List.copyOf(acquisition));
        if (needed.contains(job.time())) {
          jobs.add(job);
        } else {
          job.files().forEach(file -> journal.passOver(file, "outside the period asked for"));
        }
      }
    } catch (RuntimeException | LinkageError e) {
      notes.fail(stage, "station " + parts.get(0).station(), e);
      parts.forEach(part -> notes.skip(part.file(), "its reader failed"));
    }
    notes.enterIn(journal);
    parts.forEach(part -> journal.passOver(part.file(), "another file holds the same"));
  }

  /** The period for which a stage must yield, so that the windows after it are whole. */
  private Period needed(Stage stage) {
    Period needed = period;
    for (Stage consumer : pipeline.consumers(stage)) {
      Period wanted = needed(consumer);
      if (consumer.step() instanceof GatherStep<?, ?> gather) {
        needed =
            OpenWindows.variants(gather, consumer, pipeline.site())
                .flatMap(windows -> wanted.inputsOf(windows).stream())
                .reduce(needed, Period::hull);
      } else {
        needed = needed.hull(wanted);
      }
    }
    return needed;
  }
}
