package org.solarstats.engine.station.time;

/** Which moment of its interval a time stamp names. */
public enum TimeLabel {
  START,
  MIDDLE,
  END,
  /** The value holds for the moment of the stamp, and has no interval. */
  INSTANT
}
