package org.solarstats.engine.sun;

/** Lengths of time. Instants are milliseconds since 1970-01-01T00:00Z. */
public final class Millis {
  public static final long SECOND = 1000;
  public static final long MINUTE = 60 * SECOND;
  public static final long HOUR = 60 * MINUTE;
  public static final long DAY = 24 * HOUR;

  private Millis() {}

  /** Whether one position of the sun can stand for an interval of this length. */
  public static boolean isShort(long length) {
    return length <= 3 * HOUR;
  }

  /** Whether an interval is a day or more. The day on which summer time begins has 23 hours. */
  public static boolean isDaily(long length) {
    return length >= 23 * HOUR;
  }

  /** Whether an interval is more than a day. The day on which summer time ends has 25 hours. */
  public static boolean isSeveralDays(long length) {
    return length > 25 * HOUR;
  }

  /** The hours that a row's sunshine or rain is counted in: those of one day, if it has several. */
  public static double hoursOfTotal(long length) {
    return isSeveralDays(length) ? 24 : (double) length / HOUR;
  }
}
