package org.braggline.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.braggline.api.io.CsvText;
import org.braggline.api.io.Output;
import org.braggline.api.step.Batch;
import org.braggline.api.step.Context;
import org.braggline.api.step.StepInfo;
import org.braggline.api.step.WriteStep;
import org.braggline.api.table.Column;
import org.braggline.api.table.Tabular;
import org.braggline.api.table.Variable;
import org.braggline.formats.RowBlock;
import org.braggline.formats.Sheet;
import org.braggline.formats.TextBytes;
import org.osgi.service.component.annotations.Component;

/** Writes every result that is a table: one file for each product of a batch. */
@Component
public final class CsvWriter implements WriteStep<Tabular> {

  @Override
  public StepInfo info() {
    return StepInfo.of("formats.csv", "Writes each product as CSV files");
  }

  @Override
  public Class<Tabular> input() {
    return Tabular.class;
  }

  @Override
  public void write(Batch<Tabular> batch, Output output, Context context) throws IOException {
    for (Sheet sheet : Sheet.of(batch, context)) {
      sheet.store(batch, "csv", output, out -> write(sheet, out));
    }
  }

  private static void write(Sheet sheet, OutputStream out) throws IOException {
    List<String> names = sheet.variables().stream().map(Variable::name).toList();
    TextBytes text = new TextBytes().append("time,station,");

    names.forEach(name -> text.append(CsvText.cell(name)).mark(','));
    text.append("step\n");
    for (Sheet.Block block : sheet.blocks()) {
      writeRows(text, block, names, out);
    }
    text.writeTo(out);
  }

  private static void writeRows(
      TextBytes text, Sheet.Block block, List<String> names, OutputStream out) throws IOException {
    TextBytes start =
        new TextBytes()
            .append(block.result().time() + "," + CsvText.cell(block.result().station()) + ",");
    TextBytes end = new TextBytes().append(CsvText.cell(block.result().step()) + "\n");
    Column[] columns =
        names.stream()
            .map(name -> block.column(name).orElseGet(() -> new Column.Texts(name, row -> "")))
            .toArray(Column[]::new);
    String[] last = new String[columns.length];
    byte[][] spelled = new byte[columns.length][];
    RowBlock values = new RowBlock(List.of(columns), block.table().rows());
    for (int row = 0; row < block.table().rows(); row++) {
      text.append(start);
      for (int n = 0; n < columns.length; n++) {
        if (columns[n] instanceof Column.Numbers numbers) {
          text.number(values.number(row, n), numbers.decimals());
        } else if (columns[n] instanceof Column.Texts texts) {
          String cell = texts.values().apply(row);
          // Most rows repeat the text of the one before.
          if (!cell.equals(last[n])) {
            last[n] = cell;
            spelled[n] = CsvText.cell(cell).getBytes(UTF_8);
          }
          text.append(spelled[n]);
        }
        text.mark(',');
      }
      text.append(end).spillTo(out);
    }
  }
}
