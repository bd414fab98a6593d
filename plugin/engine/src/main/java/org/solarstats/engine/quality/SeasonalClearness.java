package org.solarstats.engine.quality;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.solarstats.engine.sun.Millis;

/**
 * The highest clearness index of a month, as a geometric mean for each of the four seasons. In the
 * right unit it is much the same all year. Means over the hours of daylight, taken for means over
 * the day, make it rise as the days get shorter.
 */
public final class SeasonalClearness {
  private static final int SEASONS = 4;

  /** A month with fewer rows may have had no clear sky. */
  private static final int LEAST_ROWS = 10;

  /** By how much the seasons may differ more under one explanation without that counting. */
  private static final double MARGIN = 1.15;

  private final double[] logs = new double[SEASONS];
  private final double[] logsOverDay = new double[SEASONS];
  private final int[] months = new int[SEASONS];
  private long latestDay = Long.MIN_VALUE;
  private int month;
  private int rows;
  private double highest;
  private double highestOverDay;
  private long length;

  /** Takes a row's index, and the share of the row in which the sun is up, which may be NaN. */
  void add(double clearness, double daylight, long day, long rowLength) {
    if (day != latestDay) {
      latestDay = day;
      int now = LocalDate.ofEpochDay(day).getMonthValue();
      if (now != month) {
        endMonth();
        month = now;
      }
    }
    length = rowLength;
    rows++;
    highest = Math.max(highest, clearness);
    highestOverDay = Math.max(highestOverDay, clearness * daylight);
  }

  private void endMonth() {
    if (highest > 0 && rows >= (Millis.isSeveralDays(length) ? 1 : LEAST_ROWS)) {
      // November to January is the first season, so each solstice lies in the middle of one.
      int season = (month + 1) % 12 / 3;
      logs[season] += Math.log(highest);
      logsOverDay[season] += Math.log(highestOverDay);
      months[season]++;
    }
    rows = 0;
    highest = 0;
    highestOverDay = 0;
  }

  /** Whether the readings times this factor are of a size that a sky gives, in every season. */
  public boolean fits(double factor) {
    return isPlausible(seasons(logs), factor);
  }

  /** Whether the readings fit as means over daylight, and no worse than in any constant unit. */
  public boolean fitsAsDaylightMeans() {
    DoubleSummaryStatistics overDay = seasons(logsOverDay);
    return Millis.isDaily(length)
        && overDay.getCount() > 0
        && isPlausible(overDay, 1)
        && spread(overDay) <= MARGIN * spread(seasons(logs));
  }

  /** Whether the index varies through the year as it does for daylight means in a wrong unit. */
  public boolean followsDayLength() {
    DoubleSummaryStatistics given = seasons(logs);
    return Millis.isDaily(length)
        && given.getCount() == SEASONS
        && given.getMax() > 0.8
        && spread(given) > MARGIN * spread(seasons(logsOverDay));
  }

  private boolean isPlausible(DoubleSummaryStatistics seasons, double factor) {
    double least = Millis.isSeveralDays(length) ? 0.12 : 0.3;
    // Under broken cloud, a minute can exceed the irradiance above the atmosphere.
    double most = Millis.isDaily(length) ? 0.92 : 1.6;
    return factor * seasons.getMin() >= least && factor * seasons.getMax() <= most;
  }

  private static double spread(DoubleSummaryStatistics seasons) {
    return seasons.getMax() / seasons.getMin();
  }

  private DoubleSummaryStatistics seasons(double[] sums) {
    endMonth();
    return IntStream.range(0, SEASONS)
        .filter(season -> months[season] > 0)
        .mapToDouble(season -> Math.exp(sums[season] / months[season]))
        .summaryStatistics();
  }
}
