package org.braggline.api.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputBytesTest {
  @TempDir Path folder;

  @Test
  void gzipFilesJoinedEndToEndAreOneContent() throws IOException {
    Path file =
        Files.write(
            Files.write(folder.resolve("a"), gzipped("one ")),
            gzipped("and two"),
            StandardOpenOption.APPEND);
    assertThat(InputBytes.size(file, stated -> stated == 11)).isEqualTo(11);
    assertThat(TextFile.read(file)).isEqualTo("one and two");
  }

  @Test
  void aTruncatedOneIsRecognisedAndThenNamedAsSuch() throws IOException {
    byte[] whole = gzipped("some text");
    Path file = Files.write(folder.resolve("a.gz"), Arrays.copyOf(whole, whole.length - 6));
    assertThat(FileHead.of(file).unpacked().text()).isEqualTo("some text");
    assertThatThrownBy(() -> TextFile.read(file))
        .hasMessage(file + ": cannot be read: its gzip data are truncated");
  }

  @Test
  void limitsHoldForWhatIsUnpacked() throws IOException {
    Path file = Files.write(folder.resolve("a.gz"), gzipped("x".repeat(17 << 20)));
    assertThatThrownBy(() -> TextFile.read(file)).hasMessageContaining("is over 16 MB");
    try (BufferedReader text = TextFile.open(file)) {
      assertThatThrownBy(text::readLine).hasMessage("a line is over 16 million characters long");
    }
  }

  private static byte[] gzipped(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }
}
