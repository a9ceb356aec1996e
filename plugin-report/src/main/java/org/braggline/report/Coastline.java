package org.braggline.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Site;
import org.braggline.api.io.Output;
import org.braggline.api.io.TextFile;

/** The site's coastline. It is copied into the output folder, as nothing outside that is shown. */
final class Coastline {
  static final String PATH = "site/coastline.json";
  static final Parameter<Path> FILE =
      Parameter.file(
          "coastline", "A GeoJSON file of lines or land, for the maps. By default the land_mask");

  private Coastline() {}

  static void copy(Site site, Path folder, Output output) throws IOException {
    Object file =
        site.settings()
            .values()
            .getOrDefault(FILE.name(), site.settings().values().getOrDefault("land_mask", ""));
    Path copy = folder.resolve(PATH);
    if (file instanceof Path path
        && Files.isReadable(path)
        && !(Files.exists(copy)
            && Files.getLastModifiedTime(copy).compareTo(Files.getLastModifiedTime(path)) > 0
            && Files.size(copy) == Files.size(path))) {
      output.write(
          PATH,
          out -> {
            Writer text = new OutputStreamWriter(out, UTF_8);
            try (BufferedReader in = TextFile.open(path)) {
              in.transferTo(text);
            }
            text.flush();
          });
    }
  }
}
