package org.solarstats.engine.table;

import java.util.List;
import java.util.function.Consumer;

/** A table that may be too large for memory. It is read in batches, any number of times. */
public interface Rows {
  Schema schema();

  /**
   * Hands over every row, in order, on the calling thread. Each batch has at least the named
   * columns, and may be kept. Batches are of any size, so no result may depend on where they end.
   */
  void scan(List<String> columns, Consumer<Table> batches);

  /** All rows and columns, in memory. */
  default Table collect() {
    TableBuilder all = new TableBuilder(schema());
    scan(schema().names(), all::addAll);
    return all.build();
  }
}
