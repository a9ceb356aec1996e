package org.braggline.wera.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberRowsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        " 0001 002\n 1 48.5 -4.25\n 2 48.75 -4.5\n",
        "Antennas at the cape\r\n\r\nn,lat,lon\r\n1,48.5,-4.25\r\n2, 48.75, -4.5",
        "1;48,5;-4,25\r2;48,75;-4,5\r;;\r",
        "\uFEFF1\t48.5\t-4.25 # moved\n2\t48.75\t-4.5\n\u001a"
      })
  void everySpellingGivesTheSameNumbers(String text) throws IOException {
    assertThat(read(text))
        .extracting(row -> List.of(row.first(), row.second(), row.third()))
        .containsExactly(List.of(1.0, 48.5, -4.25), List.of(2.0, 48.75, -4.5));
  }

  @Test
  void aBadRowIsNamedByItsLine() {
    assertThatThrownBy(() -> read("1 2 3\n\n2 x 3\n"))
        .hasMessageContaining("line 3")
        .hasMessageContaining("'x'");
  }

  private List<NumberRows.Row> read(String text) throws IOException {
    return NumberRows.read(Files.writeString(folder.resolve("rows"), text), "three numbers");
  }
}
