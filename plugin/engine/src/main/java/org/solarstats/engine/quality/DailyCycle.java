package org.solarstats.engine.quality;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.SunPath;

/**
 * One month's mean course of radiation through the day, and the shift in time that lays it best on
 * the sun's.
 *
 * <p>Both courses are taken to the power ¼. That gives the weight to dawn and dusk, whose times
 * clouds hardly move, and not to the height of the day, which afternoon clouds make lopsided. The
 * match is their correlation over the times of day that have readings, so it does not depend on the
 * unit, on gaps or on missing nights.
 */
final class DailyCycle {
  /**
   * A month's result.
   *
   * @param minutes how much later than the sun the readings come, from −720 to 720
   * @param days how many days had readings
   * @param blur how much more the weather can move it than on a day with a dawn and a dusk; from 1
   */
  record Lag(YearMonth month, double minutes, int days, double blur) {
    /** The number of days with a dawn and a dusk that would tell as much. */
    double weight() {
      return days / (blur * blur);
    }
  }

  private static final long STEP = 5 * Millis.MINUTE;
  private static final int STEPS = (int) (Millis.DAY / STEP);
  private static final long FINEST_BIN = 10 * Millis.MINUTE;

  /** Clear-sky irradiance goes as the cosine of the zenith angle to about this power. */
  private static final double CLEAR_SKY_POWER = 1.15;

  /** W/m² at noon above the atmosphere. With less there is only twilight to go by. */
  private static final double LEAST_NOON_G0 = 100;

  /** The most that the ratio in {@link #blur} is for whole days of hourly rows at mid-latitudes. */
  private static final double USUAL_LEVERAGE = 2.5 * Millis.HOUR;

  private static final double LEAST_CORRELATION = 0.9;

  private static final int LEAST_BINS = 6;

  private final YearMonth month;
  private final long length;
  private final long binWidth;
  private final int[] counts;
  private final double[] roots;
  private final double[] times;
  private final BitSet days = new BitSet();

  /** The length is that of the month's rows, in milliseconds. */
  DailyCycle(YearMonth month, long length) {
    this.month = month;
    this.length = length;
    this.binWidth = Math.max(FINEST_BIN, Math.min(length, Millis.HOUR));
    int bins = (int) ((Millis.DAY + binWidth - 1) / binWidth);
    this.counts = new int[bins];
    this.roots = new double[bins];
    this.times = new double[bins];
  }

  void add(long middle, int dayOfMonth, double irradiance) {
    long time = Math.floorMod(middle, Millis.DAY);
    int bin = (int) (time / binWidth);
    counts[bin]++;
    times[bin] += (double) time;
    if (irradiance > 0) {
      roots[bin] += Math.sqrt(Math.sqrt(irradiance));
    }
    days.set(dayOfMonth);
  }

  /** Empty where the month cannot tell: a polar night, a few hours, readings unlike any day. */
  Optional<Lag> lag(SunPath path) {
    double[] sun = sunCourse(path);
    long filled = Arrays.stream(counts).filter(count -> count > 0).count();
    double highest = Arrays.stream(sun).max().orElseThrow();
    if (filled < LEAST_BINS || highest < root(LEAST_NOON_G0)) {
      return Optional.empty();
    }
    int best = 0;
    double[] matches = new double[STEPS];
    for (int shift = 0; shift < STEPS; shift++) {
      matches[shift] = correlation(sun, shift);
      best = matches[shift] > matches[best] ? shift : best;
    }
    if (matches[best] < LEAST_CORRELATION) {
      return Optional.empty();
    }
    double before = matches[(best + STEPS - 1) % STEPS];
    double after = matches[(best + 1) % STEPS];
    double bend = 2 * matches[best] - before - after;
    double peak = best + (bend > 0 ? (after - before) / (2 * bend) : 0);
    double minutes = Math.IEEEremainder(peak * STEP / Millis.MINUTE, 1440);
    return Optional.of(new Lag(month, minutes, days.cardinality(), blur(sun, best)));
  }

  /**
   * Clouds that dim one side of the day by a given share move the best shift in proportion to
   * Σ|x′|·x / Σx′², where x is the sun's course. That is large under the midnight sun, and for a
   * logger that runs only in office hours.
   */
  private double blur(double[] sun, int shift) {
    double pull = 0;
    double hold = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      if (counts[bin] > 0) {
        double slope = (sunAt(sun, bin, shift - 1) - sunAt(sun, bin, shift + 1)) / (2 * STEP);
        pull += counts[bin] * Math.abs(slope) * sunAt(sun, bin, shift);
        hold += counts[bin] * slope * slope;
      }
    }
    return Math.max(1, pull / hold / USUAL_LEVERAGE);
  }

  /** The sun's course at a bin's mean time, less so many steps. */
  private double sunAt(double[] sun, int bin, int shift) {
    double position = times[bin] / counts[bin] / STEP + STEPS - shift;
    int step = (int) position;
    double share = position - step;
    return (1 - share) * sun[step % STEPS] + share * sun[(step + 1) % STEPS];
  }

  /** What rows of this length would hold under a clear sky, at each step of the UTC day. */
  private double[] sunCourse(SunPath path) {
    double[] course = new double[STEPS];
    int[] sampled = days.stream().toArray();
    int samples = Math.min(5, sampled.length);
    for (int i = 0; i < samples; i++) {
      int day = sampled[(2 * i + 1) * sampled.length / (2 * samples)];
      long midnight = month.atDay(day).toEpochDay() * Millis.DAY;
      for (int step = 0; step < STEPS; step++) {
        double g0 = path.moveTo(midnight + step * STEP - length / 2, length).g0();
        course[step] += g0 > 0 ? root(g0) / samples : 0;
      }
    }
    return course;
  }

  private static double root(double g0) {
    return Math.pow(g0, CLEAR_SKY_POWER / 4);
  }

  private double correlation(double[] sun, int shift) {
    double n = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumYy = 0;
    double sumXy = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      int count = counts[bin];
      if (count > 0) {
        double x = sunAt(sun, bin, shift);
        double y = roots[bin] / count;
        n += count;
        sumX += count * x;
        sumY += count * y;
        sumXx += count * x * x;
        sumYy += count * y * y;
        sumXy += count * x * y;
      }
    }
    double spread = (n * sumXx - sumX * sumX) * (n * sumYy - sumY * sumY);
    return spread > 0 ? (n * sumXy - sumX * sumY) / Math.sqrt(spread) : 0;
  }
}
