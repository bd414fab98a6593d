package org.solarstats.engine.table;

import org.jspecify.annotations.Nullable;

/** One column's cells. Arrays are shared, not copied: nobody writes to one once it is a column. */
public sealed interface Column permits NumberColumn, TextColumn, TimeColumn {
  ColumnType type();

  int size();

  boolean isMissing(int row);

  /** A Double, String, OffsetDateTime, LocalDateTime or LocalDate; null where missing. */
  @Nullable Object cell(int row);

  /** The cell as a CSV holds it, with full precision; empty where missing. */
  String text(int row);

  /** Whether two rows hold the same value, without making an object. */
  boolean same(int row, int other);

  /** The given rows, in the given order. */
  Column take(int[] rows);
}
