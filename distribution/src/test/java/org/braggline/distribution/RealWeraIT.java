package org.braggline.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real recordings and real spectra. */
class RealWeraIT {
  @TempDir Path out;

  @Test
  void radialsAgreeWithAnotherProgramAndTheSwellIsFound() throws IOException {
    assertThat(Braggline.run("run", "--out", out, Braggline.data("wera-real")).expect(0).err())
        .doesNotContain("warning");
    List<Double> differences = differences(Row.of(out, "radials"), 3, 2.5);
    assertThat(differences).hasSizeGreaterThanOrEqualTo(250);
    assertThat(
            Figures.median("real WERA, beams, radial m/s", differences, difference -> difference))
        .isLessThan(0.07);
    assertThat(Row.of(out, "wind")).hasSizeGreaterThan(4 * 250);

    List<Row> swell = Row.of(out, "swell").stream().filter(row -> row.is("model", "pos")).toList();
    long near =
        swell.stream().filter(row -> Math.abs(row.number("frequency_hz") - 0.08) <= 0.005).count();
    assertThat(
            Figures.show("real WERA, cells within 0.005 Hz of 0.08", swell.size(), (double) near))
        .isGreaterThanOrEqualTo(10);
    assertThat(swell)
        .allMatch(row -> row.is("flag", "3") && row.text("remark").contains("of 3 acquisitions"));
  }

  @Test
  void everyWaveHubSpectrumGivesARadialWindAndSwellOrItsRule() throws IOException {
    Braggline.run("run", "--out", out, Braggline.data("wavehub-spectra")).expect(0);
    List<String> spectra = keys(Row.of(out, "radials"));
    assertThat(spectra).hasSize(8).doesNotHaveDuplicates().contains("2012-04-02T19:13:00Z PEN");
    assertThat(keys(Row.of(out, "wind"))).hasSize(32).containsAll(spectra);
    List<Row> swell = Row.of(out, "swell").stream().filter(row -> row.is("model", "pos")).toList();
    List<Row> rejections = Row.of(out, "rejections");
    assertThat(rejections).allMatch(row -> row.text("reason").matches("rule [1-7]: .+"));
    assertThat(keys(Stream.concat(swell.stream(), rejections.stream()).toList()))
        .containsExactlyInAnyOrderElementsOf(spectra);

    Map<String, Row> buoy =
        Row.of(Braggline.data("wavehub-buoy"), "parameters.csv").stream()
            .collect(Collectors.toMap(row -> row.text("time"), row -> row));
    assertThat(
            Figures.rms(
                "Wave Hub, pos, Hz",
                swell,
                row ->
                    row.number("frequency_hz") - buoy.get(row.text("time")).number("frequency_hz")))
        .isLessThan(0.01);
    assertThat(
            Figures.rms(
                "Wave Hub, pos, m",
                swell,
                row -> row.number("hs_m") - buoy.get(row.text("time")).number("hs_m")))
        .isLessThan(0.4);
  }

  @Test
  void inspectDescribesARealUsortFile() {
    assertThat(
            Braggline.run(
                    "inspect",
                    Braggline.data("wera-real").resolve("2014-04-104-00-01-06_sit.USORT"))
                .expect(0)
                .out())
        .contains("USORT", "2014-04-14T00:01:06.560Z", "12.493 MHz", "249 degrees", "49.5, -8");
  }

  /** Each passing radial less the median of the reference's within so many km and degrees. */
  private static List<Double> differences(List<Row> radials, double km, double deg)
      throws IOException {
    List<double[]> reference =
        Files.readAllLines(Braggline.data("wera-real-reference").resolve("2014104000000_ref.rad"))
            .stream()
            .skip(8)
            .map(
                line ->
                    Stream.of(line.strip().split(" +", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    List<Double> differences = new ArrayList<>();
    for (Row radial : radials) {
      double rangeKm = radial.number("range_km");
      double bearingDeg = radial.number("bearing_deg");
      double[] same =
          reference.stream()
              .filter(
                  row -> Math.abs(row[2] - rangeKm) <= km && Math.abs(row[3] - bearingDeg) <= deg)
              .mapToDouble(row -> row[6])
              .toArray();
      if (radial.is("flag", "1") && same.length > 0) {
        differences.add(radial.number("velocity_m_s") - Figures.median(same));
      }
    }
    return differences;
  }

  private static List<String> keys(List<Row> rows) {
    return rows.stream().map(row -> row.text("time") + " " + row.text("station")).toList();
  }
}
