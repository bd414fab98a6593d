package org.solarstats.engine.settings;

import org.solarstats.engine.table.ColumnType;

/** The types of column that a setting takes. */
public enum ColumnFilter {
  NUMBERS("numbers"),
  TIMES("dates or times"),
  TEXT("text"),
  ANY("values");

  private final String noun;

  ColumnFilter(String noun) {
    this.noun = noun;
  }

  public boolean accepts(ColumnType type) {
    return switch (this) {
      case NUMBERS -> type.isNumber();
      case TIMES -> type.isTime();
      case TEXT -> type == ColumnType.TEXT;
      case ANY -> true;
    };
  }

  String noun() {
    return noun;
  }

  static String nounFor(ColumnType type) {
    return (type.isNumber() ? NUMBERS : type.isTime() ? TIMES : TEXT).noun;
  }
}
