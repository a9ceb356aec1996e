package org.braggline.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run over a large archive leaves settled days alone, and ends as one that goes through all. */
class SecondRunIT {
  private static final int DAYS = 26;
  private static final List<String> MEMOS = List.of(".state/scanned", ".state/settled");

  @TempDir Path folder;

  @Test
  void whateverChangesTheFolderIsThatOfARunWhichKeepsNothing() throws IOException {
    Path in = folder.resolve("in");
    for (int day = 0; day < DAYS; day++) {
      for (String station : List.of("EINS", "MITT")) {
        // The windows of the second map reach back over midnight.
        map(station, day, 23).writeTo(in);
        map(station, day, 24).writeTo(in);
      }
    }
    Files.delete(in.resolve(map("MITT", 10, 23).name()));
    Files.writeString(in.resolve("notes.txt"), "no radar's file");
    Path quick = folder.resolve("quick");
    Path thorough = folder.resolve("thorough");
    run(quick).expect(0);
    // Folders that have only just changed are not trusted.
    try (Stream<Path> all = Files.walk(quick)) {
      for (Path path : all.toList()) {
        Path copy = Files.copy(path, thorough.resolve(quick.relativize(path)));
        if (Files.isDirectory(copy)) {
          Files.setLastModifiedTime(path, FileTime.from(RadialFile.START));
        }
      }
    }
    run(quick).expect(0);

    map("EINS", DAYS, 23).writeTo(in);
    map("MITT", 10, 23).writeTo(in);
    new RadialFile("EINS", map("EINS", 16, 23).time(), "RDLm", 7).writeTo(in);
    Files.writeString(in.resolve("broken.ruv"), "%CTF: 1.00");
    Path table =
        Row.files(quick.resolve("currents")).keySet().stream().skip(42).findFirst().orElseThrow();
    for (Path out : List.of(quick, thorough)) {
      Files.delete(out.resolve("currents").resolve(table));
    }
    assertAlike(quick, thorough, 3);
    assertThat(quick.resolve("currents").resolve(table)).exists();

    // Only a run that opens this file again can see what has become of it.
    Path settled = in.resolve(map("EINS", 4, 23).name());
    Files.delete(in.resolve("broken.ruv"));
    overwriteUnnoticed(settled);
    assertThat(run(quick).expect(0).out()).contains(4 * DAYS + 1 + " used, 0 skipped");
    assertThat(run(quick, "--from", "2023-07-24").expect(0).out()).contains(" 0 skipped");
    Files.writeString(quick.resolve(MEMOS.get(0)), "a damaged memo");
    assertThat(run(quick).expect(3).err()).contains(settled.getFileName().toString());
  }

  @Test
  void theKeptHeadersAreRenewedOnceTheyLackOneFileInAThousand() throws IOException {
    Path in = folder.resolve("in");
    map("EINS", 0, 23).writeTo(in);
    for (int n = 0; n < 1500; n++) {
      Files.writeString(in.resolve(n + ".txt"), "no radar's file");
    }
    Path out = folder.resolve("out");
    run(out).expect(0);
    Path memo = out.resolve(MEMOS.get(0));
    byte[] first = Files.readAllBytes(memo);

    map("EINS", 1, 23).writeTo(in);
    assertThat(run(out).expect(0).out()).contains("Files: 2 used");
    assertThat(memo).hasBinaryContent(first);

    map("EINS", 2, 23).writeTo(in);
    assertThat(run(out).expect(0).out()).contains("Files: 3 used");
    assertThat(Files.size(memo)).isGreaterThan(first.length);
  }

  private void assertAlike(Path quick, Path thorough, int status) throws IOException {
    for (String memo : MEMOS) {
      assertThat(quick.resolve(memo)).exists();
      Files.deleteIfExists(thorough.resolve(memo));
    }

    assertThat(run(quick).expect(status).out().replace("quick", "thorough"))
        .isEqualTo(run(thorough).expect(status).out());

    assertThat(Row.files(quick)).isEqualTo(Row.files(thorough));
    for (String part : List.of("inputs", "rows", "warnings", "failures")) {
      assertThat(Braggline.json(quick.resolve("run.json")).get(part))
          .isEqualTo(Braggline.json(thorough.resolve("run.json")).get(part));
    }
    assertThat(served(quick)).isNotEmpty().containsExactlyInAnyOrderElementsOf(served(thorough));
  }

  private static List<JsonNode> served(Path out) throws IOException {
    List<JsonNode> periods = new ArrayList<>();
    Braggline.json(out.resolve("run.json"))
        .findValues("served")
        .forEach(some -> some.forEach(periods::add));
    return periods;
  }

  private static void overwriteUnnoticed(Path file) throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    Files.writeString(file, "x".repeat((int) Files.size(file)));
    Files.setLastModifiedTime(file, time);
  }

  private static RadialFile map(String station, int day, int hour) {
    return new RadialFile(station, 60 * (24 * day + hour - 21));
  }

  private Braggline run(Path out, String... options) {
    return Braggline.run(
        Stream.concat(Stream.of("run", "--out", out, folder.resolve("in")), Stream.of(options))
            .toArray());
  }
}
