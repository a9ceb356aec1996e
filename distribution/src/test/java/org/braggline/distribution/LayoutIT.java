package org.braggline.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutIT {
  private static final Path HOME = Path.of(System.getProperty("braggline.home"));

  @Test
  void ourJarsUseOnlyThoseBelowThem() throws IOException {
    Map<String, Set<String>> used = new TreeMap<>();
    for (String folder : List.of("lib", "bundles")) {
      try (DirectoryStream<Path> jars =
          Files.newDirectoryStream(HOME.resolve(folder), "{api,physics,runtime,plugin-*}.jar")) {
        jars.forEach(
            jar ->
                used.put(
                    jar.getFileName().toString().replaceAll("^plugin-|\\.jar$", ""),
                    packagesUsedBy(jar)));
      }
    }
    assertThat(used).containsKeys("api", "physics", "runtime", "wera", "report");
    assertThat(used.get("api"))
        .allMatch(name -> name.matches("java\\..*|org\\.braggline\\.api\\..*|org\\.jspecify\\..*"));
    used.forEach(
        (jar, packages) ->
            assertThat(
                    packages.stream()
                        .filter(name -> name.startsWith("org.braggline."))
                        .map(name -> name.split("\\.", -1)[2]))
                .as(jar)
                .contains("api")
                .isSubsetOf(
                    jar.equals("runtime") ? List.of(jar, "api") : List.of(jar, "api", "physics")));
  }

  @Test
  void thePageOfStepsIsWhatTheyDeclare() {
    assertThat(Path.of("../docs/steps.md"))
        .as("run ./braggline plugins --markdown > docs/steps.md")
        .usingCharset(UTF_8)
        .hasContent(Braggline.run("plugins", "--markdown").expect(0).out());
  }

  @Test
  void everyLinkInTheManualLeadsToAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md")));
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      for (MatchResult link :
          Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
              .matcher(Files.readString(page))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("in " + page).exists();
        if (!link.group(2).isEmpty()) {
          assertThat(
                  Files.readAllLines(target).stream()
                      .filter(line -> line.startsWith("#"))
                      .map(
                          line ->
                              line.toLowerCase(Locale.ROOT)
                                  .replaceAll("[^\\w -]", "")
                                  .strip()
                                  .replace(' ', '-')))
              .as(link.group() + " in " + page)
              .contains(link.group(2));
        }
      }
    }
  }

  private static Set<String> packagesUsedBy(Path jar) {
    StringWriter out = new StringWriter();
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(
            new PrintWriter(out),
            new PrintWriter(out),
            "-verbose:package",
            "-filter:none",
            jar.toString());
    return Pattern.compile("(?m)^ +org\\.braggline\\S* +-> (\\S+)")
        .matcher(out.toString())
        .results()
        .map(use -> use.group(1))
        .collect(Collectors.toSet());
  }
}
