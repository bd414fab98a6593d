package org.solarstats.engine.settings;

import java.util.List;

/**
 * The values that a dialog lists for a setting, so that nobody has to type its syntax. The dialog
 * adds an entry for typing any other value.
 *
 * @param entries the values that suit any data
 * @param fromData whether the step's guidance adds values, such as the columns of a file
 * @param mostItems 1, or the number of items of a {@link TextList} that can be picked in order
 */
public record PickList(List<Suggestion> entries, boolean fromData, int mostItems) {
  public PickList {
    entries = List.copyOf(entries);
  }

  /** A list of these values alone, of which the user picks one. */
  public static PickList of(Suggestion... entries) {
    return new PickList(List.of(entries), false, 1);
  }
}
