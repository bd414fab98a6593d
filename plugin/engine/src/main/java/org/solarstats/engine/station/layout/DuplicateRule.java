package org.solarstats.engine.station.layout;

/** What to do with rows of one time whose values differ. */
public enum DuplicateRule {
  REFUSE,
  FIRST,
  LAST
}
