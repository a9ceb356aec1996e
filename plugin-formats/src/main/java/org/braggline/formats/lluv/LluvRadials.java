package org.braggline.formats.lluv;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Instrument;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Radials;
import org.braggline.api.data.Spread;
import org.braggline.api.io.NumberText;
import org.braggline.api.step.Context;
import org.braggline.api.table.Table;
import org.braggline.formats.MapFacts;
import org.braggline.formats.TextBytes;
import org.braggline.formats.frames.Cells;
import org.braggline.formats.frames.Rows;
import org.braggline.formats.frames.StationFrames;
import org.braggline.physics.Angles;
import org.braggline.physics.Geodesy;
import org.braggline.physics.RangeStep;

/** Radials as the text of a {@code .ruv} file. */
public final class LluvRadials {
  /** The European node drops a row whose deviation is zero. */
  private static final double LEAST_DEVIATION_CM_S = 0.01;

  private static final int FINEST_DIVISION = 16;

  private final Radials map;
  private final MapFacts facts;
  private final Cells cells;
  private final Instrument instrument;
  private final double stepKm;

  private LluvRadials(Radials map, Table table, MapFacts facts) {
    this.map = map;
    this.facts = facts;
    cells = new Rows(table).cells();
    instrument =
        facts.sources().stream()
            .map(MapFacts.Source::instrument)
            .findFirst()
            .orElse(Instrument.UNKNOWN);
    stepKm =
        StationFrames.rangeStepKm(cells, instrument)
            .orElseGet(() -> RangeStep.km(map.cells().stream().map(Radials.Radial::cell).toList()));
  }

  /** Every row, with all that can be read back. */
  static TextBytes whole(Radials map, Context context) {
    LluvRadials file =
        new LluvRadials(map, context.tablesOf(map).get(0), MapFacts.of(map, context.site()));
    return file.header(map.station(), map.time(), file.stepKm)
        .table(
            file.columns(map.cells(), radial -> deviationCmS(radial.temporal()))
                .number("EACC", 3, line -> 100 * line.radial().towardsRadarMps().uncertainty())
                .build(),
            qualities(map.cells()),
            map.info().tests());
  }

  /**
   * Some rows, as data centres take them. They weigh a row by ETMP and would publish EACC in the
   * wrong unit, so a row with no temporal spread has its uncertainty in ETMP. One with neither has
   * the largest value of the others.
   */
  public static TextBytes delivered(
      Radials map, List<Radials.Radial> rows, String code, MapFacts facts) {
    LluvRadials file = new LluvRadials(map, map.table(), facts);
    double largest =
        rows.stream()
            .mapToDouble(LluvRadials::weightCmS)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    return file.header(code, facts.middle(), file.commonDivisorKm())
        .table(
            file.columns(
                    rows,
                    radial ->
                        Math.max(
                            LEAST_DEVIATION_CM_S,
                            Double.isNaN(weightCmS(radial)) ? largest : weightCmS(radial)))
                .build(),
            qualities(rows),
            map.info().tests());
  }

  /** What a data centre weighs a row by; NaN if it has nothing to go on. */
  public static double weightCmS(Radials.Radial radial) {
    double temporal = deviationCmS(radial.temporal());
    if (temporal > 0) {
      return temporal;
    }
    return radial.towardsRadarMps().uncertainty() > 0
        ? 100 * radial.towardsRadarMps().uncertainty()
        : Double.NaN;
  }

  /**
   * The range step, or the largest part of it of which the ranges are multiples. The European node
   * moves each row to the nearest multiple, and an array's ranges may start anywhere.
   */
  private double commonDivisorKm() {
    ToDoubleFunction<Double> worstMoveKm =
        km ->
            map.cells().stream()
                .mapToDouble(radial -> Math.abs(Math.IEEEremainder(radial.cell().rangeKm(), km)))
                .max()
                .orElse(0);
    return IntStream.rangeClosed(1, FINEST_DIVISION)
        .mapToObj(parts -> stepKm / parts)
        .filter(km -> worstMoveKm.applyAsDouble(km) <= km / 25)
        .findFirst()
        .orElse(stepKm);
  }

