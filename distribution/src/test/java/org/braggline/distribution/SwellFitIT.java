package org.braggline.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.braggline.physics.Angles;
import org.braggline.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The whole-spectrum fit against a real buoy, and on seeded seas that took no part in choosing its
 * thresholds.
 */
class SwellFitIT {
  private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
  private static final int WITH_SWELL = 500;
  private static final int WITHOUT = 150;

  @TempDir Path folder;
  private final Map<String, SeededSea> seas = new HashMap<>();

  @Test
  void twoStationsMatchTheWaveHubBuoy() throws Exception {
    Braggline.run("run", "--out", folder, SharedData.folder("wavehub-spectra")).expect(0);
    Path buoy = SharedData.folder("wavehub-buoy");
    Map<String, Row> truth =
        Row.of(buoy, "parameters.csv").stream()
            .collect(Collectors.toMap(row -> row.text("time"), row -> row));
    Map<Boolean, List<Row>> calm =
        Row.of(folder, "swell").stream()
            .filter(row -> row.is("step", "fit-network") && row.is("partition", "1"))
            .collect(Collectors.partitioningBy(row -> row.text("time").startsWith("2012-04-06")));
    assertThat(calm.get(true)).allMatch(row -> row.number("hs_m") < 0.45);
    assertThat(calm.get(false)).hasSize(3).allMatch(row -> row.is("flag", "1"));
    Map.of("hs_m", 0.15, "frequency_hz", 0.005, "from_deg", 10.0)
        .forEach(
            (column, most) ->
                assertThat(
                        Figures.rms(
                            "Wave Hub, two-station fit, " + column,
                            calm.get(false),
                            row -> row.number(column) - truth.get(row.text("time")).number(column)))
                    .isLessThanOrEqualTo(most));
    ToDoubleFunction<String> totalError =
        step ->
            Figures.rms(
                "Wave Hub, " + step + ", total m",
                waves(step),
                row -> row.number("hs_m") - truth.get(row.text("time")).number("total_hs_m"));
    assertThat(waves("fit-network")).hasSize(4);
    assertThat(totalError.applyAsDouble("fit-network")).isLessThanOrEqualTo(0.15);
    assertThat(totalError.applyAsDouble("fit")).isLessThan(0.6);
    assertThat(totalError.applyAsDouble("barrick")).isLessThan(0.6);

    // The swell that validate picks from the buoy's spectra is the one that came with them.
    assertThat(
            Braggline.run("validate", folder, buoy.resolve("directional-spectra.csv"))
                .expect(0)
                .out())
        .containsPattern("fit-network +2012-04-06T03:13:00Z +PEN\\+PER +none \\(0.24")
        .containsPattern(
            "fit-network +2012-04-20.* \\(1.4\\) .* \\(0.101\\) .* \\(274\\) .* \\(1.89\\)");
    Path spectra = folder.resolve("wave-spectra/2012/04/20/20120420T121300Z_fit-network.nc");
    assertThat(
            Braggline.run("validate", "--source", "buoy", "--max-minutes", "0", folder, spectra)
                .expect(0)
                .out())
        .as("the written spectrum holds the written swell")
        .containsPattern("fit-network +2012-04-20.* (27\\d) \\(27\\d\\) +(1.\\d)\\d* \\(\\2");
  }

