package org.solarstats.engine.quality;

/** How many readings have one kind of fault, and when the first and the last of them begin. */
public final class Occurrences {
  private long count;
  private long first = Long.MAX_VALUE;
  private long last = Long.MIN_VALUE;

  void add(long readings, long from, long to) {
    count += readings;
    first = Math.min(first, from);
    last = Math.max(last, to);
  }

  public long count() {
    return count;
  }

  /** Milliseconds, on the clock in which the readings were given. */
  public long first() {
    return first;
  }

  public long last() {
    return last;
  }
}
