package org.braggline.formats.spectra;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.NumberText;
import org.osgi.service.component.annotations.Component;

/** The Doppler spectrum table: a CSV with a row for each bin, from any radar. */
@Component
public final class SpectrumTable implements FileKind {
  @Override
  public String name() {
    return "Doppler spectrum table";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.leadingText().lines().anyMatch(line -> TableHeader.of(line).isPresent());
  }

  /** Other tables are common beside the inputs, so only one that is no table at all is reported. */
  @Override
  public boolean resembles(FileHead head) {
    return head.hasExtension("csv") && (head.text().isBlank() || !head.isText());
  }

  @Override
  public Optional<String> pipeline() {
    return Optional.of("spectra");
  }

  @Override
  public List<Fact> describe(Path file) throws IOException {
    List<Spectra> table = TableParser.read(file);
    List<Instant> times = table.stream().map(Spectra::time).distinct().sorted().toList();
    List<Spectrum> spectra = table.stream().flatMap(field -> field.cells().stream()).toList();
    return List.of(
        new Fact("spectra", Integer.toString(spectra.size())),
        new Fact("stations", distinct(table.stream().map(Spectra::station))),
        new Fact(
            "times",
            times.size() == 1
                ? times.get(0).toString()
                : times.size() + ", from " + times.get(0) + " to " + times.get(times.size() - 1)),
        new Fact(
            "frequency",
            distinct(
                    table.stream()
                        .map(field -> NumberText.show(field.observation().radarHz() / 1e6, 4)))
                + " MHz"),
        new Fact(
            "bins",
            distinct(
                spectra.stream()
                    .map(
                        spectrum ->
                            spectrum.axis().bins()
                                + " of "
                                + NumberText.show(spectrum.axis().stepHz(), 5)
                                + " Hz"))));
  }

  private static String distinct(Stream<String> values) {
    return values.distinct().sorted().collect(Collectors.joining(", "));
  }
}
