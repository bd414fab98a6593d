package org.solarstats.engine.steps.common;

import java.util.Locale;

/** Counts as messages give them. */
public final class Counts {
  private Counts() {}

  /** "1 row" or "1,440 rows". */
  public static String rows(long count) {
    return String.format(Locale.ROOT, count == 1 ? "%,d row" : "%,d rows", count);
  }
}
