package org.solarstats.engine.aggregation;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solarstats.engine.sun.Millis;

/**
 * The periods that the Irradiance Aggregator fills. They are numbered along a clock, whose readings
 * are milliseconds since it showed 1970-01-01T00:00.
 *
 * @param millis the length of a period, or 0 if it is counted in months
 * @param months the length of a period, or 0 if it is counted in milliseconds
 * @param overYears whether each period of the calendar is then averaged over the years
 */
public record AggregationPeriod(long millis, int months, boolean overYears) {
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,6})? ?(min|minutes?|h|hours?|d|days?|months?|year)");
  private static final String EXPECTED =
      "a length from one minute to one year (such as 5min, 1h, 1d, month or "
          + "3months), or day-of-year or month-of-year";

  public static AggregationPeriod parse(String text) {
    String plain = text.toLowerCase(Locale.ROOT);
    if (plain.equals("day-of-year")) {
      return new AggregationPeriod(Millis.DAY, 0, true);
    } else if (plain.equals("month-of-year")) {
      return new AggregationPeriod(0, 1, true);
    }
    Matcher length = LENGTH.matcher(plain);
    if (!length.matches()) {
      throw new IllegalArgumentException(EXPECTED);
    }
    int count = length.group(1) == null ? 1 : Integer.parseInt(length.group(1));
    AggregationPeriod target =
        switch (length.group(2)) {
          case "min", "minute", "minutes" -> new AggregationPeriod(count * Millis.MINUTE, 0, false);
          case "h", "hour", "hours" -> new AggregationPeriod(count * Millis.HOUR, 0, false);
          case "d", "day", "days" -> new AggregationPeriod(count * Millis.DAY, 0, false);
          case "year" -> new AggregationPeriod(0, 12 * count, false);
          default -> new AggregationPeriod(0, count, false);
        };
    if (count == 0 || target.millis > 366 * Millis.DAY || target.months > 12) {
      throw new IllegalArgumentException(EXPECTED);
    }
    return target;
  }

  public boolean isAtMost(long length) {
    return months == 0 && millis <= length;
  }

  public boolean isWholeDays() {
    return millis % Millis.DAY == 0;
  }

  /**
   * The number of the period that holds a reading of the clock.
   *
   * @param origin a midnight at which a period begins, unless periods are months
   */
  public long number(long clock, long origin) {
    if (months == 0) {
      return Math.floorDiv(clock - origin, millis);
    }
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(clock, Millis.DAY));
    return Math.floorDiv(12L * date.getYear() + date.getMonthValue() - 1, months);
  }

  /** What the clock shows when a period begins. */
  public long start(long number, long origin) {
    return months == 0
        ? origin + number * millis
        : LocalDate.of(0, 1, 1).plusMonths(number * months).toEpochDay() * Millis.DAY;
  }
}
