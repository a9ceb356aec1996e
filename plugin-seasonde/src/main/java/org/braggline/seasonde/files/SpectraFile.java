package org.braggline.seasonde.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.NumberText;
import org.osgi.service.component.annotations.Component;

/** The manufacturer's cross-spectra files, CSS and CSQ. */
@Component
public final class SpectraFile implements FileKind {
  @Override
  public String name() {
    return "SeaSonde cross-spectra file";
  }

  @Override
  public boolean recognises(FileHead head) {
    return SpectraHeader.starts(head.bytes());
  }

  @Override
  public boolean resembles(FileHead head) {
    return Stream.of("cs", "cs4", "csq").anyMatch(head::hasExtension);
  }

  @Override
  public Optional<String> pipeline() {
    return Optional.of("seasonde");
  }

  @Override
  public List<Fact> describe(Path file) throws IOException {
    SpectraHeader header = SpectraHeader.read(file);
    return List.of(
        new Fact(
            "format",
            "version "
                + header.version()
                + (header.hasQuality() ? ", with" : ", without")
                + " the quality array"),
        new Fact("station", header.station()),
        new Fact(
            "time", header.time(0) + ", averaged over " + header.span().toMinutes() + " minutes"),
        new Fact("frequency", NumberText.show(header.centreHz() / 1e6, 4) + " MHz"),
        new Fact(
            "position",
            header
                .position()
                .map(
                    place ->
                        NumberText.show(place.latDeg(), 5)
                            + ", "
                            + NumberText.show(place.lonDeg(), 5))
                .orElse("not stored")),
        new Fact(
            "Doppler bins",
            header.bins() + " of " + NumberText.show(header.sweepHz() / header.bins(), 6) + " Hz"),
        new Fact(
            "ranges",
            header.ranges()
                + " from cell "
                + header.firstCell()
                + ", every "
                + NumberText.show(header.rangeStepKm(), 4)
                + " km"),
        new Fact("first-order limits", header.limits().isPresent() ? "stored" : "not stored"));
  }
}
