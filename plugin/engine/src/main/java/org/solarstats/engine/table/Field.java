package org.solarstats.engine.table;

/** A column's name and type. */
public record Field(String name, ColumnType type) {
  public static Field number(String name) {
    return new Field(name, ColumnType.NUMBER);
  }

  public static Field integer(String name) {
    return new Field(name, ColumnType.INTEGER);
  }

  public static Field text(String name) {
    return new Field(name, ColumnType.TEXT);
  }
}
