package org.braggline.example.beamiq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.braggline.api.data.Position;
import org.braggline.api.data.Spectrum;
import org.braggline.api.io.InputException;
import org.braggline.testkit.Fuzz;
import org.braggline.testkit.Parser;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeamIqReaderTest {
  @TempDir Path folder;
  private final BeamIqReader reader = new BeamIqReader();
  private final RecordingContext context = new RecordingContext();

  @Test
  void aPhaseThatTurnsAnticlockwiseIsPositiveDoppler() throws IOException {
    Path file = Files.write(folder.resolve("tone"), tone());
    Spectrum spectrum =
        reader.read(reader.scan(file, context), context).orElseThrow().cells().get(0);
    int peak =
        IntStream.range(0, 512).boxed().max(Comparator.comparing(spectrum::power)).orElseThrow();
    assertThat(spectrum.axis().hz(peak)).isCloseTo(0.25, within(1e-9));
    assertThat(spectrum.cell().position().lonDeg()).isCloseTo(-5.268, within(0.001));
    assertThat(spectrum.averages()).hasValue(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 64, 5000})
  void aFileThatIsCutShortIsRefusedByName(int bytes) throws IOException {
    Path file = Files.write(folder.resolve("short"), Arrays.copyOf(tone(), bytes));
    assertThatThrownBy(() -> reader.scan(file, context))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ": is truncated");
  }

  @Test
  void aDamagedFileGivesAResultOrAClearError() throws IOException {
    Fuzz.check(
        Files.write(folder.resolve("damaged.biq"), tone()),
        Parser.of(reader, RecordingContext::new));
  }

  private static byte[] tone() {
    ByteBuffer bytes =
        new BeamIqHeader("abc", Instant.EPOCH, 12e6, new Position(48, -5), 0.25, 1, 1024)
            .begin()
            .putFloat(20)
            .putFloat(270);
    for (int n = 0; n < 1024; n++) {
      bytes.putFloat((float) Math.cos(Math.PI * n / 8)).putFloat((float) Math.sin(Math.PI * n / 8));
    }
    byte[] file = new byte[bytes.capacity()];
    bytes.get(0, file);
    return file;
  }
}
