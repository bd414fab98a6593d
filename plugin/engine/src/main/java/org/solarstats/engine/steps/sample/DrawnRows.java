package org.solarstats.engine.steps.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/**
 * Synthetic series that are drawn anew from their seeds at every scan, so that any number of them
 * fits in memory.
 *
 * @param draw hands over the columns of one series after another
 */
record DrawnRows(Schema schema, Consumer<Consumer<List<Column>>> draw) implements Rows {
  @Override
  public void scan(List<String> names, Consumer<Table> batches) {
    draw.accept(columns -> batches.accept(new Table(schema, columns, columns.get(0).size())));
  }

  /** The column that numbers a realisation, from 1. */
  static Column numbered(int realisation, int size) {
    double[] cells = new double[size];
    Arrays.fill(cells, realisation + 1);
    return new NumberColumn(ColumnType.INTEGER, cells);
  }
}
