package org.braggline.runtime.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.Output;
import org.braggline.api.step.ReadStep;
import org.braggline.runtime.input.InputFile;
import org.braggline.runtime.input.KnownFiles;
import org.braggline.runtime.input.KnownFiles.Found;
import org.braggline.runtime.journal.Notes;
import org.braggline.runtime.ledger.Fingerprint;
import org.braggline.runtime.osgi.Guard;
import org.braggline.runtime.pipeline.Stage;

/** The parts in a run's files. Only those files are scanned that an earlier run does not know. */
public final class Scans {
  /** The memo is written anew once it lacks one file in so many. */
  private static final int FILES_PER_NEW_ONE = 1000;

  private final KnownFiles known;
  private final long readers;

  /** What has been scanned in this run, by file and then by stage. */
  private final Map<Path, Map<String, GuardedReader.Scanned>> fresh = new HashMap<>();

  private final List<Held> files = new ArrayList<>();

  /**
   * A file with its parts.
   *
   * @param plain whether its readers had nothing to say of it
   */
  public record Held(InputFile file, List<Found> parts, boolean plain) {}

  public Scans(List<InputFile> inputs, KnownFiles known, Graph graph, Guard guard) {
    this.known = known;
    List<Stage> stages =
        graph.pipeline().stages().stream()
            .filter(stage -> stage.step() instanceof ReadStep)
            .toList();
    readers =
        Fingerprint.of(stages.stream().map(stage -> graph.recipes().of(stage.name())).toList());
    List<List<Found>> stored = inputs.stream().map(file -> known.partsOf(file, readers)).toList();
    List<InputFile> unknown =
        IntStream.range(0, inputs.size())
            .filter(n -> stored.get(n).isEmpty())
            .mapToObj(inputs::get)
            .toList();
    for (Stage stage : stages) {
      FileKind kind = ((ReadStep<?>) stage.step()).kind();
      new GuardedReader(stage, graph.pipeline(), guard)
          .scan(unknown.stream().filter(file -> file.is(kind)).toList(), file -> false)
          .forEach(
              scanned ->
                  fresh
                      .computeIfAbsent(scanned.file().path(), file -> new LinkedHashMap<>(2))
                      .put(stage.name(), scanned));
    }
    for (int n = 0; n < inputs.size(); n++) {
      InputFile file = inputs.get(n);
      if (!stored.get(n).isEmpty()) {
        files.add(new Held(file, stored.get(n), true));
      } else if (fresh.containsKey(file.path())) {
        files.add(scanned(file));
      }
    }
  }

  /** Those that some reader takes, in their order. */
  public List<Held> files() {
    return files;
  }

  /**
   * Has the output folder keep all this, unless so few files are new that scanning them again is
   * quicker.
   */
  public void store(List<InputFile> inputs, Output output) throws IOException {
    long opened =
        fresh.size()
            + inputs.stream().filter(file -> file.kinds().isEmpty() && known.lacks(file)).count();
    if (inputs.size() >= KnownFiles.FEWEST && opened * FILES_PER_NEW_ONE >= inputs.size()) {
      known.store(inputs, this::worthKeeping, readers, output);
    }
  }

  /** What a stage's reader finds in some of the files. */
  List<GuardedReader.Scanned> of(Stage stage, List<InputFile> some) {
    List<GuardedReader.Scanned> all = new ArrayList<>();
    for (InputFile file : some) {
      GuardedReader.Scanned scanned = fresh.getOrDefault(file.path(), Map.of()).get(stage.name());
      all.add(
          scanned != null
              ? scanned
              : new GuardedReader.Scanned(
                  file,
                  known.partsOf(file, readers).stream()
                      .filter(found -> found.stage().equals(stage.name()))
                      .map(Found::part)
                      .toList(),
                  new Notes(),
                  false));
    }
    return all;
  }

  /** What a reader has said of a file is not kept, so such a file is scanned again. */
  private List<Found> worthKeeping(InputFile file) {
    if (!fresh.containsKey(file.path())) {
      return known.partsOf(file, readers);
    }
    Held held = scanned(file);
    return held.plain() ? held.parts() : List.of();
  }

  private Held scanned(InputFile file) {
    Map<String, GuardedReader.Scanned> byStage = fresh.getOrDefault(file.path(), Map.of());
    List<Found> parts = new ArrayList<>(1);
    byStage.forEach(
        (stage, scanned) -> scanned.parts().forEach(part -> parts.add(new Found(stage, part))));
    return new Held(
        file, parts, byStage.values().stream().allMatch(scanned -> scanned.notes().isEmpty()));
  }
}
