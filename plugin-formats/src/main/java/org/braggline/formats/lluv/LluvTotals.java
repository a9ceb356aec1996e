package org.braggline.formats.lluv;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.braggline.api.data.Currents;
import org.braggline.api.data.Instrument;
import org.braggline.api.table.Table;
import org.braggline.formats.MapFacts;
import org.braggline.formats.TextBytes;
import org.braggline.physics.Angles;

/** Current vectors as the text of a {@code .tuv} file. */
final class LluvTotals {
  private LluvTotals() {}

  static TextBytes text(Currents map) {
    MapFacts facts = MapFacts.of(map);
    LluvText text =
        new LluvText(
            "tots \"CurrentMap\"",
            map.station(),
            map.time(),
            facts.span(),
            Stream.concat(
                    map.info().origins().values().stream(),
                    map.cells().stream().map(Currents.Total::position))
                .findFirst());
    text.key("TotalModel", LluvText.word(map.model()));
    // The heading says seconds, but the manufacturer's files give the coverage in minutes.
    text.comment("SiteSource # Name Lat Lon Coverage(s) RngStep(km) Pattern AntBearing(NCW)");
    for (int n = 0; n < facts.sources().size(); n++) {
      text.key("SiteSource", (n + 1) + " " + describe(facts.sources().get(n)));
    }
    Table.Builder<Currents.Total> table =
        Table.of("TOT4", map.cells())
            .number("LOND", 7, total -> total.position().lonDeg())
            .number("LATD", 7, total -> total.position().latDeg())
            .number("VELU", 3, total -> 100 * total.eastMps().value())
            .number("VELV", 3, total -> 100 * total.northMps().value())
            .number("VFLG", 0, total -> LluvText.bits(total.quality(), "Q305"))
            .number("UQAL", 3, total -> 100 * total.eastMps().uncertainty())
            .number("VQAL", 3, total -> 100 * total.northMps().uncertainty())
            .number("VELO", 3, total -> 100 * total.speedMps())
            .number(
                "HEAD",
                1,
                total ->
                    Angles.bearingDeg(
                        Math.toDegrees(
                            Math.atan2(total.eastMps().value(), total.northMps().value()))))
            .number("GDOP", 3, total -> total.gdop().orElse(Double.NaN));
    IntStream.range(
            0, map.cells().stream().mapToInt(total -> total.radials().size()).min().orElse(0))
        .forEach(
            site -> table.number("S" + (site + 1) + "CN", 0, total -> total.radials().get(site)));
    return text.table(
        table.build(),
        map.cells().stream().map(Currents.Total::quality).toList(),
        map.info().tests());
  }

  /** An unknown range step or bearing is zero, as the line has no gaps. */
  private static String describe(MapFacts.Source source) {
    Instrument instrument = source.instrument();
    DoubleUnaryOperator orZero = value -> Double.isNaN(value) ? 0 : value;
    return String.join(
        " ",
        LluvText.word(source.id()),
        LluvText.fixed(source.origin().latDeg(), 7),
        LluvText.fixed(Angles.turnDeg(0, source.origin().lonDeg()), 7),
        LluvText.fixed(source.span().toMillis() / 60_000.0, 2),
        LluvText.fixed(orZero.applyAsDouble(instrument.ranges().stepKm()), 3),
        instrument.method() == Instrument.Method.MEASURED_PATTERN ? "Meas" : "Ideal",
        LluvText.fixed(Angles.bearingDeg(orZero.applyAsDouble(instrument.boresightDeg())), 1),
        "Radial");
  }
}
