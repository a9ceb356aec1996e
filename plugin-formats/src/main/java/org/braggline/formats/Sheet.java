package org.braggline.formats;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.io.Output;
import org.braggline.api.step.Batch;
import org.braggline.api.step.Context;
import org.braggline.api.table.Column;
import org.braggline.api.table.Product;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;
import org.braggline.api.table.Variable;

/**
 * The rows of one product in a batch. Steps that share a product may differ in their columns, so it
 * has those of all.
 */
public record Sheet(List<Block> blocks) {
  /** One step's rows. */
  public record Block(Batch.Result<Tabular> result, Table table, Product product) {
    /** The column with a name, if this step has it. */
    public Optional<Column> column(String name) {
      return table.columns().stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** A column's numbers by row; NaN if this step has none. */
    public IntToDoubleFunction numbers(Variable variable) {
      return column(variable.name()).orElse(null) instanceof Column.Numbers numbers
          ? numbers.values()
          : row -> Double.NaN;
    }

    /** A column's texts by row; empty if this step has none. */
    public IntFunction<String> texts(Variable variable) {
      return column(variable.name()).orElse(null) instanceof Column.Texts texts
          ? texts.values()
          : row -> "";
    }

    /** Whether its rows have positions. A series may have them too, beside its own coordinates. */
    public boolean hasPositions() {
      return Stream.of(Variable.LAT, Variable.LON)
          .allMatch(axis -> column(axis.name()).orElse(null) instanceof Column.Numbers);
    }
  }

  /** Sorts a batch's results by product. */
  public static List<Sheet> of(Batch<Tabular> batch, Context context) {
    return batch.results().stream()
        .flatMap(
            result ->
                context.tablesOf(result.value()).stream()
                    .map(table -> new Block(result, table, context.productOf(table))))
        .collect(
            Collectors.groupingBy(
                block -> block.table().product(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Sheet::new)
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

  public Product product() {
    return blocks.get(0).product();
  }

  public boolean hasPositions() {
    return blocks.stream().anyMatch(Block::hasPositions);
  }

  public int rows() {
    return blocks.stream().mapToInt(block -> block.table().rows()).sum();
  }

  /** What all columns mean, in their order. Where undeclared steps disagree, a column is text. */
  public List<Variable> variables() {
    Map<String, Variable> variables = new LinkedHashMap<>();
    for (Block block : blocks) {
      for (Column column : block.table().columns()) {
        variables.merge(
            column.name(),
            block.product().describe(column),
            (earlier, later) -> later.role() == Variable.Role.TEXT ? later : earlier);
      }
    }
    return List.copyOf(variables.values());
  }

  /** Writes its file or, if it has no rows, removes that of an earlier run. */
  public void store(Batch<?> batch, String extension, Output output, Output.Content content)
      throws IOException {
    if (rows() == 0) {
      output.remove(batch.path(product().name(), extension));
    } else {
      output.write(batch.path(product().name(), extension), content);
    }
  }
}
