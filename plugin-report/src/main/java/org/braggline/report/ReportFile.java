package org.braggline.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.braggline.api.io.Output;
import org.braggline.api.run.RunRecord;
import org.braggline.api.run.RunWriter;
import org.braggline.api.table.Archive;
import org.osgi.service.component.annotations.Component;

/** Writes {@code report.html} after every run. */
@Component
public final class ReportFile implements RunWriter {
  static final String NAME = "report.html";

  /** A watch's page has the last days with results, so that writing it stays quick. */
  private static final int DAYS_OF_A_WATCH = 2;

  /** What a watch had done at the last call, and at the last that wrote its page. */
  private final Map<Path, List<Object>> seen = new ConcurrentHashMap<>();

  private final Map<Path, List<Object>> shown = new ConcurrentHashMap<>();

  /** The page of a run that gave nothing says why, unless it would hide earlier results. */
  @Override
  public void writeWithoutResults(RunRecord run, Path folder, Output output) throws IOException {
    if (Catalogue.of(folder, LocalDate.MIN).series().isEmpty()) {
      write(folder, output, Status.of(run), LocalDate.MIN, List.of());
    }
  }

  @Override
  public void write(RunRecord run, Path folder, Output output) throws IOException {
    Coastline.copy(run.site(), folder, output);
    Optional<RunRecord.Watch> watch = run.watch();
    if (watch.isEmpty()) {
      write(folder, output, Status.of(folder), LocalDate.MIN, List.of());
      return;
    }
    // It waits for a quiet moment, so as not to hold up results.
    List<Object> done = List.of(run.started(), run.rows(), watch.get().changes().size());
    boolean quiet = done.equals(seen.put(folder, done));
    if (!watch.get().running()
        || !Files.exists(folder.resolve(NAME))
        || (quiet && !done.equals(shown.get(folder)))) {
      LocalDate from =
          watch.get().latest().values().stream()
              .max(Comparator.naturalOrder())
              .map(time -> LocalDate.ofInstant(time, ZoneOffset.UTC).minusDays(DAYS_OF_A_WATCH))
              .orElse(LocalDate.MIN);
      List<LocalDate> days = new Archive(folder).days("radials");
      write(
          folder,
          output,
          Status.of(folder),
          from,
          days.isEmpty() || !days.get(0).isBefore(from)
              ? List.of()
              : List.of(
                  "Results before "
                      + from
                      + " are left out. 'braggline report' and 'braggline serve' show all."));
      shown.put(folder, done);
    }
  }

  static void write(
      Path folder, Output output, Map<String, Object> status, LocalDate from, List<String> notes)
      throws IOException {
    Packing packing = new Packing(folder, Catalogue.of(folder, from));
    output.write(
        NAME,
        page ->
            Page.write(
                page,
                out -> {
                  Page.text(
                      "<script type=\"application/json\" id=\"index\">"
                          + Json.text(packing.index(status, notes))
                          + "</script>\n",
                      out);
                  // A path has only the characters that Catalogue lets through.
                  for (Map.Entry<String, byte[]> file : packing.files().entrySet()) {
                    Page.text(
                        "<script type=\"application/gzip\" id=\"" + file.getKey() + "\">", out);
                    out.write(Base64.getEncoder().encode(file.getValue()));
                    Page.text("</script>\n", out);
                  }
                }));
  }
}
