package org.braggline.formats.spectra;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.braggline.api.config.Station;
import org.braggline.api.data.Cell;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Position;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.InputException;
import org.braggline.api.step.Part;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SpectrumTableTest {
  private static final String HEADER =
      "time,station,radar_mhz,range_km,bearing_deg,lat,lon,doppler_hz,power_db\n";
  private static final String CLEAN = HEADER + rows("2020-03-20T12:00:00Z", "Ré", 20);

  @TempDir Path folder;

  private final RecordingContext context = new RecordingContext();

  static Stream<String> untidy() {
    return Stream.of(
        "\uFEFF" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replaceFirst("é", "e\u0301"),
        CLEAN.replace(HEADER, HEADER + "UTC,,MHz,km,deg,deg,deg,[Hz],dB\n"),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",12.5,", ",12.500,").replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""),
        CLEAN.replace(",", " , "),
        CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
        "Spectra of the \"north\" site, doppler_hz in Hz\n\n"
            + CLEAN.replace("\n", "\n,,,,,,,,\n")
            + "# end\n"
            + HEADER,
        CLEAN.replace(
            HEADER,
            "Time,STATION,Radar (MHz),Range km,Bearing_Deg,Latitude,Longitude,Doppler Hz,Power"
                + " [dB]\n"),
        CLEAN.replace("2020-03-20T12:00:00Z", "20/03/2020 12:00"),
        CLEAN.replaceAll("(?m)^([^,]+),(.*)$", "$2,$1,note"),
        HEADER
            + CLEAN
                .lines()
                .skip(1)
                .sorted(Comparator.reverseOrder())
                .collect(Collectors.joining("\n")));
  }

  @ParameterizedTest
  @MethodSource("untidy")
  void anUntidyTableGivesTheCleanOnesSpectrum(String text) throws IOException {
    Path file = write("a.csv", text);
    assertThat(new SpectrumTable().recognises(FileHead.of(file))).isTrue();
    Spectra spectra = read(file);
    assertThat(spectra.observation())
        .isEqualTo(new Observation("Ré", Instant.parse("2020-03-20T12:00:00Z"), 12.5e6));
    Spectrum spectrum = spectra.cells().get(0);
    assertThat(spectrum.cell())
        .isEqualTo(new Cell(20, 270.5, new Position(48.25, -5.125), Double.POSITIVE_INFINITY));
    assertThat(spectrum.axis()).isEqualTo(new DopplerAxis(-2, 0.125, 32));
    assertThat(spectrum.power(20)).isCloseTo(100, within(1e-4f));
  }

  @Test
  void missingRowsEmptyCellsAndFilledZeroDopplerAreBlanked() throws IOException {
    Spectrum spectrum =
        read(write(
                "a.csv",
                CLEAN
                    .replaceAll(".*,3\\.0\n", "")
                    .replace(",5.0\n", ",\n")
                    .replaceAll(",1[567]\\.0\n", ",-7\n")))
            .cells()
            .get(0);
    assertThat(IntStream.range(0, 32).filter(bin -> Float.isNaN(spectrum.power(bin))))
        .containsExactly(3, 5, 15, 16, 17);
  }

  @Test
  void linearPowerAveragesAndTheSitesDepthAreUsed() throws IOException {
    context.withStation("ré", Station.DEPTH, 30.0);
    Spectrum spectrum =
        read(write("a.csv", CLEAN.replace("\n", ",12\n").replace("power_db,12", "power,averages")))
            .cells()
            .get(0);
    assertThat(spectrum.power(20)).isEqualTo(20);
    assertThat(spectrum.averages()).hasValue(12);
    assertThat(spectrum.cell().depthM()).isEqualTo(30);
  }

  @Test
  void oneTimeMayBeSpreadOverFilesButNotRepeated() throws IOException {
    Path copy = write("c.csv", CLEAN);
    assertThat(
            read(
                    write("a.csv", CLEAN),
                    write("b.csv", HEADER + rows("2020-03-20T12:00:00Z", "RÉ", 10)),
                    copy)
                .cells())
        .extracting(spectrum -> spectrum.cell().rangeKm())
        .containsExactly(10.0, 20.0);
    assertThat(context.skipped()).containsOnlyKeys(copy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "power_db|pwr_db|line 1: the header lacks 'power_db'; its nearest unknown column is"
            + " 'pwr_db'",
        ",4.0|,four|line 6: power_db: 'four' is not a number",
        ",1.875,31.0|,1.8|line 33: has 8 values",
        ",4.0|,4,0|line 6: has 10 values",
        "2020-03-20T12:00:00Z|02/03/2020 12:00|line 2: '02/03/2020 12:00' is ambiguous",
        ",12.5,|,12500000,|line 2: radar_mhz: 12500000 is outside",
        ",0.5,|,0.375,|has 0.375 Hz twice",
        ",0.5,|,0.55,|not evenly spaced"
      })
  void aMistakeIsNamedWithItsLine(String right, String wrong, String message) throws IOException {
    Path file = write("a.csv", CLEAN.replace(right, wrong));
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.csv")
        .hasMessageContaining(message);
  }

  @Test
  void aStationNameInALegacyEncodingIsReadWithAWarning() throws IOException {
    assertThat(read(Files.writeString(folder.resolve("a.csv"), CLEAN, ISO_8859_1)).station())
        .isEqualTo("Ré");
    assertThat(context.warnings()).singleElement().asString().contains("a.csv is not Unicode");
  }

  @ParameterizedTest
  @CsvSource({"1, 25, true", "2, 57, true", "1, 33, false", "2, 65, false", "2, 64, false"})
  void aTableCutBetweenRowsIsWarnedOf(int spectra, int lines, boolean warned) throws IOException {
    String whole = CLEAN + (spectra > 1 ? rows("2020-03-20T12:00:00Z", "Ré", 23) : "");
    assertThat(
            read(write("a.csv", whole.lines().limit(lines).collect(Collectors.joining("\n"))))
                .cells())
        .hasSize(spectra);
    assertThat(context.warnings())
        .hasSize(warned ? 1 : 0)
        .allMatch(
            text ->
                text.endsWith(
                    "a.csv may be cut short: its shortest spectrum runs from -2 to 0.875 Hz"));
  }

  @Test
  void spectraThatAreAllCroppedAlikeAreNotWarnedOf() throws IOException {
    String whole = CLEAN + rows("2020-03-20T12:00:00Z", "Ré", 23);
    Spectra spectra = read(write("a.csv", whole.replaceAll(".*,(2[4-9]|3.)\\.0\n", "")));
    assertThat(spectra.cells()).extracting(cell -> cell.axis().bins()).containsExactly(24, 24);
    assertThat(context.warnings()).isEmpty();
  }

  @Test
  void aProductOfOurOwnIsNoSpectrumTable() throws IOException {
    assertThat(
            new SpectrumTable()
                .recognises(
                    FileHead.of(
                        write(
                            "a.csv", "time,station,range_km,bearing_deg,lat,lon,velocity_m_s\n"))))
        .isFalse();
  }

  private static String rows(String time, String station, int rangeKm) {
    return IntStream.range(0, 32)
        .mapToObj(
            bin ->
                time
                    + ","
                    + station
                    + ",12.5,"
                    + rangeKm
                    + ",270.5,48.25,-5.125,"
                    + (bin - 16) * 0.125
                    + ","
                    + (double) bin
                    + "\n")
        .collect(Collectors.joining());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Spectra read(Path... files) throws IOException {
    SpectrumTableReader reader = new SpectrumTableReader();
    List<Part> parts = new ArrayList<>();
    for (Path file : files) {
      parts.addAll(reader.scan(file, context));
    }
    return reader.read(parts, context).orElseThrow();
  }
}
