package org.braggline.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.braggline.api.io.Output;
import org.braggline.api.run.RunRecord;
import org.braggline.api.run.RunWriter;
import org.braggline.api.table.Product;
import org.braggline.report.period.DailySums;
import org.braggline.report.status.AllResults;
import org.braggline.report.status.Health;
import org.braggline.report.status.Monitor;
import org.braggline.report.status.ShownRecord;
import org.braggline.results.Json;
import org.braggline.results.Layout;
import org.braggline.results.ResultFolder;
import org.osgi.service.component.annotations.Component;

/** Writes {@code report.html} after every run. */
@Component
public final class ReportFile implements RunWriter {
  /** A watch's page has the last days with results, so that writing it stays quick. */
  private static final int DAYS_OF_A_WATCH = 2;

  /** So many days are listed, to tell the last real ones from those of a wrong clock. */
  private static final int DAYS_LISTED = 8;

  /** What a watch had done at the last call, and at the last that wrote its page. */
  private List<Object> seen = List.of();

  private List<Object> shown = List.of();

  /** Whether the last page of a watch had no results. */
  private boolean shownEmpty;

  /** The page of a run that gave nothing says why, unless it would hide earlier results. */
  @Override
  public void writeWithoutResults(RunRecord run, Path folder, Output output) throws IOException {
    ResultFolder results = new ResultFolder(folder);
    Catalogue all = Catalogue.of(AllResults.in(results));
    if (all.series().isEmpty()) {
      write(
          results,
          output,
          ShownRecord.of(run, List.of(RunRecord.Fate.values()), results),
          all,
          AllResults.NONE,
          new ArrayList<>());
    }
  }

  @Override
  public synchronized void write(RunRecord run, Path folder, Output output) throws IOException {
    ResultFolder results = new ResultFolder(folder);
    Optional<RunRecord.Watch> watch = run.watch();
    if (watch.isEmpty()) {
      writeWhole(results, output, ShownRecord.of(run, List.of(RunRecord.Fate.SKIPPED), results));
      return;
    }
    // It waits for a quiet moment, so as not to hold up results, but shows the first ones at once.
    List<Object> done = List.of(folder, run.started(), run.rows(), watch.get().changes().size());
    boolean quiet = done.equals(seen);
    seen = done;
    if (!watch.get().running()) {
      DailySums.stored(results, output).removeOrphans();
    }
    if (!watch.get().running()
        || !Files.exists(folder.resolve(Layout.REPORT))
        || ((quiet || shownEmpty) && !done.equals(shown))) {
      shownEmpty = !writeLastDays(results, output, run.finished());
      shown = done;
    }
  }

  /**
   * Writes the page of all that a folder holds.
   *
   * @return what the page says is wrong with the folder
   */
  static List<String> writeWhole(ResultFolder folder, Output output) throws IOException {
    return writeWhole(folder, output, ShownRecord.in(folder));
  }

  private static List<String> writeWhole(ResultFolder folder, Output output, ShownRecord record)
      throws IOException {
    List<String> notes = new ArrayList<>();
    AllResults listing = AllResults.in(folder);
    Catalogue all = Catalogue.of(listing);
    all.removeStrays(Instant.now(), notes::add);
    DailySums.stored(folder, output).removeOrphans();
    write(folder, output, record, all, listing, notes);
    return notes;
  }

  /** Writes the page of a watch, and tells whether it has any results. */
  private static boolean writeLastDays(ResultFolder folder, Output output, Instant now)
      throws IOException {
    List<String> notes = new ArrayList<>();
    Catalogue last = Catalogue.ofLastDays(folder, DAYS_LISTED, now);
    last.removeStrays(now, notes::add);
    if (!last.series().isEmpty()) {
      LocalDate from =
          LocalDate.ofInstant(Collections.max(last.times()), ZoneOffset.UTC)
              .minusDays(DAYS_OF_A_WATCH);
      if (last.removeBefore(from.atStartOfDay().toInstant(ZoneOffset.UTC))) {
        notes.add(
            "Results before "
                + from
                + " are left out. 'braggline report' and 'braggline serve' show all.");
      }
    }
    write(folder, output, ShownRecord.in(folder), last, AllResults.NONE, notes);
    return !last.series().isEmpty();
  }

  private static void write(
      ResultFolder folder,
      Output output,
      ShownRecord record,
      Catalogue files,
      AllResults listing,
      List<String> notes)
      throws IOException {
    List<Product> products = Index.productsIn(folder, notes::add);
    Packing packing = new Packing(folder, products, files, DailySums.stored(folder, output));
    Optional<Health> health =
        files.series().isEmpty()
            ? Optional.empty()
            : Optional.of(new Monitor(folder).health(record, listing, Instant.now()));
    output.write(
        Layout.REPORT,
        page ->
            Page.write(
                page,
                out -> {
                  Page.text(
                      "<script type=\"application/json\" id=\"index\">"
                          + Json.text(packing.index(record.run(), health, notes))
                          + "</script>\n",
                      out);
                  // A path has only the characters that ResultFile lets through.
                  for (Map.Entry<String, byte[]> file : packing.files().entrySet()) {
                    Page.text(
                        "<script type=\"application/gzip\" id=\"" + file.getKey() + "\">", out);
                    out.write(Base64.getEncoder().encode(file.getValue()));
                    Page.text("</script>\n", out);
                  }
                }));
  }
}
