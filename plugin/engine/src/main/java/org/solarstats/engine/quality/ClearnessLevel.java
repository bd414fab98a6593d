package org.solarstats.engine.quality;

import org.solarstats.engine.sun.Millis;

/**
 * Whether a record's clearness index is of a size that a sky can give. If it is not, the unit is
 * the likely cause. Two measures must agree: the index of the clearest rows, which the weather
 * hardly changes, and that of the whole record, which a wrong clock hardly changes.
 */
public final class ClearnessLevel {
  private static final int BINS_PER_DECADE = 100;
  private static final int LOWEST_DECADE = -5;
  private static final int DECADES = 11;

  /** W/m² above the atmosphere. With less, twilight and offsets decide the index. */
  private static final double LEAST_G0_OF_SHORT_ROW = 200;

  private static final double LEAST_G0_OF_LONG_ROW = 40;

  private final int[] counts = new int[DECADES * BINS_PER_DECADE];
  private final SeasonalClearness seasons = new SeasonalClearness();
  private long rows;
  private double globalSum;
  private double g0Sum;
  private long days;
  private long latestDay = Long.MIN_VALUE;
  private long length;

  /**
   * Takes a row, by night too. Its start and length are in milliseconds.
   *
   * @param daylight the share of the row in which the sun is up; it may be NaN
   */
  public void add(double global, double g0, double daylight, long start, long rowLength) {
    if (Double.isNaN(global) || Double.isNaN(g0)) {
      return;
    }
    globalSum += global;
    g0Sum += g0;
    if (g0 >= (Millis.isShort(rowLength) ? LEAST_G0_OF_SHORT_ROW : LEAST_G0_OF_LONG_ROW)) {
      double bin = global > 0 ? (Math.log10(global / g0) - LOWEST_DECADE) * BINS_PER_DECADE : 0;
      counts[(int) Math.max(0, Math.min(counts.length - 1, bin))]++;
      rows++;
      length = rowLength;
      long day = Math.floorDiv(start, Millis.DAY);
      seasons.add(global / g0, daylight, day, rowLength);
      if (day != latestDay) {
        latestDay = day;
        days++;
      }
    }
  }

  public boolean isTestable() {
    return rows > 0;
  }

  public boolean isImplausible() {
    if (!isTestable()) {
      return false;
    }
    double whole = globalSum / g0Sum;
    // The longer the record, the surer it is to hold some clear sky.
    long enough = Millis.isShort(length) ? 20 : 60;
    double least = days >= enough ? 0.33 : days >= enough / 2 ? 0.2 : 0.015;
    return (whole > 0.9 && quantile(0.75) > 1) || (whole < 0.25 && clearest() < least);
  }

  public SeasonalClearness seasons() {
    return seasons;
  }

  /** The index that one row in fifty exceeds: about 0.75 in most climates. */
  public double clearest() {
    return quantile(0.98);
  }

  public double median() {
    return quantile(0.5);
  }

  /** The length of the latest row, in milliseconds. */
  public long rowLength() {
    return length;
  }

  private double quantile(double share) {
    int bin = 0;
    for (long below = counts[0]; below < share * rows; below += counts[bin]) {
      bin++;
    }
    return bin == 0 ? 0 : Math.pow(10, (bin + 0.5) / BINS_PER_DECADE + LOWEST_DECADE);
  }
}
