package org.braggline.runtime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final AtomicLong nanos = new AtomicLong();

  @Test
  void onlyLongWorkShowsABar() {
    DoubleConsumer bar = terminal(true).progress("Work");
    bar.accept(0.1);
    assertThat(err.toString()).isEmpty();
    nanos.set(Duration.ofSeconds(65).toNanos());
    bar.accept(0.5);
    assertThat(err).hasToString("\rWork [###############...............]  50%  1:05 left");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aLogGetsWholeLines() {
    DoubleConsumer bar = terminal(false).progress("Work");
    nanos.set(Duration.ofSeconds(11).toNanos());
    bar.accept(0.5);
    bar.accept(0.6);
    assertThat(err.toString().lines()).singleElement().asString().startsWith("Work [");
  }

  @Test
  void textFromAFileCannotDriveTheTerminal() {
    terminal(true).tell("station \033[2Jx");
    assertThat(err.toString()).startsWith("station ?[2Jx");
  }

  private Terminal terminal(boolean interactive) {
    return new Terminal(new PrintWriter(out), new PrintWriter(err), interactive, nanos::get);
  }
}
