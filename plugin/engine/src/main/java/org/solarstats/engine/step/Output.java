package org.solarstats.engine.step;

import java.util.function.Supplier;
import org.solarstats.engine.table.Rows;

/** What a step gives on one port. */
public sealed interface Output {
  /** A table of the step's own. Its rows may be computed only when they are scanned. */
  record NewTable(Rows rows) implements Output {}

  /** Columns that the front appends to the first input, with a fresh function for each pass. */
  record Appended(Supplier<RowFunction> function) implements Output {}

  static Output of(Rows rows) {
    return new NewTable(rows);
  }

  static Output appended(Supplier<RowFunction> function) {
    return new Appended(function);
  }
}
