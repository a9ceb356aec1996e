package org.braggline.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.braggline.api.io.Output;
import org.braggline.api.step.Batch;
import org.braggline.api.table.Column;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;

/**
 * The rows of one product in a batch. Steps that share a product may differ in their columns, so it
 * has those of all.
 */
public record Sheet(String product, List<Block> blocks) {
  /** One step's rows. */
  public record Block(Batch.Result<Tabular> result, Table table) {
    /** The column with a name, if this step has it. */
    public Optional<Column> column(String name) {
      return table.columns().stream().filter(column -> column.name().equals(name)).findFirst();
    }
  }

  /** Sorts a batch's results by product. */
  public static List<Sheet> of(Batch<Tabular> batch) {
    return batch.results().stream()
        .flatMap(result -> result.value().tables().stream().map(table -> new Block(result, table)))
        .collect(
            Collectors.groupingBy(
                block -> block.table().product(), TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(product -> new Sheet(product.getKey(), product.getValue()))
        .toList();
  }

  /**
   * Where a result belongs in a format that holds one map a file. Several of a product are told
   * apart by step and number.
   */
  public static String mapPath(
      Batch<?> batch,
      String product,
      List<? extends Batch.Result<?>> maps,
      int n,
      String extension) {
    return batch.path(
        product,
        maps.size() == 1 ? extension : maps.get(n).step() + "-" + (n + 1) + "." + extension);
  }

  public int rows() {
    return blocks.stream().mapToInt(block -> block.table().rows()).sum();
  }

  /** The names of all columns. */
  public List<String> names() {
    return blocks.stream()
        .flatMap(block -> block.table().columns().stream())
        .map(Column::name)
        .distinct()
        .toList();
  }

  /** Writes its file or, if it has no rows, removes that of an earlier run. */
  public void store(Batch<?> batch, String extension, Output output, Output.Content content)
      throws IOException {
    if (rows() == 0) {
      output.remove(batch.path(product, extension));
    } else {
      output.write(batch.path(product, extension), content);
    }
  }
}
