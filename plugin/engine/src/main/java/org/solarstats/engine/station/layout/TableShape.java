package org.solarstats.engine.station.layout;

/** How a table arranges its timestamps and quantities. */
public enum TableShape {
  /** A row for each timestamp and a column for each quantity. */
  ROWS,
  MONTHS_ACROSS,
  /** Days of the month, or whole dates. */
  DAYS_ACROSS,
  HOURS_ACROSS,
  YEARS_ACROSS,
  /** One column holds all values, and another names the quantity. */
  LONG
}
