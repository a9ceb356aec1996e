package org.braggline.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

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
        byte[] bytes = text(product.getValue()).getBytes(UTF_8);
        output.write(path, out -> out.write(bytes));
      }
    }
  }

  /** Steps that share a product may differ in their columns, so the file has those of all. */
  private static String text(List<Block> blocks) {
    List<String> names =
        blocks.stream()
            .flatMap(block -> block.table().columns().stream())
            .map(Column::name)
            .distinct()
            .toList();
    StringBuilder text = new StringBuilder("time,station");
    names.forEach(name -> CsvCells.text(text.append(','), name));
    text.append(",step\n");
    blocks.forEach(block -> appendRows(text, block, names));
    return text.toString();
  }

  private static void appendRows(StringBuilder text, Block block, List<String> names) {
    StringBuilder start = new StringBuilder().append(block.result().time()).append(',');
    CsvCells.text(start, block.result().station());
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
        text.append(',');
        if (column instanceof Column.Numbers numbers) {
          CsvCells.number(text, numbers.values().applyAsDouble(row), numbers.decimals());
        } else if (column instanceof Column.Texts texts) {
          CsvCells.text(text, texts.values().apply(row));
        }
      }
      CsvCells.text(text.append(','), block.result().step());
      text.append('\n');
    }
  }
}