  private LluvText header(String site, Instant time, double resolutionKm) {
    LluvText text =
        new LluvText(
            "rdls \"RadialMap\"",
            site,
            time,
            facts.span(),
            facts.sources().stream().map(MapFacts.Source::origin).findFirst());
    text.key("RangeResolutionKMeters", LluvText.fixed(resolutionKm, 6));
    if (instrument.ranges().lastKm() > 0) {
      text.key(
          "RangeCells", String.valueOf(Math.round(instrument.ranges().lastKm() / resolutionKm)));
    }
    text.key(
        "AngularResolution",
        NumberText.show(StationFrames.bearingStepDeg(cells, instrument), 4) + " Deg");
    text.key(
        "AntennaBearing",
        LluvText.fixed(
                Angles.bearingDeg(
                    Double.isNaN(instrument.boresightDeg())
                        ? meanBearingDeg()
                        : instrument.boresightDeg()),
                1)
            + " True");
    text.key(
        "PatternType",
        instrument.method() == Instrument.Method.MEASURED_PATTERN ? "Measured" : "Ideal");
    instrument.patternDate().ifPresent(date -> text.key("PatternDate", LluvText.stamp(date)));
    text.key(
        LluvInstrument.METHOD,
        instrument.method() == Instrument.Method.BEAM_FORMING ? "BeamForming" : "DirectionFinding");
    if (map.observation().radarHz() > 0) {
      text.key("TransmitCenterFreqMHz", NumberText.show(map.observation().radarHz() / 1e6, 6));
    }
    return text;
  }

  /** It stands in for a boresight that neither the map's own file nor the site tells. */
  private double meanBearingDeg() {
    ToDoubleFunction<DoubleUnaryOperator> sum =
        part ->
            map.cells().stream()
                .mapToDouble(
                    radial -> part.applyAsDouble(Math.toRadians(radial.cell().bearingDeg())))
                .sum();
    return Math.rint(
        Math.toDegrees(Math.atan2(sum.applyAsDouble(Math::sin), sum.applyAsDouble(Math::cos))));
  }

  private Table.Builder<Line> columns(
      List<Radials.Radial> rows, ToDoubleFunction<Radials.Radial> temporalCmS) {
    double nearestKm =
        map.cells().stream().mapToDouble(radial -> radial.cell().rangeKm()).min().orElse(0);
    return Table.of(
            "RDL9",
            rows.stream()
                .map(radial -> new Line(radial, Geodesy.towardsRadarDeg(radial.cell())))
                .toList())
        .number("LOND", 7, line -> line.cell().position().lonDeg())
        .number("LATD", 7, line -> line.cell().position().latDeg())
        .number("VELU", 3, line -> line.cmS() * Math.sin(Math.toRadians(line.headingDeg())))
        .number("VELV", 3, line -> line.cmS() * Math.cos(Math.toRadians(line.headingDeg())))
        .number("VFLG", 0, line -> LluvText.bits(line.quality(), "Q203"))
        .number("ESPC", 3, line -> deviationCmS(line.radial().spatial()))
        .number("ETMP", 3, line -> temporalCmS.applyAsDouble(line.radial()))
        .number(
            "MAXV", 3, line -> 100 * line.radial().spatial().map(Spread::max).orElse(Double.NaN))
        .number(
            "MINV", 3, line -> 100 * line.radial().spatial().map(Spread::min).orElse(Double.NaN))
        .number("ERSC", 0, line -> line.radial().spatial().map(Spread::count).orElse(0))
        .number("ERTC", 0, line -> line.radial().temporal().map(Spread::count).orElse(0))
        .number(
            "XDST",
            4,
            line -> line.cell().rangeKm() * Math.sin(Math.toRadians(line.cell().bearingDeg())))
        .number(
            "YDST",
            4,
            line -> line.cell().rangeKm() * Math.cos(Math.toRadians(line.cell().bearingDeg())))
        .number("RNGE", 4, line -> line.cell().rangeKm())
        .number("BEAR", 2, line -> line.cell().bearingDeg())
        .number("VELO", 3, Line::cmS)
        .number("HEAD", 2, Line::headingDeg)
        .number(
            "SPRC",
            0,
            line ->
                Math.rint((line.cell().rangeKm() - nearestKm) / stepKm)
                    + Math.max(1, Math.rint(nearestKm / stepKm)));
  }

  /** A radial with the direction of its positive velocity, which three columns need. */
  private record Line(Radials.Radial radial, double headingDeg) {
    Cell cell() {
      return radial.cell();
    }

    Quality quality() {
      return radial.quality();
    }

    double cmS() {
      return 100 * radial.towardsRadarMps().value();
    }
  }

  private static List<Quality> qualities(List<Radials.Radial> rows) {
    return rows.stream().map(Radials.Radial::quality).toList();
  }

  private static double deviationCmS(Optional<Spread> spread) {
    return spread
        .filter(some -> some.count() != 1)
        .map(some -> 100 * some.deviation())
        .orElse(Double.NaN);
  }
}
