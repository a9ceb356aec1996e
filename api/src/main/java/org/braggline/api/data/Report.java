package org.braggline.api.data;

import java.time.Instant;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;

/** A result that is only for writing, and that no other step takes. */
public record Report(String station, Instant time, Table table) implements Field, Tabular {}