  @Test
  void onSeededSeasTheFitHalvesTheErrorsAndKnowsItsOwn() throws IOException {
    List<SeededSea> all =
        IntStream.range(0, WITH_SWELL + WITHOUT)
            .parallel()
            .mapToObj(seed -> SeededSea.of(seed, seed < WITH_SWELL ? 1 : 0))
            .toList();
    try (Writer table = Files.newBufferedWriter(folder.resolve("seas.csv"))) {
      table.write(
          "time,station,radar_mhz,range_km,bearing_deg,lat,lon,depth_m,averages,doppler_hz,power\n");
      for (int n = 0; n < all.size(); n++) {
        Instant time = START.plus(Duration.ofHours(n));
        seas.put(time.toString(), all.get(n));
        table.write(all.get(n).rows(time));
      }
    }
    Path pipeline =
        Files.writeString(
            folder.resolve("swell.yaml"),
            """
            steps:
              read: {use: formats.spectrum-table}
              bragg: {use: qc.bragg, from: read}
              peaks: {use: qc.swell-peaks, from: read}
              pos: {use: swell.pos, from: peaks}
              constant: {use: swell.constant, from: peaks}
              pos-pairs: {use: swell.two-station-pos, from: peaks}
              fit: {use: swell.fit, from: bragg}
              fit-network: {use: swell.network-fit, from: bragg}
              barrick: {use: swell.barrick, from: bragg}
              csv: {use: formats.csv, from: [pos, constant, pos-pairs, fit, fit-network, barrick]}
            """);
    Braggline.run("run", "--pipeline", pipeline, "--out", folder, folder.resolve("seas.csv"))
        .expect(0);
    Map<Boolean, List<Row>> real =
        Row.of(folder, "swell").stream()
            .filter(
                row ->
                    row.cells().getOrDefault("partition", "").matches("1?") && !row.is("flag", "4"))
            .collect(Collectors.partitioningBy(row -> !sea(row).swells().isEmpty()));
    Map<String, List<Row>> steps =
        real.get(true).stream()
            .collect(
                Collectors.groupingBy(row -> row.text("step"), TreeMap::new, Collectors.toList()));
    Map<String, ToDoubleFunction<Row>> errors =
        new TreeMap<>(
            Map.of(
                "hs_uncertainty_m", row -> row.number("hs_m") - sea(row).swells().get(0).hsM(),
                "frequency_uncertainty_hz",
                    row -> row.number("frequency_hz") - sea(row).swells().get(0).frequencyHz(),
                "direction_uncertainty_deg",
                    row ->
                        row.text("from_deg").isEmpty()
                            ? row.number("relative_deg")
                                - Angles.relativeDeg(
                                    row.number("bearing_deg"), sea(row).swells().get(0).fromDeg())
                            : Angles.turnDeg(
                                sea(row).swells().get(0).fromDeg(), row.number("from_deg"))));
    Map<String, Double> medians = new HashMap<>();
    Map<String, Double> rms = new HashMap<>();
    Set<String> withPeaks =
        Stream.of("pos", "pos-pairs")
            .flatMap(step -> steps.get(step).stream())
            .map(row -> row.text("time") + row.text("station"))
            .collect(Collectors.toSet());
    for (String fit : List.of("fit", "fit-network")) {
      steps.put(
          fit + " with peaks",
          steps.get(fit).stream()
              .filter(row -> withPeaks.contains(row.text("time") + row.text("station")))
              .toList());
    }
    steps.forEach(
        (step, rows) ->
            errors.forEach(
                (column, error) -> {
                  String label = step + " " + column.replaceFirst("_.*", "");
                  List<Row> valued =
                      rows.stream().filter(row -> !Double.isNaN(error.applyAsDouble(row))).toList();
                  medians.put(label, Figures.median("seeded seas, " + label, valued, error));
                  rms.put(label, Figures.rms("seeded seas, " + label, valued, error));
                  if (step.matches("fit(-network)?")) {
                    assertThat(
                            Figures.show(
                                "seeded seas, " + label + ", % in the interval",
                                rows.size(),
                                100.0
                                    * rows.stream()
                                        .filter(
                                            row ->
                                                Math.abs(error.applyAsDouble(row))
                                                    <= row.number(column))
                                        .count()
                                    / rows.size()))
                        .isBetween(60.0, 76.0);
                  }
                }));
    for (Map<String, Double> measure : List.of(medians, rms)) {
      assertThat(measure.get("fit-network with peaks direction"))
          .isLessThan(measure.get("pos-pairs direction") / 2);
      assertThat(measure.get("fit with peaks direction"))
          .isLessThan(0.8 * measure.get("pos direction"));
      assertThat(measure.get("fit with peaks hs")).isLessThan(measure.get("constant hs") / 2);
      assertThat(measure.get("fit-network hs")).isLessThan(measure.get("constant hs") / 2);
    }
    assertThat(medians.get("fit-network direction")).isLessThan(medians.get("pos direction") / 2);
    assertThat(steps.get("fit")).hasSizeGreaterThan(2 * steps.get("constant").size());
    assertThat(steps.get("fit-network")).hasSizeGreaterThan(WITH_SWELL * 9 / 10);
    Map.of("fit", 2 * WITHOUT, "fit-network", WITHOUT)
        .forEach(
            (step, cases) ->
                assertThat(
                        Figures.show(
                            "seas without swell, " + step + ", % above 0.3 m",
                            cases,
                            100.0
                                * real.get(false).stream()
                                    .filter(row -> row.is("step", step) && row.number("hs_m") > 0.3)
                                    .count()
                                / cases))
                    .isLessThan(5));
    assertThat(
            Stream.of("fit-network", "fit", "barrick")
                .map(
                    step ->
                        Figures.rms(
                            "seeded seas, " + step + ", total m",
                            waves(step),
                            row -> row.number("hs_m") - sea(row).totalHsM())))
        .isSorted();
  }

  private SeededSea sea(Row row) {
    return seas.get(row.text("time"));
  }

  private List<Row> waves(String step) {
    try {
      return Row.of(folder, "waves").stream().filter(row -> row.is("step", step)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
