package org.braggline.runtime.plan;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Geography;
import org.braggline.api.config.Site;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Rejections;
import org.braggline.api.io.InputException;
import org.braggline.api.step.ReadContext;
import org.braggline.api.table.Product;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;
import org.braggline.runtime.journal.Notes;
import org.braggline.runtime.pipeline.Declarations;
import org.braggline.runtime.pipeline.Pipeline;
import org.braggline.runtime.pipeline.Stage;

/** The context of one call of a step. */
public final class StepCall implements ReadContext {
  private final Stage stage;
  private final Declarations products;
  private final Geography geography;
  private final Notes notes;
  private final FilledTables tables;
  private final List<Rejections.Rejection> rejections =
      Collections.synchronizedList(new ArrayList<>());

  /** A call before the stations have been located. */
  public StepCall(Stage stage, Pipeline pipeline, Notes notes) {
    this(stage, pipeline, Geography.of(pipeline.site()), notes);
  }

  public StepCall(Stage stage, Pipeline pipeline, Geography geography, Notes notes) {
    this(stage, pipeline, geography, notes, new FilledTables());
  }

  /** One of several calls that share their tables. */
  public StepCall(
      Stage stage, Pipeline pipeline, Geography geography, Notes notes, FilledTables tables) {
    this.tables = tables;
    this.stage = stage;
    this.products = pipeline.products();
    this.geography = geography;
    this.notes = notes;
  }

  @Override
  public Arguments arguments() {
    return stage.arguments();
  }

  @Override
  public Site site() {
    return stage.site();
  }

  @Override
  public Geography geography() {
    return geography;
  }

  @Override
  public Product productOf(Table table) {
    return products.of(table);
  }

  @Override
  public List<Table> tablesOf(Tabular result) {
    return tables.of(result);
  }

  @Override
  public void warn(String message) {
    notes.warn(message);
  }

  @Override
  public void reject(Cell cell, String reason, String detail) {
    rejections.add(new Rejections.Rejection(cell, reason, detail));
  }

  @Override
  public void skip(Path file, InputException why) {
    notes.skip(file, why.getMessage());
  }

  /** What the step rejected in this call. */
  public Rejections rejections(String station, Instant time) {
    return new Rejections(station, time, rejections);
  }
}
