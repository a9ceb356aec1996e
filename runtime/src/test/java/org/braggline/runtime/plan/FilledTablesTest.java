package org.braggline.runtime.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.braggline.api.table.Column;
import org.braggline.api.table.Table;
import org.braggline.api.table.Tabular;
import org.junit.jupiter.api.Test;

class FilledTablesTest {
  private final FilledTables tables = new FilledTables();
  private final AtomicInteger workedOut = new AtomicInteger();

  @Test
  void aNumberIsWorkedOutOnceForAllWhoAsk() {
    Tabular result = squares(4);

    assertThat(List.of(number(result, 3), number(result, 3), number(result, 2)))
        .containsExactly(9.0, 9.0, 4.0);
    assertThat(workedOut).hasValue(4);
  }

  @Test
  void aHugeTableTakesNoMemory() {
    assertThat(number(squares(Integer.MAX_VALUE), 5)).isEqualTo(25);
    assertThat(workedOut).hasValue(1);
  }

  private Tabular squares(int rows) {
    return () ->
        new Table(
            "squares",
            rows,
            List.of(
                new Column.Numbers(
                    "square",
                    0,
                    row -> {
                      workedOut.incrementAndGet();
                      return (double) row * row;
                    })));
  }

  private double number(Tabular result, int row) {
    return ((Column.Numbers) tables.of(result).get(0).columns().get(0)).values().applyAsDouble(row);
  }
}
