package org.braggline.formats.csv;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.braggline.api.io.Output;
import org.braggline.api.step.Batch;
import org.braggline.api.step.Context;
import org.braggline.api.step.StepInfo;
import org.braggline.api.step.WriteStep;
import org.braggline.api.table.Column;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;
import org.osgi.service.component.annotations.Component;

/** Writes every result that is a table: one file for each product of a batch. */
@Component
public final class CsvWriter implements WriteStep<Tabular> {
  private static final int USUAL_ROW_BYTES = 128;

  private record Block(Batch.Result<Tabular> result, Table table) {}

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
    Map<String, List<Block>> products =
        batch.results().stream()
            .map(result -> new Block(result, result.value().table()))
            .collect(
                Collectors.groupingBy(
                    block -> block.table().product(), TreeMap::new, Collectors.toList()));
    for (Map.Entry<String, List<Block>> product : products.entrySet()) {
      String path = batch.path(product.getKey(), "csv");
      if (product.getValue().stream().allMatch(block -> block.table().rows() == 0)) {
        output.remove(path);
      } else {
        output.write(path, text(product.getValue())::writeTo);
      }
    }
  }

  /** Steps that share a product may differ in their columns, so the file has those of all. */
  private static CsvText text(List<Block> blocks) {
    List<String> names =
        blocks.stream()
            .flatMap(block -> block.table().columns().stream())
            .map(Column::name)
            .distinct()
            .toList();
    CsvText text = new CsvText().text("time").mark(',').text("station").mark(',');
    text.reserve(USUAL_ROW_BYTES * blocks.stream().mapToInt(block -> block.table().rows()).sum());
    names.forEach(name -> text.text(name).mark(','));
    text.text("step").mark('\n');
    blocks.forEach(block -> appendRows(text, block, names));
    return text;
  }

  private static void appendRows(CsvText text, Block block, List<String> names) {
    CsvText start =
        new CsvText()
            .text(block.result().time().toString())
            .mark(',')
            .text(block.result().station())
            .mark(',');
    CsvText end = new CsvText().text(block.result().step()).mark('\n');
    Column[] columns =
        names.stream()
            .map(
                name ->
                    block.table().columns().stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst()
                        .orElseGet(() -> new Column.Texts(name, row -> "")))
            .toArray(Column[]::new);
    for (int row = 0; row < block.table().rows(); row++) {
      text.append(start);
      for (Column column : columns) {
        if (column instanceof Column.Numbers numbers) {
          text.number(numbers.values().applyAsDouble(row), numbers.decimals());
        } else if (column instanceof Column.Texts texts) {
          text.text(texts.values().apply(row));
        }
        text.mark(',');
      }
      text.append(end);
    }
  }
}
