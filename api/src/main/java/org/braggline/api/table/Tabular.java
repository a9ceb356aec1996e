package org.braggline.api.table;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A result that can be written as a table. */
@ConsumerType
public interface Tabular {
  /** The result as rows and columns. */
  Table table();

  /** All its tables, for a result that belongs to more than one product. */
  default List<Table> tables() {
    return List.of(table());
  }
}
