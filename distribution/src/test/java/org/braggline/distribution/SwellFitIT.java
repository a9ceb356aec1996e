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
import org.braggline.distribution.SeededSea.Kind;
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
  private static final int WITH_SWELL = 300;
  private static final int WITHOUT = 100;
  private static final int ROUGH = 120;
  private static final int SATURATED = 30;

  private static final List<String> FITS = List.of("fit", "fit-network");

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
    assertThat(calm.get(true)).as("swell on the day without any").isEmpty();
    assertThat(Row.of(folder, "rejections"))
        .anyMatch(
            row ->
                row.text("time").startsWith("2012-04-06")
                    && row.is("station", "PEN+PER")
                    && row.is("reason", "no swell"));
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
    assertThat(waves("fit-network")).hasSize(4).noneMatch(row -> row.is("flag", "4"));
    assertThat(waves("fit")).hasSize(8).noneMatch(row -> row.is("flag", "4"));
    for (String step : FITS) {
      assertThat(
              Figures.rms(
                  "Wave Hub, " + step + ", total over its uncertainty",
                  waves(step),
                  row ->
                      (row.number("hs_m") - truth.get(row.text("time")).number("total_hs_m"))
                          / row.number("hs_uncertainty_m")))
          .isLessThan(step.equals("fit") ? 1.65 : 1.55);
      assertThat(
              Figures.rms(
                  "Wave Hub, " + step + ", wind m/s",
                  waves(step),
                  row ->
                      row.number("wind_speed_m_s")
                          - truth.get(row.text("time")).number("wind_speed_m_s")))
          .isLessThan(2.3);
    }
    assertThat(totalError.applyAsDouble("fit-network")).isLessThan(0.155);
    assertThat(totalError.applyAsDouble("fit")).isLessThanOrEqualTo(0.3);
    assertThat(totalError.applyAsDouble("barrick")).isLessThan(0.45);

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
        IntStream.range(0, WITH_SWELL + WITHOUT + ROUGH + SATURATED)
            .parallel()
            .mapToObj(SwellFitIT::seeded)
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
            .filter(row -> sea(row).kind() == Kind.CLEAN)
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
    for (String fit : FITS) {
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
                    // The uncertainties allow for errors of the model that these seas do not have.
                    assertThat(covered("seeded seas, " + label, rows, error, column))
                        .isBetween(64.0, 90.0);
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
                    .isLessThan(2));
    Map<String, List<Row>> waves =
        Row.of(folder, "waves").stream()
            .collect(Collectors.groupingBy(row -> sea(row).kind() + " " + row.text("step")));
    checkTotals(waves, Kind.CLEAN, WITH_SWELL + WITHOUT, 0.28, 0.14);
    checkTotals(waves, Kind.ROUGH, ROUGH, 0.37, 0.21);
    checkTotals(waves, Kind.SATURATED, SATURATED, 0.25, 0.15);
    for (String fit : FITS) {
      List<Row> rough =
          Row.of(folder, "swell").stream()
              .filter(
                  row ->
                      row.is("step", fit)
                          && row.is("partition", "1")
                          && sea(row).kind() != Kind.CLEAN)
              .toList();
      errors.forEach(
          (column, error) -> {
            String label =
                "rough and saturated seas, " + fit + " " + column.replaceFirst("_.*", "");
            Figures.rms(label, rough, error);
            assertThat(covered(label, rough, error, column))
                .isBetween(column.startsWith("hs") ? 60.0 : 47.0, 78.0);
          });
    }
  }

  /** Holds the total heights of one kind of sea to their limits in metres, and checks the winds. */
  private void checkTotals(
      Map<String, List<Row>> waves, Kind kind, int count, double oneStationM, double twoStationsM) {
    ToDoubleFunction<Row> height = row -> row.number("hs_m") - sea(row).totalHsM();
    ToDoubleFunction<Row> wind = row -> row.number("wind_speed_m_s") - sea(row).windMps();
    assertThat(Figures.rms(kind + " barrick, total m", waves.get(kind + " barrick"), height))
        .isBetween(oneStationM, 0.65);
    for (String fit : FITS) {
      boolean alone = fit.equals("fit");
      String label = kind + " " + fit;
      List<Row> rows = waves.get(label);
      assertThat(rows).hasSizeGreaterThan((alone ? 2 : 1) * count * 7 / 10);
      assertThat(rows)
          .filteredOn(row -> row.is("flag", "4"))
          .hasSizeLessThanOrEqualTo(1 + count / 200);
      assertThat(Figures.rms(label + ", total m", rows, height))
          .isLessThan(alone ? oneStationM : twoStationsM);
      assertThat(
              Figures.rms(
                  label + ", total over its uncertainty",
                  rows,
                  row -> height.applyAsDouble(row) / row.number("hs_uncertainty_m")))
          .isBetween(0.5, 1.25);
      covered(label + ", total", rows, height, "hs_uncertainty_m");
      assertThat(Figures.rms(label + ", wind m/s", rows, wind)).isLessThan(2.3);
      assertThat(
              Figures.rms(
                  label + ", wind over its uncertainty",
                  rows,
                  row -> wind.applyAsDouble(row) / row.number("wind_speed_uncertainty_m_s")))
          .isBetween(0.5, 1.25);
    }
  }

  /** The percentage of errors that lie within the uncertainty in a column. */
  private static double covered(
      String label, List<Row> rows, ToDoubleFunction<Row> error, String column) {
    return Figures.show(
        label + ", % in the interval",
        rows.size(),
        100.0
            * rows.stream()
                .filter(row -> Math.abs(error.applyAsDouble(row)) <= row.number(column))
                .count()
            / rows.size());
  }

  private static SeededSea seeded(int seed) {
    int beyondClean = seed - WITH_SWELL - WITHOUT;
    return beyondClean < 0
        ? SeededSea.of(Kind.CLEAN, seed, seed < WITH_SWELL ? 1 : 0)
        : SeededSea.of(beyondClean < ROUGH ? Kind.ROUGH : Kind.SATURATED, seed, 1);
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
