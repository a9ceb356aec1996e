package org.braggline.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.braggline.api.io.InputException;

/** A text file in the forms in which people save it. Each must give what the clean one gives. */
public final class SavedForms {
  private final String clean;
  private final Map<String, byte[]> forms = new LinkedHashMap<>();

  /**
   * Starts with what holds for any text: encodings, line ends, stray spaces at a line's end, and
   * gzip.
   */
  public SavedForms(String clean) {
    this.clean = clean;
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      forms.put(charset, clean.getBytes(Charset.forName(charset)));
      forms.put(
          charset + " with a byte-order mark",
          ("\uFEFF" + clean).getBytes(Charset.forName(charset)));
    }
    forms.put("Latin-1", clean.getBytes(ISO_8859_1));
    forms.put("Mac degree signs", clean.replace('°', '¡').getBytes(ISO_8859_1));
    forms.put("gzip", gzipped(clean.getBytes(UTF_8)));
    with("CRLF", text -> text.replace("\n", "\r\n"));
    with("CR", text -> text.replace("\n", "\r"));
    with("no last line end", String::stripTrailing);
    with("spaces at the ends", text -> text.replace("\n", "  \n"));
    with("empty lines at the end", text -> text + "\n \n\n");
  }

  /** Adds a form that is made by an edit. */
  public SavedForms with(String name, UnaryOperator<String> edit) {
    forms.put(name, edit.apply(clean).getBytes(UTF_8));
    return this;
  }

  /** Adds what a spreadsheet or an editor does to rows: empty ones, a title, and decimal commas. */
  public SavedForms asRows() {
    return with("empty rows", text -> text.replace("\n", "\n\n"))
        .with("no-break spaces", text -> text.replace(' ', '\u00a0'))
        .with("a title", text -> "Exported on Monday\n\n" + text)
        .with(
            "decimal commas", text -> text.replace(',', ';').replaceAll("(?<=\\d)\\.(?=\\d)", ","));
  }

  /** Adds those, and what is done to a table with commas and ISO times. */
  public SavedForms asCsv() {
    return asRows()
        .with("tabs", text -> text.replace(',', '\t'))
        .with("spaces", text -> text.replace(",", " , "))
        .with("quotes", text -> text.replaceAll("[^,\n]+", "\"$0\""))
        .with(
            "capitals",
            text ->
                Pattern.compile("^.*")
                    .matcher(text)
                    .replaceFirst(header -> header.group().toUpperCase(Locale.ROOT)))
        .with(
            "German dates",
            text -> text.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)T([\\d:]+)Z", "$3.$2.$1 $4"))
        .with(
            "dates with slashes",
            text -> text.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)T([\\d:]+)Z", "$1/$2/$3 $4"));
  }

  /** Reads each form from a file. That is then left clean, and returned. */
  public Path check(Path file, Parser parser) throws IOException {
    Object expected = parser.parse(Files.writeString(file, clean));
    List<String> faults = new ArrayList<>();
    int time = 0;
    for (Map.Entry<String, byte[]> form : forms.entrySet()) {
      Files.setLastModifiedTime(
          Files.write(file, form.getValue()), FileTime.fromMillis(--time * 1000L + (1L << 40)));
      try {
        if (!parser.parse(file).equals(expected)) {
          faults.add(form.getKey() + " is misread");
        }
      } catch (InputException e) {
        faults.add(form.getKey() + " is refused: " + e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new AssertionError(String.join("; ", faults));
    }
    return Files.writeString(file, clean);
  }

  public static byte[] gzipped(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
