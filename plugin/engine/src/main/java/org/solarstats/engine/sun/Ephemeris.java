package org.solarstats.engine.sun;

import org.jspecify.annotations.Nullable;
import org.solarstats.engine.sun.EphemerisSource.SlowTerms;

/**
 * The sun's slow terms at any instant, for any number of sites, on one thread.
 *
 * <p>SPA is evaluated once a day, and a parabola through three noons gives the instants between, to
 * 0.00002°. Spencer's and Cooper's terms hold for a whole local day, as in the papers that use
 * them. A value depends on its instant alone, never on what was asked before.
 */
public final class Ephemeris {
  /** W/m²: Kopp and Lean, "A new, lower value of total solar irradiance" (2011). */
  public static final double SOLAR_CONSTANT = 1361;

  /** The sun's equatorial horizontal parallax, 8.794″, in radians. */
  private static final double PARALLAX = Math.toRadians(8.794 / 3600);

  /** A power of two. It is 45 years, so that a table's next station finds its days here. */
  private static final int DAYS_KEPT = 1 << 14;

  /** A term through a day; the argument is the time since the day's middle, in days. */
  record Parabola(double middle, double slope, double curvature) {
    static Parabola through(double before, double middle, double after) {
      return new Parabola(middle, (after - before) / 2, (after + before) / 2 - middle);
    }

    double at(double days) {
      return middle + days * (slope + days * curvature);
    }
  }

  /** One day's terms, of which the equation of time is in radians. */
  record Day(
      long number, Parabola sinDeclination, Parabola normalIrradiance, Parabola equationOfTime) {}

  private record Noon(long number, SlowTerms terms) {}

  private final EphemerisSource geometry;
  private final double solarConstant;
  private final @Nullable Day[] days = new Day[DAYS_KEPT];
  private final @Nullable Noon[] noons = new Noon[4];

  public Ephemeris(EphemerisSource geometry, double solarConstant) {
    this.geometry = geometry;
    this.solarConstant = solarConstant;
  }

  /** SPA and today's solar constant. */
  public static Ephemeris standard() {
    return new Ephemeris(EphemerisSource.SPA, SOLAR_CONSTANT);
  }

  /** Radians by which the sun on the horizon is lower than seen from the Earth's centre. */
  double parallax() {
    return geometry == EphemerisSource.SPA ? PARALLAX : 0;
  }

  /** How far the clock that numbers the days is ahead of UTC, in milliseconds. */
  long dayOffset(Site site) {
    return geometry == EphemerisSource.SPA ? 0 : site.meanSolarOffset();
  }

  Day day(long number) {
    int slot = (int) (number & (DAYS_KEPT - 1));
    Day day = days[slot];
    if (day == null || day.number() != number) {
      day = compute(number);
      days[slot] = day;
    }
    return day;
  }

  private Day compute(long number) {
    int step = geometry == EphemerisSource.SPA ? 1 : 0;
    SlowTerms a = noon(number - step);
    SlowTerms b = noon(number);
    SlowTerms c = noon(number + step);
    return new Day(
        number,
        Parabola.through(
            Math.sin(a.declination()), Math.sin(b.declination()), Math.sin(c.declination())),
        Parabola.through(
            solarConstant * a.eccentricity(),
            solarConstant * b.eccentricity(),
            solarConstant * c.eccentricity()),
        Parabola.through(a.equationOfTime(), b.equationOfTime(), c.equationOfTime()));
  }

  private SlowTerms noon(long number) {
    int slot = Math.floorMod(number, noons.length);
    Noon noon = noons[slot];
    if (noon == null || noon.number() != number) {
      noon = new Noon(number, geometry.on(number));
      noons[slot] = noon;
    }
    return noon.terms();
  }
}
