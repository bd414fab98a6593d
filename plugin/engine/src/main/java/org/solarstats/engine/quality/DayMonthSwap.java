package org.solarstats.engine.quality;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.util.FastMath;
import org.solarstats.engine.quality.DailyClearness.Day;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.SunPath;

/**
 * Whether day and month are exchanged in the dates up to the 12th. A spreadsheet does this when it
 * expects the other order, and leaves the later dates of each month alone.
 *
 * <p>In part of a year the calendar shows it, because exchanging them back closes the gaps. In
 * whole years only the seasons can show it.
 */
public final class DayMonthSwap {
  /** What shows that they are exchanged. */
  public enum Evidence {
    NOT_TESTABLE,
    NONE,
    CALENDAR,
    SEASONS
  }

  private static final int LEAST_DAYS = 20;
  private static final int LEAST_GAPS_CLOSED = 4;

  /** Standard errors of Fisher's z. */
  private static final double SIGNIFICANT = 4;

  private static final double LEAST_CORRELATION = 0.3;

  private DayMonthSwap() {}

  /** It moves the path. */
  public static Evidence of(DailyClearness record, SunPath sun) {
    if (Millis.isSeveralDays(record.rowLength())) {
      return Evidence.NOT_TESTABLE;
    }
    List<Day> days = record.days();
    long gaps = gaps(days.stream().mapToInt(Day::date));
    long gapsLeft = gaps(days.stream().mapToInt(day -> exchanged(day.date())));
    if (gaps - gapsLeft >= LEAST_GAPS_CLOSED && 3 * gapsLeft <= gaps) {
      return Evidence.CALENDAR;
    }
    List<Day> ambiguous =
        days.stream().filter(day -> day.g0() > 0 && exchanged(day.date()) != day.date()).toList();
    if (ambiguous.size() < LEAST_DAYS) {
      return gapsLeft - gaps >= LEAST_GAPS_CLOSED ? Evidence.NONE : Evidence.NOT_TESTABLE;
    }
    return followsExchangedDates(ambiguous, sun) ? Evidence.SEASONS : Evidence.NONE;
  }

  private static boolean followsExchangedDates(List<Day> days, SunPath sun) {
    Map<Integer, Double> byDayOfYear = new HashMap<>();
    double[] given = days.stream().mapToDouble(day -> g0(day.date(), sun, byDayOfYear)).toArray();
    double[] other =
        days.stream().mapToDouble(day -> g0(exchanged(day.date()), sun, byDayOfYear)).toArray();
    double[] global =
        IntStream.range(0, given.length)
            .mapToDouble(i -> days.get(i).clearness() * given[i])
            .toArray();
    SpearmansCorrelation ranks = new SpearmansCorrelation();
    double asGiven = ranks.correlation(global, given);
    double asExchanged = ranks.correlation(global, other);
    double gain = FastMath.atanh(asExchanged) - FastMath.atanh(Math.max(0, asGiven));
    return asExchanged > LEAST_CORRELATION && gain * Math.sqrt(given.length - 3) > SIGNIFICANT;
  }

  private static double g0(int date, SunPath sun, Map<Integer, Double> byDayOfYear) {
    return byDayOfYear.computeIfAbsent(
        LocalDate.ofEpochDay(date).getDayOfYear(),
        day -> sun.moveTo(date * Millis.DAY, Millis.DAY).g0());
  }

  private static int exchanged(int epochDay) {
    LocalDate date = LocalDate.ofEpochDay(epochDay);
    return date.getDayOfMonth() > 12
        ? epochDay
        : (int)
            LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()).toEpochDay();
  }

  private static long gaps(IntStream dates) {
    int[] sorted = dates.sorted().toArray();
    return IntStream.range(1, sorted.length).filter(i -> sorted[i] - sorted[i - 1] > 1).count();
  }
}
