package org.solarstats.engine.quality;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.solarstats.engine.sun.Millis;

/**
 * Whether a record's seasons are those of the other hemisphere. Half a year on, the sun of a
 * latitude is within 7 % that of its mirror image, so the record is also set against its own g0 of
 * six months later.
 */
public final class SeasonCheck {
  /** The monthly clearness index's coefficient of variation, which no climate takes beyond. */
  private static final double WIDEST_SPREAD = 0.3;

  private final double[] global = new double[12];
  private final double[] g0 = new double[12];
  private final long[] rows = new long[12];
  private long latestDay = Long.MIN_VALUE;
  private int month;

  /** Takes a row, by night too. */
  public void add(double irradiance, double extraterrestrial, long middle) {
    if (Double.isNaN(irradiance)) {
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

  private IntStream paired() {
    return IntStream.range(0, 12).filter(m -> rows[m] > 0 && rows[(m + 6) % 12] > 0);
  }

  /** The root mean square of what the best multiple of g0 leaves, over that of the readings. */
  private double misfit(int monthsLater) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int m : paired().toArray()) {
      int other = (m + monthsLater) % 12;
      double x = g0[other] / rows[other];
      double y = global[m] / rows[m];
      xx += x * x;
      xy += x * y;
      yy += y * y;
    }
    return Math.sqrt(Math.max(0, 1 - xy * xy / (xx * yy)));
  }
}
