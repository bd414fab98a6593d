package org.solarstats.engine.quality;

import java.time.LocalDate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.solarstats.engine.sun.Ephemeris;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.Site;
import org.solarstats.engine.sun.SunPath;

/**
 * Whether a record's seasons are those of another latitude: of its mirror image in the other
 * hemisphere, or of the site whose latitude and longitude are swapped. Half a year on, the sun of a
 * latitude is within 7 % that of its mirror image, so for that the record is set against its own g0
 * of six months later.
 */
public final class SeasonCheck {
  /** The monthly clearness index's coefficient of variation, which no climate takes beyond. */
  private static final double WIDEST_SPREAD = 0.3;

  /** A spread that few climates exceed. It counts only if another latitude explains most of it. */
  private static final double WIDE_SPREAD = 0.2;

  private final double[] global = new double[12];
  private final double[] g0 = new double[12];
  private final long[] rows = new long[12];
  private long latestDay = Long.MIN_VALUE;
  private int month;
  private long latestLight = Long.MIN_VALUE / 2;

  /** Takes a row, by night too. */
  public void add(double irradiance, double extraterrestrial, long middle) {
    latestLight = irradiance > 0 ? middle : latestLight;
    // Days of zeros are an outage, and no season.
    boolean outage = extraterrestrial > 0 && Math.abs(middle - latestLight) >= Millis.DAY;
    if (Double.isNaN(irradiance) || outage) {
      return;
    }
    long day = Math.floorDiv(middle, Millis.DAY);
    if (day != latestDay) {
      latestDay = day;
      month = LocalDate.ofEpochDay(day).getMonthValue() - 1;
    }
    global[month] += irradiance;
    g0[month] += extraterrestrial;
    rows[month]++;
  }

  /** Whether at least four months have readings, and the opposite months too. */
  public boolean isTestable() {
    return paired().count() >= 8;
  }

  public boolean isReversed() {
    return isTestable() && misfit(0) > WIDEST_SPREAD && misfit(6) < misfit(0) / 2;
  }

  /** Whether the seasons fit much better with latitude and longitude swapped, and best so. */
  public boolean isSwapped(Site site) {
    if (!isTestable() || !(misfit(0) > WIDE_SPREAD)) {
      return false;
    }
    double swapped = misfitIfSwapped(site);
    return swapped < Math.min(WIDE_SPREAD, misfit(0) / 2) && swapped < misfit(6);
  }

  /** Whether a swap of latitude and longitude is impossible, or the seasons speak against it. */
  public boolean excludesSwap(Site site) {
    return Math.abs(site.longitude()) > 90
        || (isTestable() && misfitIfSwapped(site) > misfit(0) + WIDE_SPREAD / 2);
  }

  private double misfitIfSwapped(Site site) {
    if (Math.abs(site.longitude()) > 90) {
      return Double.NaN;
    }
    SunPath sun =
        new SunPath(
            Ephemeris.standard(), new Site(site.longitude(), site.latitude(), site.altitude()));
    return misfit(
        m -> sun.moveTo(LocalDate.of(2001, m + 1, 15).toEpochDay() * Millis.DAY, Millis.DAY).g0());
  }

  private double misfit(int monthsLater) {
    return misfit(m -> g0[(m + monthsLater) % 12] / rows[(m + monthsLater) % 12]);
  }

  private IntStream paired() {
    return IntStream.range(0, 12).filter(m -> rows[m] > 0 && rows[(m + 6) % 12] > 0);
  }

  /** The root mean square of what the best multiple of g0 leaves, over that of the readings. */
  private double misfit(IntToDoubleFunction g0OfMonth) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int m : paired().toArray()) {
      double x = g0OfMonth.applyAsDouble(m);
      double y = global[m] / rows[m];
      xx += x * x;
      xy += x * y;
      yy += y * y;
    }
    return Math.sqrt(Math.max(0, 1 - xy * xy / (xx * yy)));
  }
}
