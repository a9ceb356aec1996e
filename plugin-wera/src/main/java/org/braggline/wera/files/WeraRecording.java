package org.braggline.wera.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.braggline.api.config.Site;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.osgi.service.component.annotations.Component;

/** SORT, USORT and RAW files: the samples of each of WERA's antennas. */
@Component
public final class WeraRecording implements FileKind {
  private static final Pattern ID_IN_NAME = Pattern.compile("[\\d-]{11,}_([A-Za-z0-9]+)\\b.*");

  @Override
  public String name() {
    return "WERA recording (SORT, USORT or RAW)";
  }

  @Override
  public boolean recognises(FileHead head) {
    return HeaderParser.layoutOf(head.bytes()).isPresent();
  }

  @Override
  public boolean resembles(FileHead head) {
    return head.hasExtension("sort") || head.hasExtension("usort");
  }

  @Override
  public boolean isWhole(Path file) throws IOException {
    // Only a RAW file is read although it is short.
    return HeaderParser.read(file).chirps() == HeaderText.read(file, 0).chirps();
  }

  @Override
  public Optional<String> pipeline() {
    return Optional.of("wera");
  }

  @Override
  public List<Fact> describe(Path file) throws IOException {
    WeraHeader header = HeaderParser.read(file);
    double lastRangeKm = header.firstRangeKm() + (header.ranges() - 1) * header.rangeStepKm();
    return List.of(
        new Fact("layout", header.layout().name()),
        new Fact(
            "station",
            stationId(file, header.siteName(), Site.NONE) + " (" + header.siteName() + ")"),
        new Fact("start", header.start().toString()),
        new Fact("frequency", NumberText.show(header.radarHz() / 1e6, 4) + " MHz"),
        new Fact(
            "position",
            NumberText.show(header.position().latDeg(), 5)
                + ", "
                + NumberText.show(header.position().lonDeg(), 5)),
        new Fact("boresight", NumberText.show(header.boresightDeg(), 1) + " degrees"),
        new Fact("antennas", Integer.toString(header.antennas())),
        new Fact("chirps", header.chirps() + " of " + NumberText.show(header.chirpS(), 6) + " s"),
        new Fact(
            "ranges",
            header.ranges()
                + ", every "
                + NumberText.show(header.rangeStepKm(), 4)
                + " km from "
                + NumberText.show(header.firstRangeKm(), 3)
                + " to "
                + NumberText.show(lastRangeKm, 3)
                + " km"));
  }

  /** The id in the file's name, unless the site file knows only the name in the header. */
  static String stationId(Path file, String siteName, Site site) {
    Matcher name = ID_IN_NAME.matcher(String.valueOf(file.getFileName()));
    if (name.matches() && (site.find(name.group(1)).isPresent() || site.find(siteName).isEmpty())) {
      return name.group(1);
    }
    if (siteName.isEmpty()) {
      throw new InputException(
          file,
          "neither the header nor the file's name gives a station; name it like"
              + " 20141040000_abc.SORT");
    }
    return siteName;
  }
}
