package org.braggline.api.step;

import java.util.List;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Geography;
import org.braggline.api.config.Site;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Products;
import org.braggline.api.table.Product;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;
import org.osgi.annotation.versioning.ProviderType;

/** What the engine gives a step for one call. It may be used from several threads. */
@ProviderType
public interface Context {
  /** The step's parameters in this pipeline. */
  Arguments arguments();

  /** The site file, with each key read by this step's own declaration of it. */
  Site site();

  /**
   * The network's grid, coast, land and depth. A step that uses them lists their keys among its
   * own.
   */
  default Geography geography() {
    return Geography.of(site());
  }

  /** The declaration of a table's product, or what its columns tell if there is none. */
  default Product productOf(Table table) {
    return Products.ALL.stream()
        .filter(product -> product.name().equals(table.product()))
        .findFirst()
        .orElseGet(() -> Product.inferredFrom(table));
  }

  /**
   * A result's tables. Their numbers are worked out once for all writers, so these are quicker to
   * read than those that the result itself gives.
   */
  default List<Table> tablesOf(Tabular result) {
    return result.tables();
  }

  /** Tells the user of something that needs attention. The same words are shown once in a run. */
  void warn(String message);

  /**
   * Records why a cell gave no result. Rejections are written in the order of these calls.
   *
   * @param reason the rule, in the same words every time
   * @param detail what was measured in this cell; may be empty
   */
  void reject(Cell cell, String reason, String detail);
}
