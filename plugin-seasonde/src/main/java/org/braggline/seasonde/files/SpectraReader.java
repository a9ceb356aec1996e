package org.braggline.seasonde.files;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Site;
import org.braggline.api.config.Station;
import org.braggline.api.data.CrossSpectra;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Instrument;
import org.braggline.api.data.Interval;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Position;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.InputBytes;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.step.Part;
import org.braggline.api.step.ReadContext;
import org.braggline.api.step.ReadStep;
import org.braggline.api.step.SiteHint;
import org.braggline.api.step.StepInfo;
import org.braggline.physics.Geodesy;
import org.braggline.physics.Radar;
import org.braggline.seasonde.site.Keys;
import org.braggline.seasonde.site.Settings;
import org.braggline.seasonde.site.SiteFinder;
import org.osgi.service.component.annotations.Component;

/**
 * Reads cross-spectra. Each file is an acquisition, which also takes the monopole of the files just
 * before it.
 */
@Component
public final class SpectraReader implements ReadStep<CrossSpectra> {
  public static final Parameter<String> CONSTANTS =
      Parameter.choice(
              "constants",
              List.of("manufacturer", "exact"),
              "The manufacturer's rounded constants and Doppler zero, which join its archives, or"
                  + " the exact ones")
          .orElse("manufacturer");
  static final Parameter<Integer> EARLIER =
      Parameter.integer(
              "earlier_files",
              "",
              0,
              10,
              "Files before each one that steady the detection of its first order")
          .orElse(2);

  // The drawbacks of a file add up. Output folders keep the sums, so no number may change. The
  // manufacturer's working copy, CSO, has the spectra of a CSS file without its first-order limits.
  private static final int NO_LIMITS = 1;
  private static final int WORKING_COPY = 2;
  private static final int UNAVERAGED = 4;

  private static final double ROUNDED_LIGHT_MPS = 3e8;
  private static final double ROUNDED_GRAVITY = 9.81;

  @Override
  public StepInfo info() {
    return StepInfo.of(
            "seasonde.read", "Reads SeaSonde cross-spectra of versions 4 to 6", CONSTANTS, EARLIER)
        .withStationKeys(Keys.HEADER, Keys.PATTERN, Keys.POSITION, Keys.RANGE_CELLS);
  }

  @Override
  public FileKind kind() {
    return new SpectraFile();
  }

  @Override
  public Class<CrossSpectra> output() {
    return CrossSpectra.class;
  }

  @Override
  public void check(Arguments arguments, Site site) {
    site.stations().forEach(Settings::check);
  }

  @Override
  public List<Part> scan(Path file, ReadContext context) throws IOException {
    SpectraHeader header = SpectraHeader.read(file);
    double usualHours =
        header.hoursFromUtc().isPresent()
            ? 0
            : new Settings(context.site().station(header.station())).hoursFromUtc();
    return List.of(
        new Part(file, header.station(), header.time(usualHours), false, drawback(file, header)));
  }

  private static int drawback(Path file, SpectraHeader header) {
    return (header.limits().isEmpty() ? NO_LIMITS : 0)
        + (String.valueOf(file.getFileName()).regionMatches(true, 0, "CSO", 0, 3)
            ? WORKING_COPY
            : 0)
        + (header.hasQuality() ? 0 : UNAVERAGED);
  }

  @Override
  public List<List<Part>> group(List<Part> parts, ReadContext context) {
    List<List<Part>> acquisitions = new ArrayList<>();
    List<Part> recent = List.of();
    for (List<Part> same : ReadStep.super.group(parts, context)) {
      Part best = Collections.min(same, Comparator.comparingInt(Part::drawback));
      for (Part part : same) {
        if (!part.equals(best) && part.drawback() == best.drawback()) {
          context.skip(
              part.file(),
              new InputException(part.file(), "repeats the station and time of " + best.file()));
        }
      }
      recent =
          Stream.concat(Stream.of(best), recent.stream().limit(context.arguments().get(EARLIER)))
              .toList();
      acquisitions.add(recent);
    }
    return acquisitions;
  }

  @Override
  public List<SiteHint> hints(Part part, List<Path> nearby) throws IOException {
    return SiteFinder.hints(part.station(), SpectraHeader.read(part.file()).position(), nearby);
  }

