package org.solarstats.engine.sun;

/**
 * A place on the Earth.
 *
 * @param latitude degrees, north positive
 * @param longitude degrees, east positive
 * @param altitude metres above sea level
 */
public record Site(double latitude, double longitude, double altitude) {
  public Site {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && Double.isFinite(altitude))) {
      throw new IllegalArgumentException("No such site: " + latitude + ", " + longitude);
    }
  }

  /** How far local mean solar time is ahead of UTC, in milliseconds. */
  public long meanSolarOffset() {
    return Math.round(longitude / 360 * Millis.DAY);
  }
}
