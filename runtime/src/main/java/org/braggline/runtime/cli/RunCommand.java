package org.braggline.runtime.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.braggline.api.data.Field;
import org.braggline.api.io.InputException;
import org.braggline.api.run.RunRecord;
import org.braggline.runtime.engine.Engine;
import org.braggline.runtime.engine.Journal;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.run.Request;
import org.braggline.runtime.run.Run;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code braggline run}. */
@Command(
    name = "run",
    description = "Processes files and folders into an output folder.",
    sortOptions = false)
final class RunCommand extends FelixCommand {
  private static final int MOST_THREADS = 1024;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The output folder.")
  private Path out;

  @Option(
      names = "--pipeline",
      paramLabel = "NAME|FILE",
      description = "A built-in pipeline or a YAML file. By default the inputs pick one.")
  private @Nullable String pipeline;

  @Option(
      names = "--site",
      paramLabel = "FILE",
      description = "The site file. By default, site.yaml beside the inputs.")
  private @Nullable Path site;

  @Option(
      names = "--set",
      paramLabel = "STEP.PARAMETER=VALUE",
      description = "Changes a parameter of the pipeline.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Write results from this time on (UTC).")
  private @Nullable Instant from;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "Write results before this time (UTC).")
  private @Nullable Instant to;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Worker threads. By default, one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Files, or folders to search.")
  private List<Path> inputs;

  @Override
  int execute(Catalog catalog, Journal journal, Terminal terminal) throws IOException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads must be from 1 to " + MOST_THREADS);
    }
    if (from != null && to != null && !from.isBefore(to)) {
      throw new InputException("--from must be before --to");
    }
    Request request =
        new Request(
            inputs,
            out,
            Optional.ofNullable(pipeline),
            Optional.ofNullable(site),
            settings,
            Optional.ofNullable(from),
            Optional.ofNullable(to),
            threads);
    return process(request, catalog, journal, terminal, result -> {});
  }

  /** Does a run with a progress bar, prints its summary, and returns the exit status. */
  static int process(
      Request request, Catalog catalog, Journal journal, Terminal terminal, Consumer<Field> results)
      throws IOException {
    DoubleConsumer bar = terminal.progress("Processing");
    Optional<RunRecord> record =
        new Run(request, catalog, journal)
            .execute(
                new Engine.Listener() {
                  @Override
                  public void advanced(int done, int total) {
                    bar.accept((double) done / total);
                  }

                  @Override
                  public void wrote(Field result) {
                    results.accept(result);
                  }
                });
    long skipped = journal.files(RunRecord.Fate.SKIPPED);
    String fates =
        journal.files(RunRecord.Fate.USED)
            + " used, "
            + skipped
            + " skipped, "
            + journal.files(RunRecord.Fate.PASSED_OVER)
            + " passed over";
    if (record.isEmpty()) {
      boolean limited = (request.from().isPresent() || request.to().isPresent()) && skipped == 0;
      terminal.tell(
          "error: nothing usable among the inputs (files: "
              + fates
              + "); "
              + (limited
                  ? "no acquisition starts between --from and --to"
                  : "'braggline inspect FILE' tells what a file is"));
      return Exit.FAILED;
    }
    terminal.print(
        "Pipeline "
            + record.get().pipeline()
            + ". Files: "
            + fates
            + ". Results in "
            + request.out()
            + ":");
    terminal.table(
        "  ",
        record.get().rows().entrySet().stream()
            .filter(product -> product.getValue() > 0)
            .map(product -> List.of(product.getKey(), product.getValue() + " rows"))
            .toList());
    if (!record.get().failures().isEmpty()) {
      terminal.tell(
          "error: some results are missing because a bundle failed; run.json lists the failures");
      return Exit.FAILED;
    }
    return skipped > 0 ? Exit.SKIPPED : Exit.OK;
  }
}
