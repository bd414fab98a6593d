package org.solarstats.engine.steps.testing;

import java.util.ArrayList;
import java.util.List;
import org.solarstats.engine.Tables;
import org.solarstats.engine.goodness.Synthetic;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TimeColumn;

/** Synthetic tables for the tests of this package. */
final class Records {
  private Records() {}

  /** Hourly kt from Beta(4, 3), with nights and whole clear days. */
  static Table hourly(int days) {
    double[] kt = Synthetic.values(Synthetic.BETA, Synthetic.dayScores(days, 0.7, 0.3, 1));
    return withTimes(Tables.of("kt", kt), Synthetic.dayTimes(days));
  }

  static Table withTimes(Table table, long[] millis) {
    return with(
        table, "time", new TimeColumn(ColumnType.ZONED_TIME, millis, new int[millis.length]));
  }

  static Table with(Table table, String name, double... values) {
    return with(table, name, NumberColumn.of(values));
  }

  static double first(Table table, String column) {
    return table.numbers(column)[0];
  }

  static String firstText(Table table, String column) {
    return table.column(column).text(0);
  }

  static List<String> cells(Table table) {
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      for (Column column : table.columns()) {
        cells.add(column.text(row));
      }
    }
    return cells;
  }

  private static Table with(Table table, String name, Column column) {
    List<Column> columns = new ArrayList<>(table.columns());
    columns.add(column);
    return new Table(
        table.schema().plus(List.of(new Field(name, column.type()))), columns, table.size());
  }
}
