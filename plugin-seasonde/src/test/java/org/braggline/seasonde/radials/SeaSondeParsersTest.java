package org.braggline.seasonde.radials;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Station;
import org.braggline.api.data.Position;
import org.braggline.seasonde.files.SpectraReader;
import org.braggline.seasonde.site.Keys;
import org.braggline.seasonde.site.PatternFile;
import org.braggline.seasonde.site.Settings;
import org.braggline.testkit.Fuzz;
import org.braggline.testkit.Parser;
import org.braggline.testkit.RecordingContext;
import org.braggline.testkit.SavedForms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeaSondeParsersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void crossSpectra(int version) throws IOException {
    byte[] bytes = new FakeSpectra().sea(100, 100).bytes(version, true, 0, 73, 85, 169, 181);
    Parser parser =
        file -> {
          SpectraReader reader = new SpectraReader();
          RecordingContext context =
              new RecordingContext().withStation("ABCD", Keys.POSITION, List.of(40.5, -74.25));
          Parser.requireKind(reader.kind(), file);
          return reader.read(reader.scan(file, context), context).orElseThrow().rings().stream()
              .map(ring -> ring.power(2, 150))
              .toList();
        };
    Path file = Files.write(folder.resolve("version" + version + ".cs"), bytes);
    assertThat(parser.parse(Files.write(folder.resolve("a.cs.gz"), SavedForms.gzipped(bytes))))
        .isEqualTo(parser.parse(file));
    Fuzz.check(file, parser);
  }

  @Test
  void patterns() throws IOException {
    check(
        "MeasPattern.txt",
        new SavedForms(FakeSpectra.pattern(-2, 11, "ABCD", 12.5))
            .asRows()
            .with("capitals", text -> text.toUpperCase(Locale.ROOT)),
        file -> {
          Parser.requireKind(new PatternFile(), file);
          Settings settings = settings(Keys.PATTERN, file);
          return List.of(
              settings.bearingDeg(settings.pattern(), warning -> {}),
              settings.position(Optional.empty()),
              settings.pattern().manifold().amplitude(1, 0));
        });
  }

  @Test
  void headers() throws IOException {
    Map<Integer, String> lines =
        Map.of(
            1,
            "7 ABCD \"A cape\"",
            2,
            "33°45.000'S,151°30.000'E",
            3,
            "75",
            4,
            "40 1.5 1.5",
            11,
            "120 3",
            12,
            "50.5 1 20",
            19,
            "30 10 3",
            21,
            "55 30 0 0");
    check(
        "Header.txt",
        new SavedForms(
                IntStream.rangeClosed(1, 22)
                    .mapToObj(
                        line -> lines.getOrDefault(line, "2 2") + " !" + line + " A comment\n")
                    .collect(Collectors.joining()))
            .asRows()
            .with("small letters", text -> text.toLowerCase(Locale.ROOT)),
        file -> {
          Settings settings = settings(Keys.HEADER, file);
          return List.of(
              settings.position(Optional.of(new Position(0, 0))),
              settings.maxCurrentMps(),
              settings.thresholds(),
              settings.get(Keys.PEAK_DROP));
        });
  }

  @Test
  void phases() throws IOException {
    check(
        "Phases.txt",
        new SavedForms("12.5 -80.25 ! degrees (°)\n").asRows(),
        file -> settings(Keys.PHASES, file).phasesDeg());
  }

  private void check(String name, SavedForms forms, Parser parser) throws IOException {
    Fuzz.check(forms.check(folder.resolve(name), parser), parser);
  }

  private static Settings settings(Parameter<Path> key, Path file) {
    Station station = new Station("ABCD", Arguments.DEFAULTS.with(key, file));
    Settings.check(station);
    return new Settings(station);
  }
}
