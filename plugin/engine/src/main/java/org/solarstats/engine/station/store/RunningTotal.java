package org.solarstats.engine.station.store;

/** Turns totals since the start of the day into the total of each row. */
final class RunningTotal {
  /** Rounding, and a sensor's offset at night, lower a total by less than this fraction. */
  private static final double NOISE = 0.05;

  private double previous = Double.NaN;
  private long end = Long.MIN_VALUE;

  /** NaN after a gap, since the rise cannot then be shared out among the rows. */
  double increase(double total, long start, long length) {
    double before = previous;
    boolean follows = Math.abs((double) start - end) <= length / 2.0;
    previous = total;
    end = start + length;
    if (!follows || Double.isNaN(before)) {
      return total == 0 ? 0 : Double.NaN;
    }
    return before > 0 && total < (1 - NOISE) * before ? total : total - before;
  }
}
