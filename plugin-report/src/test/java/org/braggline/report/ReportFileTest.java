package org.braggline.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.braggline.api.io.NumberText;
import org.braggline.api.run.RunRecord;
import org.braggline.report.overview.Overview;
import org.braggline.report.status.Records;
import org.braggline.results.Layout;
import org.braggline.results.ResultFile;
import org.braggline.results.ResultFolder;
import org.braggline.testkit.MemoryOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportFileTest {
  private static final Instant START = Instant.parse("2024-01-01T00:00:00Z");

  @TempDir Path folder;

  @Test
  void aLongRunIsThinnedEvenlyAndSaysSo() throws IOException {
    // Random bytes do not shrink, so these 36 MB are the worst case.
    Random random = new Random(1);
    byte[] bytes = new byte[60_000];
    for (int hour = 0; hour < 300; hour++) {
      for (String product : List.of("radials", Layout.DOPPLER)) {
        random.nextBytes(bytes);
        write(product, hour, bytes);
      }
    }
    String page = page();
    assertThat(page.length()).isBetween(10_000_000, 20_000_000);
    assertThat(
            List.of(
                "Maps are thinned",
                "Doppler spectra are thinned",
                "of 300 hours",
                path("radials", 0),
                path("radials", 149),
                path("radials", 299)))
        .allMatch(page::contains);
    JsonNode station = packedIn(page, Overview.PATH).at("/stations/0");
    assertThat(station.get("percent").asDouble())
        .as("the opening page counts all maps")
        .isEqualTo(100);
    assertThat(station.get("percents")).hasSize(300).allMatch(percent -> percent.asInt() == 100);
  }

  @Test
  void aShortRunIsWhole() throws IOException {
    for (int hour = 0; hour < 5; hour++) {
      write("radials", hour, "time\n".getBytes(UTF_8));
    }
    String page = page();
    assertThat(IntStream.range(0, 5).mapToObj(hour -> path("radials", hour)))
        .allMatch(page::contains);
    assertThat(page.contains("are thinned")).isFalse();
  }

  /** The page has room for a few dozen of these maps, every sixteenth first: all at full flood. */
  @Test
  void theMeanFlowIsOfAllMapsThoughThoseInThePageAliasTheTide() throws IOException {
    Random random = new Random(1);
    byte[] noise = new byte[200_000];
    int hours = 257;
    IntToDoubleFunction east = hour -> 0.1 + Math.cos(2 * Math.PI * hour / 8);
    for (int hour = 0; hour < hours; hour++) {
      random.nextBytes(noise);
      write(
          "currents",
          hour,
          ("time,station,lat,lon,u_m_s,v_m_s,remark,step\n,abc,48,-5,"
                  + NumberText.show(east.applyAsDouble(hour), 5)
                  + ",0,"
                  + Base64.getEncoder().encodeToString(noise)
                  + ",read\n")
              .getBytes(UTF_8));
    }
    String page = page();
    assertThat(
            IntStream.range(0, hours)
                .filter(hour -> page.contains(path("currents", hour)))
                .mapToDouble(east)
                .average()
                .orElseThrow())
        .as("the mean of the maps in the page")
        .isGreaterThan(0.9);
    JsonNode source = packedIn(page, "period/currents/abc_read.json").at("/sources/0");
    assertThat(source.get("maps").asInt()).isEqualTo(hours);
    assertThat(source.at("/levels/0/flows/u_m_s/east/0").asDouble())
        .isCloseTo(0.1 + 1.0 / hours, within(1e-4));
  }

  @Test
  void damagedDeclarationsAreNamedAndTheInstalledOnesServe() throws IOException {
    write("radials", 0, "time\n".getBytes(UTF_8));
    Files.writeString(folder.resolve(Layout.PRODUCTS), "{\"products\": [");
    assertThat(List.of("is not valid JSON", "\"title\":\"Radial currents\""))
        .allMatch(page()::contains);
  }

  @ParameterizedTest
  @ValueSource(ints = {-54, -24, 1, 10, 75})
  void aStrayTimeIsNamedAndLeftOutOfThePagesOfARunAndAWatch(int yearsOff) throws IOException {
    int stray = yearsOff * 365 * 24;
    for (int hour : List.of(0, 1, 2, stray)) {
      write("radials", hour, "time\n".getBytes(UTF_8));
    }
    for (String page : List.of(page(), pageOfAWatch())) {
      assertThat(page.contains(path("radials", stray))).isFalse();
      assertThat(
              List.of(
                  path("radials", 0),
                  path("radials", 2),
                  "Results dated " + START.plus(Duration.ofHours(stray)) + " are left out"))
          .allMatch(page::contains);
    }
  }

  @Test
  void twoCampaignsAreBothShown() throws IOException {
    List<Integer> hours = List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 4000, 4001);
    for (int hour : hours) {
      write("radials", hour, "time\n".getBytes(UTF_8));
    }
    assertThat(hours.stream().map(hour -> path("radials", hour))).allMatch(page()::contains);
  }

  @Test
  void aRestartedWatchThatHasHadNoDataShowsItsLastDaysAndListsFewMore() throws IOException {
    for (int day = 0; day < 40; day++) {
      write("radials", 24 * day, "time\n".getBytes(UTF_8));
    }
    String page = pageOfAWatch();
    assertThat(IntStream.range(0, 40).filter(day -> page.contains(path("radials", 24 * day))))
        .containsExactly(37, 38, 39);
    assertThat(page.contains("Results before 2024-02-07 are left out")).isTrue();
    assertThat(
            Catalogue.ofLastDays(new ResultFolder(folder), 8, Instant.now())
                .files(any -> true, Instant.MIN, Instant.MAX))
        .hasSize(8);
  }

  @Test
  void aWatchShowsItsFirstResultsAtOnceAndLaterOnesWhenItIsQuiet() throws IOException {
    Files.writeString(folder.resolve(Layout.REPORT), "");
    Optional<RunRecord.Watch> watch =
        Optional.of(new RunRecord.Watch(true, List.of(), List.of(), Map.of(), Map.of()));
    ReportFile report = new ReportFile();
    List<Boolean> written = new ArrayList<>();
    for (int news : List.of(0, 0, 1, 2, 2, 2)) {
      if (news > 0) {
        write("radials", news, "time\n".getBytes(UTF_8));
      }
      MemoryOutput output = new MemoryOutput();
      report.write(Records.of(START.plusSeconds(news), List.of(), watch), folder, output);
      written.add(output.paths().contains(Layout.REPORT));
    }
    assertThat(written).containsExactly(false, true, true, false, true, false);
  }

  private static JsonNode packedIn(String page, String path) throws IOException {
    Matcher packed = Pattern.compile("id=\"" + path + "\">([^<]+)").matcher(page);
    assertThat(packed.find()).isTrue();
    try (InputStream json =
        new GZIPInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(packed.group(1))))) {
      return new ObjectMapper().readTree(json);
    }
  }

  private String pageOfAWatch() throws IOException {
    MemoryOutput output = new MemoryOutput();
    RunRecord.Watch watch = new RunRecord.Watch(true, List.of(), List.of(), Map.of(), Map.of());
    new ReportFile()
        .write(Records.of(Instant.now(), List.of(), Optional.of(watch)), folder, output);
    return new String(output.bytes("report.html"), ISO_8859_1);
  }

  private String page() throws IOException {
    MemoryOutput output = new MemoryOutput();
    new FolderViewer().report(folder, output);
    return new String(output.bytes("report.html"), ISO_8859_1);
  }

  private void write(String product, int hour, byte[] bytes) throws IOException {
    Path file = folder.resolve(path(product, hour));
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  private static String path(String product, int hour) {
    return new ResultFile(product, "abc_read", START.plus(Duration.ofHours(hour))).path();
  }
}
