package org.braggline.seasonde.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Station;
import org.braggline.api.data.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static final Map<Integer, String> LINES =
      Map.of(
          1,
          "7 ABCD \"A cape\"",
          2,
          "33¡45.000'S,151¡30.000'E",
          3,
          "75",
          4,
          "40 1.5 1.5",
          11,
          "120 3",
          12,
          "50.0 1 20",
          19,
          "30 10 3",
          21,
          "55 30 0 0");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"true, ISO-8859-1", "false, ISO-8859-1", "true, UTF-16"})
  void theHeaderGivesWhatTheSiteFileDoesNot(boolean numbered, String charset) throws IOException {
    Settings settings =
        settings("abcd", header(numbered), charset, Arguments.DEFAULTS.with(Keys.SMOOTHING, 9));
    assertThat(settings.position(Optional.empty())).isEqualTo(new Position(-33.75, 151.5));
    assertThat(settings.maxCurrentMps()).isEqualTo(1.2);
    assertThat(settings.get(Keys.SMOOTHING)).isEqualTo(9);
    assertThat(settings.get(Keys.PEAK_DROP)).isEqualTo(50);
    assertThat(settings.thresholds()).containsExactly(30.0, 10.0, 3.0);
    assertThat(settings.lastRangeCell()).isEqualTo(40);
    assertThat(settings.get(Keys.BEARING_STEP)).as("the file stops before it").isEqualTo(5);
  }

  @Test
  void aWrongValueIsNamedWithItsLine() throws IOException {
    Settings settings =
        settings("ABCD", header(true).replace("55 30", "55 half"), "UTF-8", Arguments.DEFAULTS);
    assertThatThrownBy(() -> settings.get(Keys.EVERY))
        .hasMessageContaining("Header.txt, line 21: value 2: 'half' is not a number");
  }

  @Test
  void anotherSitesHeaderIsRefused() {
    assertThatThrownBy(() -> settings("WXYZ", header(true), "UTF-8", Arguments.DEFAULTS))
        .hasMessageContaining("belongs to the site 'ABCD'");
  }

  private static String header(boolean numbered) {
    return IntStream.rangeClosed(1, 21)
        .mapToObj(
            line -> LINES.getOrDefault(line, "2 2") + (numbered ? " !" + line + " A comment" : ""))
        .collect(Collectors.joining("\r"));
  }

  private Settings settings(String id, String header, String charset, Arguments keys)
      throws IOException {
    return new Settings(
        new Station(
            id,
            keys.with(
                Keys.HEADER,
                Files.writeString(
                    folder.resolve("Header.txt"), header, Charset.forName(charset)))));
  }
}
