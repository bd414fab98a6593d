package org.solarstats.engine.step;

import java.util.List;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/**
 * Computes new columns during one pass over a table, on one thread at a time. It may cache and
 * count, but its cells must not depend on where batches end: KNIME streams batches of one row.
 */
public interface RowFunction {
  /** The input columns that it needs. */
  List<String> reads();

  /** The new columns. */
  Schema appends();

  /** The new columns of the next batch. */
  Table apply(Table batch);

  /** Gives its warnings, after the last batch. */
  default void finish(Monitor monitor) {}
}
