package org.braggline.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.braggline.testkit.MemoryOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFileTest {
  private static final Instant START = Instant.parse("2024-01-01T00:00:00Z");

  @TempDir Path folder;

  @Test
  void aLongRunIsThinnedEvenlyAndSaysSo() throws IOException {
    // Random bytes do not shrink, so these 36 MB are the worst case.
    Random random = new Random(1);
    byte[] bytes = new byte[60_000];
    for (int hour = 0; hour < 300; hour++) {
      for (String product : List.of("radials", Catalogue.DOPPLER)) {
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
    return new Catalogue.Item(product, "abc_read", START.plus(Duration.ofHours(hour))).path();
  }
}
