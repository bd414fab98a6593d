package org.solarstats.engine.table;

/** What a column holds. */
public enum ColumnType {
  NUMBER,
  INTEGER,
  TEXT,
  /** A date and time with its UTC offset. */
  ZONED_TIME,
  /** A date and time on a clock that the table does not name. */
  LOCAL_TIME,
  DATE;

  public boolean isNumber() {
    return this == NUMBER || this == INTEGER;
  }

  public boolean isTime() {
    return this == ZONED_TIME || this == LOCAL_TIME || this == DATE;
  }
}
