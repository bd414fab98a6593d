package org.solarstats.engine.station.store;

import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.sun.Millis;

/** What one series' values of a quantity, in the order of time, show about their unit. */
final class ValueSummary {
  /** The fewest values from which their decimals or their rises prove anything. */
  private static final int ENOUGH = 24;

  /** Only the peak is taken from all values. This is two days of minutes. */
  private static final int SAMPLE = 2880;

  /** No irradiance on the ground lasts at this level, in W/m². */
  static final double BRIGHTEST = 1600;

  private double peak;
  private long count;
  private double previous = Double.NaN;
  private long rises;
  private long falls;
  private long level;
  private int hundredths;
  private int above24;
  private int aboveBrightest;
  private boolean beyondMinutes;

  void add(double[] values, int from, int to) {
    double largest = peak;
    for (int row = from; row < to; row++) {
      largest = values[row] > largest ? values[row] : largest;
    }
    for (int row = from; row < to && count < SAMPLE; row++) {
      if (!Double.isNaN(values[row])) {
        examine(values[row]);
      }
    }
    peak = largest;
  }

  private void examine(double value) {
    peak = Math.max(peak, value);
    if (previous > 0 && value >= 0.5 * previous) {
      rises += value > 1.001 * previous ? 1 : 0;
      falls += value < 0.999 * previous ? 1 : 0;
      level +=
          value >= 0.999 * previous && value <= 1.001 * previous && value > 0.05 * peak ? 1 : 0;
    }
    long decimals = Math.round(100 * (value - Math.floor(value)));
    above24 += value > 24 ? 1 : 0;
    aboveBrightest += value > BRIGHTEST ? 1 : 0;
    beyondMinutes |= decimals >= 60;
    hundredths += decimals % 10 != 0 && decimals != 25 ? 1 : 0;
    previous = value;
    count++;
  }

  /** At least 0. */
  double peak() {
    return peak;
  }

  /** Of the values that were examined. */
  long count() {
    return count;
  }

  /** Whether too many exceed the hours of a day for these to be single faults. */
  boolean areOftenAbove24() {
    return above24 > 2 && 5L * above24 > count;
  }

  /** Whether too many exceed any irradiance in W/m² for these to be single faults. */
  boolean areOftenAboveBrightest() {
    return aboveBrightest > 2 && 50L * aboveBrightest > count;
  }

  /** Whether they rise by day, stay level for hours, and fall only by starting again. */
  boolean appearAccumulated(TimeStep interval) {
    return count >= ENOUGH / 2
        && rises >= 3
        && 50 * falls <= rises
        && level * interval.millis() >= 3 * Millis.HOUR
        && 8 * level >= count
        && rises * interval.millis() >= 3 * Millis.HOUR;
  }

  /** Whether their decimals stop at 59, as minutes do. */
  boolean appearAsHoursPointMinutes() {
    return hundredths >= ENOUGH / 2 && !beyondMinutes;
  }
}
