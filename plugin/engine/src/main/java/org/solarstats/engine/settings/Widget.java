package org.solarstats.engine.settings;

import java.util.List;

/** How a front asks for a setting. Whatever the widget, the engine gets the value as text. */
public sealed interface Widget {
  record Text() implements Widget {}

  /** "true" or "false". */
  record Flag() implements Widget {}

  /** A file or a folder to read. */
  record File() implements Widget {}

  /** A folder to write into. */
  record Folder() implements Widget {}

  /** A number within inclusive limits. */
  record Numeric(boolean whole, double min, double max) implements Widget {}

  /** A number, or the word that stands for leaving it out: "none", "auto" or the empty text. */
  record OptionalNumeric(Numeric number, String absent) implements Widget {}

  /** The spelling of one option, or a {@link TextList} of several. */
  record Choice(List<Option<?>> options, boolean several) implements Widget {}

  /**
   * A column of the first input. The empty text takes the first of the usual names that the table
   * has; an optional column is switched off by "none".
   */
  record OneColumn(ColumnFilter filter, List<String> usual, boolean optional) implements Widget {}

  /** A {@link TextList} of columns of the first input. */
  record Columns(ColumnFilter filter) implements Widget {}
}
