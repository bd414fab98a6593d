package org.solarstats.engine.station.time;

/** The order of a date whose own digits do not show it, as those of 2024-02-01 do. */
public enum DateOrder {
  DMY("day, month, year"),
  MDY("month, day, year"),
  YMD("year, month, day");

  private final String words;

  DateOrder(String words) {
    this.words = words;
  }

  @Override
  public String toString() {
    return words;
  }
}
