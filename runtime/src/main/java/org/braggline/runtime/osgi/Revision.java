package org.braggline.runtime.osgi;

import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * One build of one bundle.
 *
 * @param checksum the jar's CRC-32
 * @param jar the file in the plugins folder; empty for a built-in bundle
 */
public record Revision(String name, String version, String checksum, String jar) {
  public boolean isBuiltIn() {
    return jar.isEmpty();
  }

  /** What changes whenever its code does. */
  public String build() {
    return this + " " + checksum;
  }

  static String checksum(byte[] jar) {
    CRC32 sum = new CRC32();
    sum.update(jar);
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  @Override
  public String toString() {
    return name + " " + version;
  }
}
