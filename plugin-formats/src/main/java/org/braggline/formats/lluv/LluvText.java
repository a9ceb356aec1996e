package org.braggline.formats.lluv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.braggline.api.data.Flag;
import org.braggline.api.data.Position;
import org.braggline.api.data.Quality;
import org.braggline.api.table.Column;
import org.braggline.api.table.Table;
import org.braggline.formats.FileFlags;
import org.braggline.formats.RowBlock;
import org.braggline.formats.SpeedMarks;
import org.braggline.formats.TextBytes;
import org.braggline.physics.Angles;

/**
 * The text of an LLUV file: the keys that all have, and a table with a column for each QARTOD test.
 */
public final class LluvText {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy MM dd  HH mm ss", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final int USUAL_VALUE_BYTES = 6;
  private static final Pattern TEST = Pattern.compile("Q\\d{3}");

  /**
   * Each column's name and unit, as one word each, so that a reader can split the headings at
   * blanks.
   */
  private static final Map<String, List<String>> HEADINGS =
      Stream.of(
              "LOND Longitude (deg)",
              "LATD Latitude (deg)",
              "VELU U-comp (cm/s)",
              "VELV V-comp (cm/s)",
              "VFLG VectorFlag (GridCode)",
              "ESPC SpatialQuality (cm/s)",
              "ETMP TemporalQuality (cm/s)",
              "MAXV VelocityMaximum (cm/s)",
              "MINV VelocityMinimum (cm/s)",
              "ERSC SpatialCount (count)",
              "ERTC TemporalCount (count)",
              "XDST X-Distance (km)",
              "YDST Y-Distance (km)",
              "RNGE Range (km)",
              "BEAR Bearing (True)",
              "VELO Velocity (cm/s)",
              "HEAD Direction (True)",
              "SPRC Spectra (RngCell)",
              "EACC Accuracy (cm/s)",
              "UQAL U-StdDev (cm/s)",
              "VQAL V-StdDev (cm/s)",
              "GDOP GDOP (1)")
          .map(line -> List.of(line.split(" ", -1)))
          .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, 3)));

  private final TextBytes text = new TextBytes();

  /** Starts a file with the keys of every type. */
  LluvText(String type, String site, Instant time, Duration span, Optional<Position> origin) {
    key("CTF", "1.00");
    key("FileType", "LLUV " + type);
    key("LLUVSpec", "1.27  2017 01 13");
    key("Manufacturer", LluvInstrument.OUR_NAME);
    key("Site", word(site) + " \"\"");
    key("TimeStamp", stamp(time));
    key("TimeZone", "\"UTC\" +0.000 0");
    key("TimeCoverage", fixed(span.toMillis() / 60_000.0, 3) + " Minutes");
    origin.ifPresent(
        at ->
            key("Origin", fixed(at.latDeg(), 7) + " " + fixed(Angles.turnDeg(0, at.lonDeg()), 7)));
    key("GreatCircle", "\"WGS84\" 6378137.000  298.257223562997");
  }

  void key(String name, String value) {
    text.append("%" + name + ": " + value + "\n");
  }

  void comment(String line) {
    text.append("%% " + line + "\n");
  }

  /** Ends the file with a table of numbers, to which each row's flags are added. */
  TextBytes table(Table table, List<Quality> qualities, Map<String, String> tests) {
    key("QCFlagDefinitions", "1=pass 2=not_evaluated 3=suspect 4=fail 9=missing_data");
    List<String> tested = tests.keySet().stream().filter(TEST.asMatchPredicate()).toList();
    tests.forEach(
        (code, description) -> {
          if (tested.contains(code)) {
            key("QCTest", "(" + code + ") " + description.replaceAll("[^ -~]|%", " "));
          }
        });
    List<String> codes = new ArrayList<>(table.columns().stream().map(Column::name).toList());
    codes.addAll(tested);
    codes.add("PRIM");
    key("TableType", "LLUV " + table.product());
    key("TableColumns", String.valueOf(codes.size()));
    key("TableColumnTypes", String.join(" ", codes));
    key("TableRows", String.valueOf(table.rows()));
    text.append("%TableStart:\n");
    IntStream.of(0, 1)
        .forEach(
            line ->
                comment(
                    codes.stream()
                        .map(
                            code ->
                                HEADINGS
                                    .getOrDefault(
                                        code,
                                        List.of(code, code.endsWith("CN") ? "(count)" : "(flag)"))
                                    .get(line))
                        .collect(Collectors.joining(" "))));
    Column.Numbers[] numbers =
        table.columns().stream().map(Column.Numbers.class::cast).toArray(Column.Numbers[]::new);
    RowBlock values = new RowBlock(table.columns(), table.rows());
    text.reserve(USUAL_VALUE_BYTES * codes.size() * table.rows());
    // Most rows share all their outcomes with many others.
    IdentityHashMap<Map<String, Flag>, byte[]> spelled = new IdentityHashMap<>();
    Function<Map<String, Flag>, byte[]> speller = outcomes -> spell(outcomes, tested);
    for (int row = 0; row < table.rows(); row++) {
      for (int n = 0; n < numbers.length; n++) {
        double value = values.number(row, n);
        text.mark(' ')
            .number(Double.isFinite(value) ? value : SpeedMarks.NO_VALUE, numbers[n].decimals());
      }
      Quality quality = qualities.get(row);
      text.append(spelled.computeIfAbsent(quality.tests(), speller));
      text.mark(' ').number(quality.flag().code(), 0).mark('\n');
    }
    return text.append("%TableEnd:\n%End:\n");
  }

  private static byte[] spell(Map<String, Flag> outcomes, List<String> tested) {
    StringBuilder codes = new StringBuilder();
    for (String test : tested) {
      codes.append(' ').append(outcomes.getOrDefault(test, Flag.NOT_EVALUATED).code());
    }
    return codes.toString().getBytes(UTF_8);
  }

  /** The vector flag of a row. */
  static int bits(Quality quality, String locationTest) {
    return quality.tests().get(locationTest) == Flag.FAIL ? FileFlags.OUTSIDE_BIT : 0;
  }

  /** A number with all its decimals. The European node loses the sign of one that has no point. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  public static String stamp(Instant time) {
    return STAMP.format(time);
  }

  /** The format has no escapes, so what would end a value or a line is replaced. */
  public static String word(String text) {
    return text.replaceAll("[\\h\\p{Cc}\"%]", "_");
  }
}
