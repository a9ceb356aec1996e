package org.braggline.runtime.osgi;

import org.osgi.framework.Bundle;

/** One version of one bundle. */
public record Revision(String name, String version) {
  static Revision of(Bundle bundle) {
    return new Revision(String.valueOf(bundle.getSymbolicName()), bundle.getVersion().toString());
  }

  @Override
  public String toString() {
    return name + " " + version;
  }
}
