package org.braggline.seasonde.site;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.NumberText;
import org.osgi.service.component.annotations.Component;

/** Antenna patterns, for {@code inspect}. */
@Component
public final class PatternFile implements FileKind {
  private static final Pattern START =
      Pattern.compile(
          "(?:[^\\d\\h\\v]\\V*+)?[\\h\\v]*+\\d{1,4}\\h*+\\R[\\h\\v]*+(-?\\d++[.,]\\d++[\\h\\v]*+){14}");

  @Override
  public String name() {
    return "SeaSonde antenna pattern";
  }

  @Override
  public boolean recognises(FileHead head) {
    return START.matcher(head.leadingText()).lookingAt();
  }

  @Override
  public List<Fact> describe(Path file) {
    AntennaPattern pattern = AntennaPattern.read(file);
    int count = pattern.manifold().angles();
    return List.of(
        new Fact("type", pattern.isIdeal() ? "ideal" : "measured"),
        new Fact("station", pattern.siteCode().orElse("any")),
        new Fact(
            "bearing",
            pattern
                .bearingDeg()
                .map(deg -> NumberText.show(deg, 1) + " degrees")
                .orElse("not given")),
        new Fact(
            "angles",
            count
                + ", from "
                + NumberText.show(pattern.angleDeg(0), 1)
                + " to "
                + NumberText.show(pattern.angleDeg(count - 1), 1)
                + " degrees anticlockwise"));
  }
}
