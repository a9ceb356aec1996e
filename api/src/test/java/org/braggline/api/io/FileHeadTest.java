package org.braggline.api.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileHeadTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "UTF-32BE", "UTF-32LE"})
  void textEndsAtANulCharacterAndNotAtAZeroByte(String encoding) throws IOException {
    FileHead text = head("at 47°\nand on", encoding);
    assertThat(text.isText()).isTrue();
    assertThat(text.leadingText()).isEqualTo("at 47°\nand on");

    FileHead binary = head("at 47°\n\0and on", encoding);
    assertThat(binary.isText()).isFalse();
    assertThat(binary.leadingText()).isEqualTo("at 47°\n");
    assertThat(binary.text()).isEqualTo("at 47°\n\0and on");
  }

  @Test
  void holdsAtMost4096BytesAndKnowsTheWholeLength() throws IOException {
    for (int size : new int[] {0, 1, 4095, 4096, 4097}) {
      FileHead head = head("x".repeat(size), "UTF-8");
      assertThat(head.size()).isEqualTo(size);
      assertThat(head.leadingText()).hasSize(Math.min(size, 4096));
    }
  }

  private FileHead head(String text, String encoding) throws IOException {
    return FileHead.of(Files.writeString(folder.resolve("a"), text, Charset.forName(encoding)));
  }
}
