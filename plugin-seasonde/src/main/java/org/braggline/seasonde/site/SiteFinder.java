package org.braggline.seasonde.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Station;
import org.braggline.api.data.Position;
import org.braggline.api.io.InputException;
import org.braggline.api.step.SiteHint;

/** Finds a station's files under the names that the manufacturer gives them. */
public final class SiteFinder {
  private SiteFinder() {}

  /**
   * What is at hand for a station, and what it lacks.
   *
   * @param recorded the position in its cross-spectra
   */
  public static List<SiteHint> hints(String id, Optional<Position> recorded, List<Path> nearby) {
    Optional<Path> measured = own(id, Keys.PATTERN, ".*MeasPattern.*", nearby);
    Optional<Path> pattern = measured.or(() -> own(id, Keys.PATTERN, ".*IdealPattern.*", nearby));
    Map<Parameter<Path>, Path> files = new LinkedHashMap<>();
    pattern.ifPresent(file -> files.put(Keys.PATTERN, file));
    own(id, Keys.HEADER, ".*Header.*\\.txt", nearby)
        .ifPresent(file -> files.put(Keys.HEADER, file));
    if (measured.isEmpty()) {
      own(id, Keys.PHASES, ".*Phases.*\\.txt", nearby)
          .ifPresent(file -> files.put(Keys.PHASES, file));
    }
    List<SiteHint> hints = new ArrayList<>();
    files.forEach((key, file) -> hints.add(SiteHint.found(key, file)));
    if (pattern.isEmpty()) {
      hints.add(
          SiteHint.needed(
              Keys.PATTERN,
              "its MeasPattern.txt, or else IdealPattern.txt, from the radar's RadialConfigs"
                  + " folder"));
    }
    Settings settings = settings(id, files);
    if (!works(() -> settings.position(recorded))) {
      hints.add(SiteHint.needed(Keys.POSITION, "[LAT, LON], which none of its files states"));
    }
    if (pattern.isPresent()
        && !works(() -> settings.bearingDeg(settings.pattern(), warning -> {}))) {
      hints.add(
          SiteHint.needed(
              Station.BORESIGHT, "the bearing of loop 1, which none of its files states"));
    }
    return hints;
  }

  /** A file that can be read, and is no other site's. */
  private static Optional<Path> own(
      String id, Parameter<Path> key, String name, List<Path> nearby) {
    return SiteHint.pick(
        nearby.stream()
            .filter(
                file ->
                    String.valueOf(file.getFileName()).matches("(?i)" + name)
                        && works(
                            () -> {
                              Settings settings = settings(id, Map.of(key, file));
                              return key.equals(Keys.PATTERN)
                                  ? settings.pattern()
                                  : settings.phasesDeg();
                            }))
            .toList(),
        name,
        id);
  }

  private static Settings settings(String id, Map<Parameter<Path>, Path> files) {
    Map<String, Object> values = new HashMap<>();
    files.forEach((key, file) -> values.put(key.name(), file));
    return new Settings(new Station(id, new Arguments(values)));
  }

  private static boolean works(Supplier<Object> attempt) {
    try {
      return attempt.get() != null;
    } catch (InputException e) {
      return false;
    }
  }
}
