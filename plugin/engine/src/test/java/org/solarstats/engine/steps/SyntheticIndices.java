package org.solarstats.engine.steps;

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
public final class SyntheticIndices {
  private SyntheticIndices() {}

  /** Hourly kt from Beta(4, 3), with nights and whole clear days. */
  public static Table hourly(int days) {
    double[] kt = Synthetic.values(Synthetic.BETA, Synthetic.dayScores(days, 0.7, 0.3, 1));
    return withTimes(Tables.of("kt", kt), Synthetic.dayTimes(days));
  }

  public static Table withTimes(Table table, long[] millis) {
    return with(
        table, "time", new TimeColumn(ColumnType.ZONED_TIME, millis, new int[millis.length]));
  }

  public static Table with(Table table, String name, double... values) {
    return with(table, name, NumberColumn.of(values));
  }

  public static double first(Table table, String column) {
    return table.numbers(column)[0];
  }

  public static String firstText(Table table, String column) {
    return table.column(column).text(0);
  }

  public static List<String> cells(Table table) {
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
