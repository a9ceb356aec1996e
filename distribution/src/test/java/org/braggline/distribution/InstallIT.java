package org.braggline.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.braggline.runtime.osgi.Installation;
import org.braggline.testkit.SavedForms;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, as a user unpacks it. */
class InstallIT {
  @TempDir static Path folder;
  private static Path home;
  private static Path sea;

  @BeforeAll
  static void unpack() throws Exception {
    Path archive = archive(".tar.gz");
    Path target = Files.createDirectories(folder.resolve("my programs"));
    assertThat(
            new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", target.toString())
                .start()
                .waitFor())
        .isZero();
    home = target.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
    Files.createSymbolicLink(
        folder.resolve("link"), folder.relativize(home.resolve("bin/braggline")));
    sea = SmallSea.in(folder);
  }

  @Test
  void itRunsThroughALinkFromAPathWithSpacesAndWritesNothingIntoItself() throws Exception {
    Map<Path, FileTime> before = times();
    assertThat(run(Map.of(), "--version")).matches("braggline \\d+\\.\\d+\\.\\d+\n");
    assertThat(run(Map.of(), "run", "--pipeline", "wera-classic", "--out", "my results", sea))
        .contains("3 used");
    assertThat(folder.resolve("my results/report.html")).isNotEmptyFile();
    assertThat(times()).isEqualTo(before);
  }

  @Test
  void theLocaleTheTimeZoneAndGzipChangeNothing() throws Exception {
    Path packed = Files.createDirectories(folder.resolve("packed"));
    Files.copy(sea.resolve("site.yaml"), packed.resolve("SITE.YAML"));
    for (Path file : SmallSea.recordings(sea)) {
      Files.write(
          packed.resolve(file.getFileName() + ".gz"), SavedForms.gzipped(Files.readAllBytes(file)));
    }
    Path plain = folder.resolve("plain");
    Braggline.run("run", "--from", "2024-03-01 12:00", "--out", plain, sea).expect(0);
    // Turkish has another capital I and a decimal comma, and Egypt other digits.
    for (String locale : List.of("tr -Duser.country=TR", "ar -Duser.country=EG")) {
      Path out = folder.resolve(locale.substring(0, 2));
      run(
          Map.of(
              "JAVA_OPTS",
              "-Dfile.encoding=ISO-8859-9 -Duser.language=" + locale,
              "TZ",
              "Pacific/Kiritimati"),
          "run",
          "--from",
          "2024-03-01 12:00",
          "--out",
          out,
          packed);
      assertThat(Row.files(out)).isEqualTo(Row.files(plain)).isNotEmpty();
      assertThat(lluv(out)).isEqualTo(lluv(plain));
    }
  }

  @Test
  void completionKnowsTheOptionsOfCommandsFromBundlesToo() throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("completion.sh"), Braggline.run("completion").expect(0).out());
    Process bash =
        new ProcessBuilder(
                "bash",
                "-c",
                ". \"$0\"; COMP_WORDS=(braggline validate --pos); COMP_CWORD=2;"
                    + " COMP_LINE=${COMP_WORDS[*]}; _complete_braggline; echo $COMPREPLY",
                script.toString())
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8)).isEqualTo("--position\n");
  }

  @Test
  void theWindowsArchiveHasItsLauncherWithDosLineEnds() throws IOException {
    try (ZipFile zip = new ZipFile(archive(".zip").toFile())) {
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry(home.getFileName() + "/bin/braggline.cmd"))
                      .readAllBytes(),
                  UTF_8))
          .startsWith("@echo off\r\n");
    }
  }

  @Test
  void everyLibraryThatIsShippedHasItsLicenceNamed() throws IOException {
    List<String> named =
        Pattern.compile("\\[(\\S+)]")
            .matcher(Files.readString(home.resolve("licenses/README.txt")))
            .results()
            .map(name -> name.group(1))
            .toList();
    for (Path jar :
        times().keySet().stream().filter(file -> file.toString().endsWith(".jar")).toList()) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        List<String> classes =
            zip.stream()
                .map(entry -> entry.getName().replace('/', '.'))
                .filter(name -> name.endsWith(".class"))
                .toList();
        assertThat(
                classes.stream().anyMatch(name -> name.startsWith("org.braggline."))
                    ? classes.stream().filter(name -> !name.startsWith("org.braggline."))
                    : Stream.of(jar.getFileName().toString()))
            .allMatch(name -> named.stream().anyMatch(name::startsWith));
      }
    }
  }

  private static List<String> lluv(Path out) throws IOException {
    return Files.readAllLines(out.resolve("radials/2024/03/01/20240301T120000Z_abc_checked.ruv"));
  }

  private static String run(Map<String, String> environment, Object... arguments) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of("./link"), Stream.of(arguments).map(String::valueOf))
                    .toList())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }

  private static Map<Path, FileTime> times() throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(home)) {
      for (Path path : paths.toList()) {
        times.put(path, Files.getLastModifiedTime(path));
      }
    }
    return times;
  }

  private static Path archive(String ending) {
    return Path.of(System.getProperty("braggline.home") + "-" + Installation.version() + ending);
  }
}
