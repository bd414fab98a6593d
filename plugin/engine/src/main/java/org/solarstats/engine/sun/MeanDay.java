package org.solarstats.engine.sun;

import java.time.LocalDate;

/**
 * The day whose extraterrestrial irradiation is nearest its month's mean: Klein, "Calculation of
 * monthly average insolation on tilted surfaces" (1977).
 */
public final class MeanDay {
  private static final int[] DAY_OF_YEAR = {
    17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344
  };

  private MeanDay() {}

  /** Whether an interval has the length of a calendar month, give or take summer time. */
  public static boolean isMonth(long length) {
    return length >= 28 * Millis.DAY - Millis.HOUR && length <= 31 * Millis.DAY + Millis.HOUR;
  }

  /** The local midnight that begins the mean day of the month that has this middle. */
  public static long start(long middle, Site site) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(middle, Millis.DAY));
    return date.withDayOfYear(DAY_OF_YEAR[date.getMonthValue() - 1]).toEpochDay() * Millis.DAY
        - site.meanSolarOffset();
  }
}
