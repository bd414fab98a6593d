package org.solarstats.engine.steps.common;

import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.text.NumberText;

/** Says in a warning which groups it is about, so that one warning serves for all of them. */
public final class AffectedGroups {
  private AffectedGroups() {}

  /** A space and a sentence, or nothing if the table is a single group. */
  public static String sentence(int affected, int total, GroupKey first) {
    if (total == 1) {
      return "";
    }
    return " This applies to %s of %s groups%s."
        .formatted(NumberText.count(affected), NumberText.count(total), first(affected, first));
  }

  /** " (the first is month 3)", or nothing if the rows are not grouped. */
  public static String first(int affected, GroupKey first) {
    return first.equals(GroupKey.ALL)
        ? ""
        : " (" + (affected > 1 ? "the first is " : "") + first + ")";
  }
}
