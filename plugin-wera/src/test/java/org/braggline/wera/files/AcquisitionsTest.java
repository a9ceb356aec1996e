package org.braggline.wera.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.braggline.api.step.Part;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcquisitionsTest {
  @TempDir Path folder;

  private final RecordingContext context = new RecordingContext();
  private final List<Part> parts = new ArrayList<>();

  @Test
  void aSeriesIsCutIntoAcquisitionsAndAShortRestJoinsTheLast() throws IOException {
    series(0, 9);
    assertThat(sizes()).containsExactly(4, 5);
  }

  @Test
  void aGapEndsASeries() throws IOException {
    series(0, 3);
    series(4 * 32, 3);
    assertThat(sizes()).containsExactly(3, 3);
  }

  @ParameterizedTest
  @CsvSource({"66, 16.200", "118, 159", "189, 34"})
  void aChangeOfFrequencyBearingOrPositionEndsASeries(int position, String field)
      throws IOException {
    series(0, 2);
    add(new FakeRecording(Layout.USORT, 64).put(position, field));
    assertThat(sizes()).containsExactly(2, 1);
  }

  @Test
  void countingStartsAfreshOnTheHour() throws IOException {
    series(-3 * 32, 7);
    assertThat(sizes()).containsExactly(3, 4);
  }

  @Test
  void theNamesSecondsServeWhereTheHeaderHasNone() throws IOException {
    for (int n = 0; n < 4; n++) {
      add(new FakeRecording(Layout.USORT, 32 * n).put(264, " ".repeat(11)));
    }
    assertThat(sizes()).containsExactly(4);
  }

  @Test
  void usortFilesThatASortFileCoversAreNotCountedTwice() throws IOException {
    add(new FakeRecording(Layout.SORT, 0));
    series(0, 1);
    assertThat(sizes()).containsExactly(1);
    assertThat(context.skipped().values()).singleElement().asString().contains(".USORT: repeats");
  }

  private void series(int startS, int files) throws IOException {
    for (int n = 0; n < files; n++) {
      add(new FakeRecording(Layout.USORT, startS + 32 * n));
    }
  }

  private void add(FakeRecording recording) throws IOException {
    parts.addAll(new WeraReader().scan(recording.write(folder), context));
  }

  private List<Integer> sizes() {
    return Acquisitions.of(parts, 256, context).stream().map(List::size).toList();
  }
}
