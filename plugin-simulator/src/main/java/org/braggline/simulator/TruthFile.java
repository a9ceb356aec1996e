package org.braggline.simulator;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.SortedSet;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;

/** Writes {@code truth.json}: the sea that was simulated, with its current at every acquisition. */
final class TruthFile {
  private TruthFile() {}

  static void write(OutputStream out, Sea sea, SortedSet<Instant> times) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format_version", 1);
      json.writeBooleanField("simulated", true);
      json.writeNumberField("wind_speed_m_s", sea.keys().get(Sea.WIND_SPEED));
      json.writeNumberField("wind_from_deg", sea.keys().get(Sea.WIND_FROM));
      json.writeArrayFieldStart("swells");
      for (Arguments swell : sea.keys().get(Sea.SWELLS)) {
        json.writeStartObject();
        for (Parameter<Double> key :
            List.of(Sea.HEIGHT, Sea.FREQUENCY, Sea.FROM, Sea.WIDTH, Sea.SPREAD)) {
          json.writeNumberField(key.name(), swell.get(key));
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("currents");
      for (Instant time : times) {
        json.writeStartObject();
        json.writeStringField("time", time.toString());
        json.writeNumberField("u_m_s", sea.eastMps(time));
        json.writeNumberField("v_m_s", sea.northMps(time));
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write('\n');
  }
}
