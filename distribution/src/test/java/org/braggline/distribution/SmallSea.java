package org.braggline.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A quick simulated input: one station, three acquisitions, 25 cells. */
final class SmallSea {
  static final String FIRST = "20240611200_abc.SORT";

  private SmallSea() {}

  /** The same sea seen by two stations, for so many acquisitions. */
  static Path pairIn(Path folder, int acquisitions) throws IOException {
    Path sea =
        Files.writeString(
            folder.resolve("pair.yaml"),
            """
            current: {u_m_s: 0.4}
            wind: {from_deg: 330}
            swells: [{hs_m: 1.5, frequency_hz: 0.09, from_deg: 280}]
            stations:
              - {id: abc, lat: 45, lon: -2, boresight_deg: 300, ranges: 6}
              - {id: def, lat: 45.05, lon: -2, boresight_deg: 240, ranges: 6}
            """);
    Path recordings = folder.resolve("two stations");
    Braggline.run("simulate", "--set", "acquisitions=" + acquisitions, "--out", recordings, sea)
        .expect(0);
    return recordings;
  }

  /** The recordings in a folder, in time order. */
  static List<Path> recordings(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".SORT")).sorted().toList();
    }
  }

  /** Simulates it below a folder, and returns the folder of its recordings. */
  static Path in(Path folder) throws IOException {
    Path sea =
        Files.writeString(
            folder.resolve("sea.yaml"),
            """
            current: {u_m_s: 0.4}
            wind: {from_deg: 330}
            swells: [{hs_m: 1.5, frequency_hz: 0.09, from_deg: 280}]
            stations: [{id: abc, lat: 45, lon: -2, boresight_deg: 270, ranges: 4}]
            """);
    Path recordings = folder.resolve("some recordings");
    Braggline.run("simulate", "--out", recordings, sea).expect(0);
    return recordings;
  }
}
