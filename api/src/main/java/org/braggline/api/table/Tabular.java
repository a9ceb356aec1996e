package org.braggline.api.table;

import org.osgi.annotation.versioning.ConsumerType;

/** A result that can be written as a table. */
@ConsumerType
public interface Tabular {
  /** The result as rows and columns. */
  Table table();
}
