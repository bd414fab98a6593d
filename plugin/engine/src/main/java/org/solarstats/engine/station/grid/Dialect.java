package org.solarstats.engine.station.grid;

/** What separates the cells of a line. Of two that suit a file equally, the first is taken. */
public enum Dialect {
  TAB('\t', "tabs"),
  SEMICOLON(';', "semicolons"),
  COMMA(',', "commas"),
  BAR('|', "vertical bars"),
  /** Any run of blanks. */
  SPACES(' ', "spaces"),
  /** As {@link #SPACES}, but a date and the time after it are one cell. */
  SPACES_WITH_STAMPS(' ', "spaces"),
  /** Two blanks or more, so that a cell may hold single ones. */
  WIDE_SPACES(' ', "wide spaces");

  private final byte delimiter;
  private final String words;

  Dialect(char delimiter, String words) {
    this.delimiter = (byte) delimiter;
    this.words = words;
  }

  byte delimiter() {
    return delimiter;
  }

  /** Whether an empty cell leaves no trace but a wider gap. */
  public boolean isAligned() {
    return delimiter == ' ';
  }

  @Override
  public String toString() {
    return words;
  }
}
