package org.braggline.wera.files;

import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Site;
import org.braggline.api.config.Station;
import org.braggline.api.data.AntennaArray;
import org.braggline.api.data.AntennaSeries;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.InputBytes;
import org.braggline.api.io.InputException;
import org.braggline.api.step.Part;
import org.braggline.api.step.ReadContext;
import org.braggline.api.step.ReadStep;
import org.braggline.api.step.SiteHint;
import org.braggline.api.step.StepInfo;
import org.osgi.service.component.annotations.Component;

/** Reads SORT, USORT and RAW files into calibrated series, one for each acquisition. */
@Component
public final class WeraReader implements ReadStep<AntennaSeries> {
  static final Parameter<Integer> CHIRPS =
      Parameter.integer(
              "acquisition_chirps",
              "chirps",
              64,
              32_768,
              "The length into which a series of USORT files is cut")
          .orElse(2048);
  static final Parameter<Double> ANTENNA_TOLERANCE =
      Parameter.number(
              "antenna_tolerance_db",
              "dB",
              3,
              200,
              "An antenna this far from the median antenna's power is left out")
          .orElse(20.0);

  @Override
  public StepInfo info() {
    return StepInfo.of(
            "wera.read",
            "Reads WERA SORT, USORT and RAW files, calibrates them and leaves out broken antennas",
            CHIRPS,
            ANTENNA_TOLERANCE)
        .withStationKeys(
            ArrayGeometry.ANTENNAS,
            ArrayGeometry.SPACING,
            ArrayGeometry.REVERSED,
            Calibration.FILE);
  }

  @Override
  public FileKind kind() {
    return new WeraRecording();
  }

  @Override
  public Class<AntennaSeries> output() {
    return AntennaSeries.class;
  }

  @Override
  public void check(Arguments arguments, Site site) {
    for (Station station : site.stations()) {
      ArrayGeometry.check(station);
      station.settings().find(Calibration.FILE).ifPresent(Calibration::read);
    }
  }

  @Override
  public List<Part> scan(Path file, ReadContext context) throws IOException {
    WeraHeader header = HeaderParser.read(file);
    return List.of(
        new Part(
            file,
            WeraRecording.stationId(file, header.siteName(), context.site()),
            header.start().truncatedTo(ChronoUnit.SECONDS),
            header.layout() != Layout.USORT));
  }

  @Override
  public List<List<Part>> group(List<Part> parts, ReadContext context) {
    return Acquisitions.of(parts, context.arguments().get(CHIRPS), context);
  }

  @Override
  public List<SiteHint> hints(Part part, List<Path> nearby) throws IOException {
    WeraHeader header = HeaderParser.read(part.file());
    List<SiteHint> hints = new ArrayList<>();
    hints.add(
        SiteHint.pick(
                nearby.stream().filter(file -> ArrayGeometry.fits(file, header)).toList(),
                ".*",
                part.station())
            .map(file -> SiteHint.found(ArrayGeometry.ANTENNAS, file))
            .orElseGet(
                () ->
                    SiteHint.needed(
                        ArrayGeometry.SPACING,
                        "the spacing of a straight array in metres, or else an antpos file as"
                            + " 'antennas'; no header has it")));
    if (header.layout() != Layout.SORT) {
      // Nothing in such a file says whose it is, so only one beside the recording counts.
      SiteHint.pick(
              nearby.stream()
                  .filter(
                      file ->
                          file.equals(
                              part.file()
                                  .toAbsolutePath()
                                  .normalize()
                                  .resolveSibling(file.getFileName())))
                  .toList(),
              "calibration(_" + Pattern.quote(part.station()) + ")?\\.wera",
              part.station())
          .ifPresent(file -> hints.add(SiteHint.found(Calibration.FILE, file)));
    }
    return hints;
  }

  @Override
  public boolean isComplete(List<Part> parts, ReadContext context) throws IOException {
    WeraHeader first = HeaderParser.read(parts.get(0).file());
    return first.layout() != Layout.USORT
        || first.chirps() * parts.size() >= context.arguments().get(CHIRPS);
  }

  @Override
  public Optional<AntennaSeries> read(List<Part> parts, ReadContext context) throws IOException {
    Part first = parts.get(0);
    Station station = context.site().station(first.station());
    List<WeraHeader> headers = new ArrayList<>();
    for (Part part : parts) {
      headers.add(HeaderParser.read(part.file()));
    }
    WeraHeader header = headers.get(0);
    if (!header.receiverOffset().matches("[+-]?0*")) {
      context.warn(
          "station "
              + station.id()
              + " records with RXOFFSET "
              + InputException.quote(header.receiverOffset())
              + ", which is not corrected for: check its ranges and velocities");
    }
    InputBytes.limit(
        first.file(),
        headers.stream().mapToLong(WeraHeader::sampleBytes).sum(),
        HeaderParser.MOST_MEGABYTES);
    AntennaArray array = ArrayGeometry.of(station, first.file(), header, context);
    SeriesBuilder series =
        new SeriesBuilder(
            station,
            header,
            headers.stream().mapToInt(WeraHeader::chirps).sum(),
            context.arguments().get(ANTENNA_TOLERANCE),
            context);
    int firstChirp = 0;
    for (int n = 0; n < parts.size(); n++) {
      Path file = parts.get(n).file();
      try {
        series.add(file, headers.get(n), firstChirp);
      } catch (InputException e) {
        context.skip(file, e);
      } catch (IOException e) {
        context.skip(file, InputException.unreadable(file, e));
      }
      firstChirp += headers.get(n).chirps();
    }
    return series.build(first, header, array);
  }
}
