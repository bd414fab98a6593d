package org.solarstats.engine.aggregation;

import java.util.List;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.SunPath;

/**
 * The running sums of one station's period.
 *
 * <p>Each quantity is measured against what it follows: radiation against the extraterrestrial,
 * sunshine against daylight. Its coverage is the share of that which the rows with a value hold, so
 * a missing night costs nothing and a missing noon costs much. Its mean is the sum over the
 * coverage, which makes an index of the mean the ratio of sums over the rows that there are.
 */
public final class PeriodSums {
  /** What a quantity follows. */
  public enum Basis {
    EXTRATERRESTRIAL,
    DAYLIGHT,
    TIME;

    /** Its mean over the interval to which a path has been moved. */
    public double of(SunPath sun) {
      return this == EXTRATERRESTRIAL ? sun.g0() : this == DAYLIGHT ? sun.daylightShare() : 1;
    }
  }

  /** The sums are rounded, so that 9 rows of 10 must not fall short of 90 %. */
  private static final double ROUNDING = 1e-9;

  private final long number;
  private final long start;
  private final long length;
  private final List<Basis> bases;
  private final double[] sums;
  private final double[] covered;
  private final long[] timed;
  private final Extremes highs;
  private final Extremes lows;
  private long rowTime;

  public PeriodSums(long number, long start, long end, List<Basis> bases) {
    this.number = number;
    this.start = start;
    this.length = end - start;
    this.bases = bases;
    this.sums = new double[bases.size()];
    this.covered = new double[bases.size()];
    this.timed = new long[bases.size()];
    this.highs = new Extremes();
    this.lows = new Extremes();
  }

  public long number() {
    return number;
  }

  public long start() {
    return start;
  }

  public long length() {
    return length;
  }

  /** Milliseconds of the rows whose middles are in the period. */
  public long rowTime() {
    return rowTime;
  }

  public void countRow(long rowLength) {
    rowTime += rowLength;
  }

  /**
   * Adds the mean values of some milliseconds.
   *
   * @param sun moved to that time
   */
  public void add(double[] values, long millis, SunPath sun) {
    for (int i = 0; i < sums.length; i++) {
      if (!Double.isNaN(values[i])) {
        sums[i] += values[i] * millis;
        covered[i] += bases.get(i).of(sun) * millis;
        timed[i] += millis;
      }
    }
  }

  /** Adds the highest and lowest temperature of some time. */
  public void addExtremes(double high, double low, long from, long millis) {
    highs.add(high, from, millis);
    lows.add(-low, from, millis);
  }

  /**
   * The share of the period that a quantity's rows cover.
   *
   * @param sun moved to the period
   */
  public double coverage(int quantity, SunPath sun) {
    double whole = bases.get(quantity).of(sun);
    return timed[quantity] == length || whole == 0
        ? (double) timed[quantity] / length
        : covered[quantity] / (whole * length);
  }

  /** A quantity's mean over the whole period; NaN with less than the least coverage. */
  public double mean(int quantity, SunPath sun, double least) {
    double coverage = coverage(quantity, sun);
    return isEnough(coverage, least) ? sums[quantity] / coverage / length : Double.NaN;
  }

  public double meanHigh(double least) {
    return highs.mean(least);
  }

  public double meanLow(double least) {
    return 0 - lows.mean(least); // Never −0.
  }

  private static boolean isEnough(double coverage, double least) {
    return coverage > 0 && coverage >= least - ROUNDING;
  }

  /** The largest value of each of the period's days, or of the period if it is no longer. */
  private final class Extremes {
    private final int days = (int) Math.max(1, length / Millis.DAY);
    private final double[] largest = new double[days];
    private final long[] known = new long[days];

    void add(double value, long from, long millis) {
      if (Double.isNaN(value)) {
        return;
      }
      int spanned = (int) Math.max(1, Math.round((double) millis / Millis.DAY));
      long part = millis / spanned;
      for (int i = 0; i < spanned; i++) {
        long middle = from + i * part + part / 2;
        int day = (int) Math.max(0, Math.min(days - 1, (middle - start) / Millis.DAY));
        largest[day] = known[day] == 0 ? value : Math.max(largest[day], value);
        known[day] += Millis.isDaily(part) ? Millis.DAY : part;
      }
    }

    double mean(double least) {
      double sum = 0;
      int complete = 0;
      for (int day = 0; day < days; day++) {
        if (isEnough((double) known[day] * days / length, least)) {
          sum += largest[day];
          complete++;
        }
      }
      return isEnough((double) complete / days, least) ? sum / complete : Double.NaN;
    }
  }
}
