package org.braggline.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "Pointe de Brézellec, 48°";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameText(String charset, boolean marked, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.write(
            folder.resolve("text"),
            ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset)));
    assertThat(TextFile.read(file)).isEqualTo(TEXT);
    try (BufferedReader reader = TextFile.open(file)) {
      assertThat(reader.readLine()).isEqualTo(TEXT);
    }
  }

  @Test
  void aMissingFileIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> TextFile.read(folder.resolve("gone.yaml")))
        .hasMessageContaining("gone.yaml")
        .hasMessageContaining("no such file");
  }
}
