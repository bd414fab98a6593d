package org.solarstats.engine.station.time;

import org.solarstats.engine.sun.Millis;

/**
 * Recognises a 12-hour clock that has lost its AM and PM: all hours lie between 1 and 12, and hour
 * 1 comes next to hour 12 on the same date.
 */
public final class TwelveHourClockDetector {
  private boolean hasOtherHours;
  private boolean wraps;
  private long previous = Long.MIN_VALUE;

  /** Takes what a station's clock shows in its next row, in milliseconds since 1970. */
  public void add(long shown) {
    if (hasOtherHours) {
      return;
    }
    long hours = Math.floorDiv(shown, Millis.HOUR);
    int hour = Math.floorMod(hours, 24);
    hasOtherHours = hour < 1 || hour > 12;
    wraps |= (hour == 1 && previous == hours + 11) || (hour == 12 && previous == hours - 11);
    previous = hours;
  }

  public boolean isDetected() {
    return wraps && !hasOtherHours;
  }
}
