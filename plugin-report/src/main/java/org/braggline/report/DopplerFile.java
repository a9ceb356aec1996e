package org.braggline.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.braggline.api.data.Antenna;
import org.braggline.api.data.Beams;
import org.braggline.api.data.BraggEchoes;
import org.braggline.api.data.Cell;
import org.braggline.api.data.CrossSpectra;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.FirstOrder;
import org.braggline.api.data.FirstOrderBands;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Peak;
import org.braggline.api.data.Quality;
import org.braggline.api.data.RingWaves;
import org.braggline.api.data.SeaStates;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectral;
import org.braggline.api.data.Spectrum;
import org.braggline.api.data.SwellEchoes;
import org.braggline.api.data.WaveField;

/**
 * The spectra of one job, for the viewer's {@code doppler.js} to read. Of several variants it has
 * the first.
 *
 * <p>After its name and version come the station and its frequency, then the spectra, the beams and
 * the fitted seas, each list after its count. The methods below give their layouts, in the values
 * of {@link Bytes}.
 */
final class DopplerFile {
  private static final int VERSION = 1;

  /** Up to this many bins are kept in two bytes each, and more in one, to about 0.3 dB. */
  private static final int FINE_BINS = 60_000;

  private static final float RANGE_DB = 120;
  private static final float WAVE_RANGE_DB = 40;

  private final Observation observation;
  private final List<Spectral> fields;
  private final Map<Cell, Marked> spectra = new LinkedHashMap<>();
  private final List<Fit> seas = new ArrayList<>();

  /** What is marked in a spectrum, each with two numbers. */
  private enum Mark {
    /** The level in dB. */
    NOISE,
    /** The Bragg frequency, and the shift by the current. */
    BRAGG,
    /** A frequency. */
    LINE,
    PEAK,
    /** From one frequency to another. */
    MASKED,
    FIRST_ORDER
  }

  /** A fitted sea, with the echo that it would give each station. A ring has no position. */
  private record Fit(Cell cell, WaveField spectrum, List<SeaStates.Echo> echoes) {}

  private record Marked(Spectrum spectrum, List<double[]> marks) {
    Marked(Spectrum spectrum) {
      this(spectrum, new ArrayList<>());
    }

    @SuppressWarnings("EnumOrdinal") // The order of the marks is the format's.
    void add(Mark mark, double first, double second) {
      marks.add(new double[] {mark.ordinal(), first, second});
    }
  }

  DopplerFile(List<Spectral> fields) {
    this.fields = fields;
    observation = fields.get(0).observation();
    all(Spectra.class)
        .limit(1)
        .forEach(
            first ->
                first
                    .cells()
                    .forEach(spectrum -> spectra.put(spectrum.cell(), new Marked(spectrum))));
    all(Spectra.class)
        .skip(1)
        .limit(1)
        .flatMap(later -> later.cells().stream())
        .forEach(this::markBlanks);
    all(BraggEchoes.class)
        .limit(1)
        .flatMap(echoes -> echoes.cells().stream())
        .forEach(this::markLines);
    all(SwellEchoes.class)
        .limit(1)
        .forEach(
            echoes -> {
              echoes.cells().forEach(echo -> markPeaks(echo.cell(), echo.peaks()));
              echoes.partial().forEach(echo -> markPeaks(echo.cell(), echo.peaks().values()));
            });
    all(FirstOrderBands.class).limit(1).forEach(this::addRings);
    Map<String, SeaStates> fits = new LinkedHashMap<>();
    all(SeaStates.class)
        .filter(map -> map.cells().stream().anyMatch(sea -> !sea.echoes().isEmpty()))
        .forEach(map -> fits.putIfAbsent(map.station(), map));
    fits.values().stream()
        .flatMap(map -> map.cells().stream())
        .forEach(sea -> seas.add(new Fit(sea.cell(), sea.spectrum(), sea.echoes())));
    all(RingWaves.class).limit(1).forEach(this::addFits);
  }

  boolean isEmpty() {
    return spectra.isEmpty() && seas.isEmpty();
  }

  void writeTo(OutputStream out) throws IOException {
    Bytes bytes =
        new Bytes()
            .text("braggline-doppler")
            .whole(VERSION)
            .text(observation.station())
            .numbers(observation.radarHz())
            .whole(spectra.size());
    int bytesEach =
        spectra.values().stream().mapToLong(marked -> marked.spectrum().axis().bins()).sum()
                <= FINE_BINS
            ? 2
            : 1;
    for (Marked marked : spectra.values()) {
      spectrum(marked.spectrum(), 0, marked.spectrum().axis().bins(), bytesEach, bytes)
          .whole(marked.marks().size());
      marked.marks().forEach(bytes::numbers);
      bytes.spillTo(out);
    }
    beams(all(Spectra.class).flatMap(some -> some.beams().stream()).findFirst(), bytes);
    List<Double> frequencies = seas.isEmpty() ? List.of() : seas.get(0).spectrum().frequenciesHz();
    bytes.whole(frequencies.size());
    frequencies.forEach(bytes::numbers);
    bytes.whole(seas.size());
    for (Fit sea : seas) {
      sea(sea, bytes);
      bytes.spillTo(out);
    }
    bytes.writeTo(out);
  }

  private static Bytes cell(Cell cell, Bytes bytes) {
    return bytes.numbers(
        cell.rangeKm(), cell.bearingDeg(), cell.position().latDeg(), cell.position().lonDeg());
  }

