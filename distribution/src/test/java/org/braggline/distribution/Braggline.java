package org.braggline.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.braggline.runtime.cli.Main;

/** One command, run through the real command line and a real Felix with the built bundles. */
record Braggline(int status, String out, String err) {
  static Braggline run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            false,
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    assertThat(err.toString()).as("no stack trace").doesNotContain("\tat ");
    return new Braggline(status, out.toString(), err.toString());
  }

  Braggline expect(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    return this;
  }

  static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