  @Override
  public Optional<CrossSpectra> read(List<Part> parts, ReadContext context) throws IOException {
    Part part = parts.get(0);
    Station station = context.site().station(part.station());
    Settings settings = new Settings(station);
    SpectraHeader header = SpectraHeader.read(part.file());
    Position origin = settings.position(header.position());
    header
        .position()
        .map(recorded -> Geodesy.course(recorded, origin).distanceKm())
        .filter(km -> km > 5)
        .ifPresent(
            km ->
                context.warn(
                    "station "
                        + part.station()
                        + ": the position in use is "
                        + NumberText.show(km, 0)
                        + " km from the one in its cross-spectra; 'position' takes the latitude"
                        + " first"));
    int[] rows =
        IntStream.range(0, header.ranges())
            .filter(
                row ->
                    header.firstCell() + row >= Math.max(1, settings.firstRangeCell())
                        && header.firstCell() + row <= settings.lastRangeCell())
            .toArray();
    if (rows.length == 0) {
      throw new InputException(part.file(), "has none of the station's range_cells");
    }

    int bins = header.bins();
    float[][] values = floats(part.file(), header, rows, 0, 9 * bins);
    float[][] recent = new float[rows.length][];
    for (int n = 0; n < rows.length; n++) {
      // The sign of the monopole's power is only a marker.
      for (int bin = 2 * bins; bin < 3 * bins; bin++) {
        values[n][bin] = Math.abs(values[n][bin]);
      }
      recent[n] = Arrays.copyOfRange(values[n], 2 * bins, 3 * bins);
    }
    if (Arrays.stream(values).anyMatch(SpectraReader::hasHoles)) {
      context.warn(part.file() + ": has NaN or infinite values; those bins are left out");
    }
    averageInEarlier(parts, header, rows, recent);

    boolean exact = context.arguments().get(CONSTANTS).equals("exact");
    double stepKm = exact ? header.rangeStepKm() : Math.rint(header.rangeStepKm() * 1000) / 1000;
    List<CrossSpectra.Ring> rings =
        IntStream.range(0, rows.length)
            .mapToObj(
                n ->
                    new CrossSpectra.Ring(
                        (header.firstCell() + rows[n]) * stepKm,
                        values[n],
                        recent[n],
                        header.limits().map(limits -> bands(limits, rows[n], bins))))
            .toList();
    return Optional.of(
        new CrossSpectra(
            new Observation(
                    part.station(),
                    part.time(),
                    header.centreHz(),
                    Interval.around(part.time(), header.span()))
                .with(
                    new Instrument(
                        Instrument.Method.UNKNOWN,
                        Double.NaN,
                        3,
                        Optional.empty(),
                        new Instrument.Ranges(
                            header.firstCell() * stepKm,
                            stepKm,
                            (header.firstCell() + header.ranges() - 1) * stepKm),
                        Double.NaN)),
            origin,
            header.span(),
            scale(header, exact, station.depthM()),
            rings));
  }

  /** Zero Doppler lies in stored bin N/2 − 1. The manufacturer puts it half a bin higher. */
  private static CrossSpectra.Scale scale(SpectraHeader header, boolean exact, double depthM) {
    double stepHz = header.sweepHz() / (2 * header.bins());
    DopplerAxis axis =
        new DopplerAxis(-(header.bins() - (exact ? 2 : 1)) * stepHz, stepHz, 2 * header.bins() - 1);
    if (exact) {
      Radar radar = new Radar(header.centreHz());
      return new CrossSpectra.Scale(axis, radar.wavelengthM(), radar.braggHz(depthM));
    }
    double wavelengthM = ROUNDED_LIGHT_MPS / header.centreHz();
    return new CrossSpectra.Scale(
        axis, wavelengthM, Math.sqrt(ROUNDED_GRAVITY / (Math.PI * wavelengthM)));
  }

  /** A stored row (a, b, c, d) stands for the half bins 2a to 2b − 1, and 2c + 2 to 2d + 1. */
  private static List<CrossSpectra.Band> bands(ByteBuffer limits, int row, int bins) {
    List<CrossSpectra.Band> bands = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      int first = limits.getInt(16 * row + 8 * side);
      int last = limits.getInt(16 * row + 8 * side + 4);
      if (0 <= first && first < last && last < bins) {
        bands.add(
            new CrossSpectra.Band(
                2 * first + 2 * side, Math.min(2 * bins - 2, 2 * last - 1 + 2 * side)));
      }
    }
    return bands;
  }

  /** Files count if their averages follow on without a gap. */
  private static void averageInEarlier(
      List<Part> parts, SpectraHeader header, int[] rows, float[][] mean) {
    for (int n = 1;
        n < parts.size()
            && Duration.between(parts.get(n).time(), parts.get(n - 1).time())
                    .compareTo(header.span())
                <= 0;
        n++) {
      float[][] earlier;
      try {
        SpectraHeader other = SpectraHeader.read(parts.get(n).file());
        if (!other.sameAxes(header)) {
          return;
        }
        earlier = floats(parts.get(n).file(), other, rows, 2 * header.bins(), header.bins());
      } catch (IOException | InputException e) {
        // That file's own acquisition reports it.
        return;
      }
      for (int row = 0; row < rows.length; row++) {
        for (int bin = 0; bin < header.bins(); bin++) {
          float power = Math.abs(earlier[row][bin]);
          if (Float.isFinite(power)) {
            mean[row][bin] += (power - mean[row][bin]) / (n + 1);
          }
        }
      }
    }
  }

  private static float[][] floats(Path file, SpectraHeader header, int[] rows, int from, int count)
      throws IOException {
    float[][] values = new float[rows.length][count];
    byte[] bytes = new byte[Float.BYTES * count];
    try (DataInputStream in = new DataInputStream(InputBytes.open(file))) {
      long at = 0;
      for (int n = 0; n < rows.length; n++) {
        long start =
            header.dataStart() + (long) rows[n] * header.ringBytes() + (long) Float.BYTES * from;
        in.skipNBytes(start - at);
        in.readFully(bytes);
        at = start + bytes.length;
        ByteBuffer.wrap(bytes).asFloatBuffer().get(values[n]);
      }
      if (from == 0 && InputBytes.isPacked(file)) {
        // A gzipped file's checksum is tested at its end.
        in.transferTo(OutputStream.nullOutputStream());
      }
    } catch (EOFException e) {
      throw new IOException("it became shorter while it was read", e);
    }
    return values;
  }

  private static boolean hasHoles(float[] values) {
    for (float value : values) {
      if (!Float.isFinite(value)) {
        return true;
      }
    }
    return false;
  }
}
