package org.solarstats.engine.settings;

import java.util.List;
import org.solarstats.engine.table.Schema;

/** The value of a setting that names any number of columns. */
public final class ColumnChoices {
  private final List<ColumnChoice> choices;

  ColumnChoices(List<ColumnChoice> choices) {
    this.choices = choices;
  }

  /** The chosen columns, each once. An absent one, or one of the wrong type, is an error. */
  public List<String> in(Schema schema) {
    return choices.stream().map(choice -> choice.in(schema)).distinct().toList();
  }
}
