package org.braggline.formats;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.braggline.api.data.Flag;
import org.braggline.api.data.Quality;

/** Makes a vector's quality from all the flags that its file has for it, whatever the format. */
public final class FileFlags {
  /** The bit of LLUV's VFLG for a vector on land or outside the valid sector. */
  public static final int OUTSIDE_BIT = 128;

  /** The bits of VFLG for deleted, too fast and invalid. */
  private static final int FAILING_BITS = 1 | 32 | 64;

  /** The bits of VFLG for no radial solution and for too little angular resolution. */
  private static final int SUSPECT_BITS = 8 | 256;

  /** The flag of each row in our own NetCDF files, beside which the European ones only advise. */
  private static final String OWN = "QARTOD_FLAG";

  private static final String OVERALL = OWN + "|PRIM|PRIMARY_FLAG(_QC)?|QC_PRIMARY_FLAG";
  private static final String EUROPEAN = "(CSPD|VART|OWTR|MDFL|AVRB|RDCT|DDNS|GDOP)_QC|QCFLAG";

  /** QARTOD's tests of time series and of whole maps, which an overall flag may leave out. */
  private static final String ADVISORY = "Q20[679]";

  /** QARTOD's codes of 2016, and those of 2022. */
  private static final Map<String, String> NEW_CODES =
      Map.of(
          "QC06", "Q201", "QC07", "Q202", "QC08", "Q203", "QC09", "Q204", "QC10", "Q205", "QC11",
          "Q206", "QC12", "Q207");

  private static final String LOCATION = "valid location";

  private record Column(
      Optional<String> test, boolean european, boolean advisory, IntFunction<Flag> flags) {}

  private final String locationTest;
  private final List<Column> columns = new ArrayList<>();

  /** Rows with the same flags share one quality, which saves most of a map's memory. */
  private final Map<ByteBuffer, Quality> known = new HashMap<>();

  private IntPredicate outside = row -> false;
  private boolean hasOwn;
  private boolean hasOverall;

  public FileFlags(MapFormat.Content content) {
    locationTest = content == MapFormat.Content.TOTALS ? "Q305" : "Q203";
  }

  /** Whether a column or a variable is known by its name to hold flags on QARTOD's scale. */
  public static boolean isFlag(String name) {
    return testCode(name).isPresent() || name.toUpperCase(Locale.ROOT).matches(OVERALL + "|QCOP");
  }

  /** The code of the test whose outcomes go by a name. */
  public static Optional<String> testCode(String name) {
    String code = name.toUpperCase(Locale.ROOT);
    return code.matches("Q(C\\d\\d|\\d{3})|" + EUROPEAN)
        ? Optional.of(code.equals("QCFLAG") ? "QCflag" : NEW_CODES.getOrDefault(code, code))
        : Optional.empty();
  }

  /**
   * The flag that a number stands for, if its file does not say. The European scale agrees with
   * QARTOD's in 1, 3 and 4, and SeaDataNet writes it in characters.
   */
  public static Flag onUsualScale(double value) {
    return Flag.of(value >= '0' ? value - '0' : value);
  }

  /**
   * A quality without its flags. That a cell lies on land stays, as we may have no mask to tell.
   */
  public static Quality untested(Quality quality) {
    return List.of("Q203", "Q305").stream()
        .filter(code -> quality.tests().get(code) == Flag.FAIL)
        .map(code -> new Quality(Flag.FAIL, LOCATION, Map.of(code, Flag.FAIL)))
        .findFirst()
        .orElse(Quality.PASS);
  }

  /** Adds a column of flags. Its name tells whether it is a test's, and what weight it has. */
  public void add(String name, IntFunction<Flag> flags) {
    String code = name.toUpperCase(Locale.ROOT);
    Optional<String> test = testCode(name);
    hasOwn |= code.equals(OWN);
    hasOverall |= code.matches(OVERALL);
    columns.add(new Column(test, code.matches(EUROPEAN), test.orElse("").matches(ADVISORY), flags));
  }

  /** Adds the bits of LLUV's VFLG. */
  public void addVectorFlags(IntToDoubleFunction bits) {
    addOutside(row -> ((int) bits.applyAsDouble(row) & OUTSIDE_BIT) != 0);
    add(
        "VFLG",
        row -> {
          int set = (int) bits.applyAsDouble(row);
          return (set & FAILING_BITS) != 0
              ? Flag.FAIL
              : (set & SUSPECT_BITS) != 0 ? Flag.SUSPECT : Flag.PASS;
        });
  }

  /** Adds rows that lie on land or outside the valid sector. */
  public void addOutside(IntPredicate rows) {
    outside = outside.or(rows);
  }

  public Quality quality(int row) {
    byte[] flags = new byte[columns.size() + 1];
    for (int n = 0; n < columns.size(); n++) {
      flags[n] = (byte) columns.get(n).flags().apply(row).code();
    }
    flags[columns.size()] = (byte) (outside.test(row) ? 1 : 0);
    return known.computeIfAbsent(ByteBuffer.wrap(flags), same -> qualityOf(flags));
  }

  /** Takes the code of each column, and then whether the row lies outside. */
  private Quality qualityOf(byte[] flags) {
    Map<String, Flag> outcomes = new HashMap<>();
    Flag worst = Flag.PASS;
    for (int n = 0; n < columns.size(); n++) {
      Column column = columns.get(n);
      Flag flag = Flag.of(flags[n]);
      column.test().ifPresent(code -> outcomes.merge(code, flag, Flag::worst));
      if (!(column.european() && hasOwn) && !(column.advisory() && hasOverall)) {
        worst = worst.worst(flag);
      }
    }
    if (flags[columns.size()] != 0) {
      outcomes.put(locationTest, Flag.FAIL);
      return new Quality(Flag.FAIL, LOCATION, outcomes);
    }
    return worst.code() >= Flag.SUSPECT.code()
        ? new Quality(worst, "flagged in its file", outcomes)
        : new Quality(Flag.PASS, "", outcomes);
  }
}
