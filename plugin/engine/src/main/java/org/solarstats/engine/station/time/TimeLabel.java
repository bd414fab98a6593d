package org.solarstats.engine.station.time;

import java.util.Locale;

/** Which moment of its interval a time stamp names. */
public enum TimeLabel {
  START,
  MIDDLE,
  END,
  /** The value holds for the moment of the stamp, and has no interval. */
  INSTANT;

  public String words() {
    return this == INSTANT
        ? "an instantaneous reading"
        : name().toLowerCase(Locale.ROOT) + " of the interval";
  }
}
