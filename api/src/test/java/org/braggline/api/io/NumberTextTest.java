package org.braggline.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10.9|10.9",
        "10,9|10.9",
        "+3|3",
        ".5|0.5",
        "1e-3|0.001",
        "1.5D2|150",
        "−2|-2",
        "0,125|0.125",
        "'\u00a012 '|12"
      })
  void readsCommonSpellings(String text, double value) {
    assertThat(NumberText.parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "0x10", "1f", "1e999", "1.2.3", "ten"})
  void refusesWhatOnlyJavaWouldRead(String text) {
    assertThatThrownBy(() -> NumberText.parse(text)).isInstanceOf(InputException.class);
  }

  @Test
  void aCommaBeforeThreeDigitsIsAmbiguousUnlessTheFileSaysOtherwise() {
    assertThatThrownBy(() -> NumberText.parse("1,250")).hasMessageContaining("ambiguous");
    assertThat(NumberText.parseWithDecimalComma("1,250")).isEqualTo(1.25);
  }
}
