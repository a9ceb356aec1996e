package org.braggline.formats.lluv;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.braggline.api.data.Currents;
import org.braggline.api.data.Radials;
import org.braggline.api.io.Output;
import org.braggline.api.step.Batch;
import org.braggline.api.step.Context;
import org.braggline.api.step.StepInfo;
import org.braggline.api.step.WriteStep;
import org.braggline.api.table.Tabular;
import org.braggline.formats.Sheet;
import org.braggline.formats.TextBytes;
import org.osgi.service.component.annotations.Component;

/**
 * Writes radials and current vectors as LLUV, with a column for each QARTOD test. Other results are
 * passed over.
 */
@Component
public final class LluvWriter implements WriteStep<Tabular> {
  @Override
  public StepInfo info() {
    return StepInfo.of("formats.lluv", "Writes radials and current vectors as LLUV files");
  }

  @Override
  public Class<Tabular> input() {
    return Tabular.class;
  }

  @Override
  public void write(Batch<Tabular> batch, Output output, Context context) throws IOException {
    write(batch, Radials.class, "ruv", map -> LluvRadials.whole(map, context), output);
    write(batch, Currents.class, "tuv", LluvTotals::text, output);
  }

  private static <M extends Tabular> void write(
      Batch<Tabular> batch,
      Class<M> type,
      String extension,
      Function<M, TextBytes> text,
      Output output)
      throws IOException {
    List<Batch.Result<Tabular>> maps =
        batch.results().stream().filter(result -> type.isInstance(result.value())).toList();
    for (int n = 0; n < maps.size(); n++) {
      M map = type.cast(maps.get(n).value());
      output.write(
          Sheet.mapPath(batch, map.table().product(), maps, n, extension),
          text.apply(map)::writeTo);
    }
  }
}