  private static Bytes spectrum(Spectrum spectrum, int from, int to, int bytesEach, Bytes bytes) {
    float[] power = spectrum.toArray();
    return cell(spectrum.cell(), bytes)
        .numbers(spectrum.axis().hz(from), spectrum.axis().stepHz())
        .decibels(
            to - from == power.length ? power : Arrays.copyOfRange(power, from, to),
            bytesEach,
            RANGE_DB);
  }

  private static void beams(Optional<Beams> beams, Bytes bytes) {
    List<Antenna> antennas = beams.map(some -> some.array().antennas()).orElse(List.of());
    bytes.whole(antennas.size());
    antennas.forEach(antenna -> bytes.numbers(antenna.eastM(), antenna.northM()));
    List<Beams.Beam> all = beams.map(Beams::beams).orElse(List.of());
    bytes.whole(all.size());
    for (Beams.Beam beam : all) {
      bytes.numbers(beam.bearingDeg());
      beam.weights().forEach(bytes::numbers);
    }
  }

  private static void sea(Fit sea, Bytes bytes) {
    WaveField waves = sea.spectrum();
    float[] density = new float[waves.frequenciesHz().size() * waves.directions()];
    for (int frequency = 0, n = 0; n < density.length; frequency++) {
      for (int direction = 0; direction < waves.directions(); direction++) {
        density[n++] = (float) waves.density(frequency, direction);
      }
    }
    cell(sea.cell(), bytes).decibels(density, 1, WAVE_RANGE_DB).whole(sea.echoes().size());
    for (SeaStates.Echo echo : sea.echoes()) {
      IntSummaryStatistics fitted =
          IntStream.range(0, echo.spectrum().axis().bins())
              .filter(bin -> echo.spectrum().power(bin) > 0)
              .summaryStatistics();
      spectrum(
          echo.spectrum(),
          fitted.getCount() == 0 ? 0 : fitted.getMin(),
          Math.max(0, fitted.getMax() + 1),
          1,
          bytes.text(echo.station()));
    }
  }

  private <T> Stream<T> all(Class<T> type) {
    return fields.stream().filter(type::isInstance).map(type::cast);
  }

  private void markBlanks(Spectrum later) {
    Marked marked = spectra.get(later.cell());
    DopplerAxis axis = later.axis();
    for (int bin = 0; marked != null && bin < axis.bins(); bin++) {
      int from = bin;
      while (Float.isNaN(later.power(bin)) && !Float.isNaN(marked.spectrum().power(bin))) {
        bin++;
      }
      if (bin > from) {
        marked.add(Mark.MASKED, axis.hz(from - 0.5), axis.hz(bin - 0.5));
      }
    }
  }

  private void markLines(BraggEchoes.Echo echo) {
    Marked marked =
        spectra.computeIfAbsent(echo.spectrum().cell(), cell -> new Marked(echo.spectrum()));
    marked.add(Mark.NOISE, 10 * Math.log10(echo.noise().level()), 0);
    marked.add(
        Mark.BRAGG,
        Math.abs(echo.firstOrder().stronger().stillWaterHz()),
        echo.firstOrder().shiftHz().value());
    for (Peak line :
        echo.firstOrder() instanceof FirstOrder.BothLines both
            ? List.of(both.negative(), both.positive())
            : List.of(echo.firstOrder().stronger().line())) {
      marked.add(Mark.LINE, line.dopplerHz().value(), 0);
    }
  }

  private void markPeaks(Cell cell, Collection<Peak> peaks) {
    Marked marked = spectra.get(cell);
    if (marked != null) {
      peaks.forEach(peak -> marked.add(Mark.PEAK, peak.dopplerHz().value(), 0));
    }
  }

  private void addFits(RingWaves rings) {
    for (RingWaves.Ring ring : rings.rings()) {
      Cell cell = ring.measured().cell();
      spectra.put(cell, new Marked(ring.measured()));
      seas.add(
          new Fit(
              cell, ring.spectrum(), List.of(new SeaStates.Echo(rings.station(), ring.fitted()))));
    }
  }

  /** A direction finder has one spectrum for each range: its monopole's, in the stored bins. */
  private void addRings(FirstOrderBands bands) {
    CrossSpectra.Scale scale = bands.spectra().scale();
    DopplerAxis axis =
        new DopplerAxis(
            scale.axis().firstHz(), 2 * scale.axis().stepHz(), (scale.axis().bins() + 1) / 2);
    for (CrossSpectra.Ring ring : bands.spectra().rings()) {
      float[] power = new float[axis.bins()];
      for (int bin = 0; bin < power.length; bin++) {
        power[bin] = (float) ring.power(2, 2 * bin);
      }
      Marked marked =
          new Marked(
              new Spectrum(
                  Cell.ring(ring.rangeKm()), axis, power, OptionalDouble.empty(), Quality.PASS));
      marked.add(Mark.BRAGG, scale.braggHz(), 0);
      bands.rings().stream()
          .filter(some -> some.ring().equals(ring))
          .flatMap(some -> some.bands().stream())
          .forEach(
              band ->
                  marked.add(
                      Mark.FIRST_ORDER,
                      scale.axis().hz(band.first()),
                      scale.axis().hz(band.last())));
      spectra.put(marked.spectrum().cell(), marked);
    }
  }
}
