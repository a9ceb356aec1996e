package org.braggline.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.Output;
import org.braggline.api.step.Batch;
import org.braggline.api.step.Context;
import org.braggline.api.step.StepInfo;
import org.braggline.api.step.WriteStep;
import org.braggline.api.table.Column;
import org.braggline.api.table.Tabular;
import org.braggline.formats.Sheet;
import org.braggline.physics.Angles;
import org.osgi.service.component.annotations.Component;

/**
 * Writes each row that has a position as a GeoJSON point (RFC 7946), with its other columns as
 * properties.
 */
@Component
public final class GeoJsonWriter implements WriteStep<Tabular> {
  @Override
  public StepInfo info() {
    return StepInfo.of(
        "formats.geojson", "Writes each product that has positions as GeoJSON points");
  }

  @Override
  public Class<Tabular> input() {
    return Tabular.class;
  }

  @Override
  public void write(Batch<Tabular> batch, Output output, Context context) throws IOException {
    for (Sheet sheet : Sheet.of(batch)) {
      if (sheet.names().containsAll(List.of("lat", "lon"))) {
        sheet.store(batch, "geojson", output, out -> write(sheet, out));
      }
    }
  }

  private static void write(Sheet sheet, OutputStream out) throws IOException {
    try (JsonGenerator json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeArrayFieldStart("features");
      for (Sheet.Block block : sheet.blocks()) {
        if (block.column("lat").orElse(null) instanceof Column.Numbers lat
            && block.column("lon").orElse(null) instanceof Column.Numbers lon) {
          for (int row = 0; row < block.table().rows(); row++) {
            feature(
                json, block, row, lat.values().applyAsDouble(row), lon.values().applyAsDouble(row));
          }
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private static void feature(
      JsonGenerator json, Sheet.Block block, int row, double latDeg, double lonDeg)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeFieldName("geometry");
    json.writeRawValue(
        Double.isFinite(latDeg + lonDeg)
            ? "{\"type\":\"Point\",\"coordinates\":["
                + NumberText.show(Angles.turnDeg(0, lonDeg), 7)
                + ","
                + NumberText.show(latDeg, 7)
                + "]}"
            : "null");
    json.writeObjectFieldStart("properties");
    json.writeStringField("time", block.result().time().toString());
    json.writeStringField("station", block.result().station());
    for (Column column : block.table().columns()) {
      json.writeFieldName(column.name());
      if (column instanceof Column.Numbers numbers) {
        double value = numbers.values().applyAsDouble(row);
        json.writeRawValue(
            Double.isFinite(value) ? NumberText.show(value, numbers.decimals()) : "null");
      } else if (column instanceof Column.Texts texts) {
        json.writeString(texts.values().apply(row));
      }
    }
    json.writeStringField("step", block.result().step());
    json.writeEndObject();
    json.writeEndObject();
  }
}
