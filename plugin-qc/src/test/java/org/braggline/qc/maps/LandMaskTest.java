package org.braggline.qc.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.braggline.api.data.Position;
import org.braggline.testkit.Fuzz;
import org.braggline.testkit.Parser;
import org.braggline.testkit.RecordingContext;
import org.braggline.testkit.SavedForms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LandMaskTest {
  @Test
  void anySavedOrDamagedFormIsReadOrRefused(@TempDir Path folder) throws IOException {
    Parser parser =
        file -> {
          LandMask mask = LandMask.of(new RecordingContext().withSite(LandMask.FILE, file).site());
          return List.of(
              mask.isLand(new Position(48.2, -4.2)), mask.isLand(new Position(49, -4.2)));
        };
    Path file =
        new SavedForms(
                """
                {"type": "Feature", "properties": {"name": "48°N"}, "geometry":
                  {"type": "MultiPolygon", "coordinates": [[[[-4.5, 48], [-4, 48], [-4, 48.5], [-4.5, 48.5], [-4.5, 48]]]]}}
                """)
            .with("capitals", text -> text.toUpperCase(Locale.ROOT))
            .check(folder.resolve("land.json"), parser);
    assertThat(parser.parse(file)).isEqualTo(List.of(true, false));
    Fuzz.check(file, parser);
  }
}
