package org.solarstats.engine.quality;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.quality.DailyCycle.Lag;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.SunPath;

/** Whether one station's radiation keeps time with the sun, month by month. */
public final class ClockCheck {
  /** What the months show. Minutes say how much later than the sun the radiation comes. */
  public sealed interface Finding {}

  /** There are no short rows, or their light is too little or too unlike a day. */
  record Untestable() implements Finding {}

  /** No more lag than the weather of so many days can feign, which is {@code tolerance}. */
  public record Sound(double minutes, double tolerance) implements Finding {}

  public record Shifted(double minutes, double tolerance) implements Finding {}

  /** The summer's lag is an hour from the winter's. */
  public record Seasonal(double summer, double winter) implements Finding {}

  /** The longest run of months with one wrong lag, and how many months are wrong in all. */
  public record Stretch(YearMonth from, YearMonth to, double minutes, int months)
      implements Finding {}

  /** Minutes: twice the largest lag of a right month at eight stations, and well under 30. */
  private static final double LEAST_TOLERANCE = 18;

  /** Minutes: nearly twice the largest lag of a right day at those stations. */
  private static final double ONE_DAY_TOLERANCE = 80;

  private static final int DAYS_OF_A_SEASON = 15;

  /** The months that are wholly summer time or wholly not, wherever it is kept. */
  private static final Set<Month> MAY_TO_SEPTEMBER = EnumSet.range(Month.MAY, Month.SEPTEMBER);

  private static final Set<Month> DECEMBER_TO_FEBRUARY =
      EnumSet.of(Month.DECEMBER, Month.JANUARY, Month.FEBRUARY);

  private final SunPath path;
  private final Map<YearMonth, DailyCycle> months = new TreeMap<>();
  private @Nullable DailyCycle latest;
  private long latestDay;
  private int dayOfMonth;

  public ClockCheck(SunPath path) {
    this.path = path;
  }

  /** Takes a row's irradiance. Its start and length are in milliseconds. */
  public void add(long start, long length, double irradiance) {
    if (Double.isNaN(irradiance) || !Millis.isShort(length)) {
      return;
    }
    long middle = start + length / 2;
    long day = Math.floorDiv(middle, Millis.DAY);
    if (latest == null || day != latestDay) {
      LocalDate date = LocalDate.ofEpochDay(day);
      latest = months.computeIfAbsent(YearMonth.from(date), m -> new DailyCycle(m, length));
      latestDay = day;
      dayOfMonth = date.getDayOfMonth();
    }
    latest.add(middle, dayOfMonth, irradiance);
  }

  /** It moves the path. */
  public Finding finding() {
    List<Lag> lags = months.values().stream().flatMap(month -> month.lag(path).stream()).toList();
    if (lags.isEmpty()) {
      return new Untestable();
    }
    boolean north = path.site().latitude() > 0;
    List<Lag> summer = within(lags, north ? MAY_TO_SEPTEMBER : DECEMBER_TO_FEBRUARY);
    List<Lag> winter = within(lags, north ? DECEMBER_TO_FEBRUARY : MAY_TO_SEPTEMBER);
    if (Math.min(days(summer), days(winter)) >= DAYS_OF_A_SEASON
        && Math.abs(Math.abs(apart(median(summer), median(winter))) - 60) < LEAST_TOLERANCE) {
      return new Seasonal(median(summer), median(winter));
    }
    double minutes = median(lags);
    boolean changes =
        lags.stream().anyMatch(lag -> Math.abs(apart(lag.minutes(), minutes)) > tolerance(lag));
    List<Lag> wrong =
        lags.stream().filter(lag -> Math.abs(lag.minutes()) > tolerance(lag)).toList();
    boolean someKeepTime =
        lags.stream()
            .anyMatch(
                lag ->
                    lag.weight() >= DAYS_OF_A_SEASON && Math.abs(lag.minutes()) <= LEAST_TOLERANCE);
    if (changes && someKeepTime && !wrong.isEmpty()) {
      return longestStretch(lags, wrong);
    }
    double tolerance = tolerance(lags);
    return Math.abs(minutes) > tolerance
        ? new Shifted(minutes, tolerance)
        : new Sound(minutes, tolerance);
  }

  /** From one lag to another, in minutes, the short way round the clock. */
  public static double apart(double minutes, double other) {
    return Math.IEEEremainder(minutes - other, 1440);
  }

  private static double tolerance(List<Lag> lags) {
    double blur = lags.stream().mapToDouble(Lag::blur).min().orElseThrow();
    return Math.max(LEAST_TOLERANCE * blur, ONE_DAY_TOLERANCE / Math.sqrt(days(lags)));
  }

  /** Wider for one month among many, as some month is bound to have had odd weather. */
  private static double tolerance(Lag month) {
    return 1.25 * tolerance(List.of(month));
  }

  private static Stretch longestStretch(List<Lag> lags, List<Lag> wrong) {
    List<Lag> longest = List.of();
    List<Lag> run = new ArrayList<>();
    for (Lag lag : lags) {
      boolean isWrong = Math.abs(lag.minutes()) > tolerance(lag);
      if (!isWrong
          || (!run.isEmpty()
              && Math.abs(apart(lag.minutes(), run.get(0).minutes())) > tolerance(lag))) {
        run = new ArrayList<>();
      }
      if (isWrong) {
        run.add(lag);
        longest = run.size() > longest.size() ? run : longest;
      }
    }
    return new Stretch(
        longest.get(0).month(),
        longest.get(longest.size() - 1).month(),
        median(longest),
        wrong.size());
  }

  private static List<Lag> within(List<Lag> lags, Set<Month> season) {
    return lags.stream().filter(lag -> season.contains(lag.month().getMonth())).toList();
  }

  private static double days(List<Lag> lags) {
    return lags.stream().mapToDouble(Lag::weight).sum();
  }

  /** The weighted median, around the clock from the surest month. */
  private static double median(List<Lag> lags) {
    double anchor = Collections.max(lags, Comparator.comparingDouble(Lag::weight)).minutes();
    double left = days(lags) / 2;
    for (Lag lag :
        lags.stream()
            .sorted(Comparator.comparingDouble(each -> apart(each.minutes(), anchor)))
            .toList()) {
      left -= lag.weight();
      if (left <= 0) {
        return lag.minutes();
      }
    }
    return anchor;
  }
}
