package org.solarstats.engine.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.solarstats.engine.table.Table;

/** Compares a whole column of numbers. NaN stands for an empty cell. */
public final class ResultCells {
  private ResultCells() {}

  public static void assertCells(Table table, String column, double... expected) {
    assertCellsWithin(1e-9, table, column, expected);
  }

  public static void assertCellsWithin(
      double tolerance, Table table, String column, double... expected) {
    double[] actual = table.numbers(column);
    assertThat(actual).as(column).hasSameSizeAs(expected);
    for (int row = 0; row < actual.length; row++) {
      assertThat(actual[row])
          .as("%s, row %d", column, row + 1)
          .isCloseTo(expected[row], within(tolerance));
    }
  }
}
