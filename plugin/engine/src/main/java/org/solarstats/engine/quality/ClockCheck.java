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
  public record Untestable() implements Finding {}

  /** No more lag than the weather of so many days can feign, which is {@code tolerance}. */
  public record Sound(double minutes, double tolerance) implements Finding {}

  public record Shifted(double minutes, double tolerance) implements Finding {}

  /** The summer's lag is an hour from the winter's. */
  public record Seasonal(double summer, double winter) implements Finding {}

  /** The longest run of months with one wrong lag, and how many months are wrong in all. */
  public record Stretch(YearMonth from, YearMonth to, double minutes, int months)
      implements Finding {}

  /** Minutes. It lies between the weather's lags and the least fault, which is 30. */
  private static final double LEAST_TOLERANCE = 20;

  /** Minutes by which one day's clouds can feign a lag. */
  private static final double ONE_DAY_TOLERANCE = 100;

  private static final int DAYS_OF_A_SEASON = 15;

  /** The months that are wholly summer time or wholly not, wherever it is kept. */
  private static final Set<Month> MAY_TO_SEPTEMBER = EnumSet.range(Month.MAY, Month.SEPTEMBER);

  private static final Set<Month> DECEMBER_TO_FEBRUARY =
      EnumSet.of(Month.DECEMBER, Month.JANUARY, Month.FEBRUARY);

  /** W/m² that neither twilight nor an instrument's offset gives. */
  private static final double LIGHT = 20;

  private final SunPath path;
  private final Map<YearMonth, DailyCycle> months = new TreeMap<>();
  private @Nullable DailyCycle latest;
  private long latestDay;
  private int dayOfMonth;
  private double energy;
  private double energyInTheDark;

  public ClockCheck(SunPath path) {
    this.path = path;
  }

  /** Takes a row's irradiance and g0. Its start and length are in milliseconds. */
  public void add(long start, long length, double irradiance, double g0) {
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
    if (irradiance > LIGHT) {
      energy += irradiance;
      energyInTheDark += g0 == 0 ? irradiance : 0;
    }
  }

  /** The share of the radiation that falls while the sun is down. */
  public double darkShare() {
    return energy == 0 ? 0 : energyInTheDark / energy;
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
    if (changes && !wrong.isEmpty() && wrong.size() < lags.size()) {
      return longestStretch(lags, wrong);
    }
    double tolerance = tolerance(days(lags));
    return Math.abs(minutes) > tolerance
        ? new Shifted(minutes, tolerance)
        : new Sound(minutes, tolerance);
  }

  /** From one lag to another, in minutes, the short way round the clock. */
  public static double apart(double minutes, double other) {
    return Math.IEEEremainder(minutes - other, 1440);
  }

  private static double tolerance(int days) {
    return Math.max(LEAST_TOLERANCE, ONE_DAY_TOLERANCE / Math.sqrt(days));
  }

  /** Wider for one month among many, as some month is bound to have had odd weather. */
  private static double tolerance(Lag month) {
    return 1.25 * tolerance(month.days());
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

  private static int days(List<Lag> lags) {
    return lags.stream().mapToInt(Lag::days).sum();
  }

  /** The median over days, around the clock from the fullest month. */
  private static double median(List<Lag> lags) {
    double anchor = lags.stream().max(Comparator.comparingInt(Lag::days)).orElseThrow().minutes();
    double[] byDay =
        lags.stream()
            .flatMap(lag -> Collections.nCopies(lag.days(), lag).stream())
            .mapToDouble(lag -> apart(lag.minutes(), anchor))
            .sorted()
            .toArray();
    return apart(anchor + byDay[byDay.length / 2], 0);
  }
}
