package org.braggline.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2012-04-20T19:13:00Z",
        "2012-04-20 19:13",
        "2012-04-20t19:13:00.000z",
        "2012/4/20 19:13:00 UTC",
        "2012-04-20T21:13:00+02:00",
        "20.04.2012 19:13",
        "20/04/2012 19:13",
        "4/20/2012 7:13:00 PM",
        "20-Apr-2012 19:13:00",
        "April 20, 2012 19:13",
        "20120420T191300Z"
      })
  void readsCommonSpellings(String text) {
    assertThat(TimeText.parse(text)).isEqualTo(Instant.parse("2012-04-20T19:13:00Z"));
  }

  @Test
  void aDateAloneIsMidnightUtc() {
    assertThat(TimeText.parse("2012-04-20")).isEqualTo(Instant.parse("2012-04-20T00:00:00Z"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"02/04/2012 19:13", "20/04/12 19:13"})
  void namesAnAmbiguity(String text) {
    assertThatThrownBy(() -> TimeText.parse(text))
        .hasMessageContaining("ambiguous")
        .hasMessageContaining(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "yesterday", "2012-02-30", "2012-04-20 25:00", "41019.8", "20 Foo 2012"})
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> TimeText.parse(text)).isInstanceOf(InputException.class);
  }
}
