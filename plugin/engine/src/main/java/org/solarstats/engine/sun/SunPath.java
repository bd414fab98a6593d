package org.solarstats.engine.sun;

/**
 * The sun as seen from one site, on one thread. {@link #moveTo} chooses an interval, and the other
 * methods describe it; no object is made for a row.
 *
 * <p>With hour angle ω, cos z = a + b·cos ω, where a = sin φ·sin δ and b = cos φ·cos δ. Its
 * positive part is integrated in closed form over pieces of at most an hour, each with the slow
 * terms of its middle (Iqbal, "An Introduction to Solar Radiation", 1983, chapter 4).
 */
public final class SunPath {
  private static final double RADIANS_PER_MILLI = 2 * Math.PI / Millis.DAY;

  /** Where only part of a piece is lit, the declination of its middle is not that of its light. */
  private static final long PIECE_NEAR_HORIZON = 10 * Millis.MINUTE;

  private final Ephemeris ephemeris;
  private final Site site;
  private final Atmosphere atmosphere;
  private final ClearSky clearSky;
  private final double sinLatitude;
  private final double cosLatitude;
  private final double parallax;
  private final long dayOffset;
  private final double longitude;

  private double cosZenith;
  private double normal;
  private double horizontal;
  private double daylight;

  private long placed = Long.MIN_VALUE;
  private double airMass = Double.NaN;
  private double cosApparentZenith;
  private double hourAngle;
  private double a;
  private double b;

  private long noonDay = Long.MIN_VALUE;
  private double noonDayLength;

  public SunPath(Ephemeris ephemeris, Site site) {
    this.ephemeris = ephemeris;
    this.site = site;
    this.atmosphere = new Atmosphere(site.altitude());
    this.clearSky = new ClearSky(atmosphere);
    this.sinLatitude = Math.sin(Math.toRadians(site.latitude()));
    this.cosLatitude = Math.cos(Math.toRadians(site.latitude()));
    this.parallax = ephemeris.parallax();
    this.dayOffset = ephemeris.dayOffset(site);
    this.longitude = Math.toRadians(site.longitude()) - dayOffset * RADIANS_PER_MILLI;
  }

  public Site site() {
    return site;
  }

  public Atmosphere atmosphere() {
    return atmosphere;
  }

  /** The mean clear-sky global irradiance of an interval, in W/m². It moves the path. */
  public double clearSky(long start, long length, double linke) {
    return clearSky.mean(this, start, length, linke);
  }

  /** Chooses the interval, in milliseconds. A length of 0 is an instant. */
  public SunPath moveTo(long start, long length) {
    if (length > Millis.HOUR) {
      return averagePieces(start, length, Millis.HOUR);
    }
    place(start + length / 2);
    double half = length * RADIANS_PER_MILLI / 2;
    if (cosZenith <= -b * half) {
      horizontal = 0;
      daylight = 0;
    } else if (cosZenith >= b * half) {
      // The series of 1 − sin(half)/half, which is exact to 1e-12 for half an hour.
      double square = half * half;
      double flattening = square / 6 * (1 - square / 20 * (1 - square / 42));
      horizontal = normal * (cosZenith - (cosZenith - a) * flattening);
      daylight = 1;
    } else if (length > PIECE_NEAR_HORIZON) {
      averagePieces(start, length, PIECE_NEAR_HORIZON);
    } else {
      integrateNearHorizon(half);
    }
    return this;
  }

  private SunPath averagePieces(long start, long length, long longest) {
    double horizontalSum = 0;
    double daylightSum = 0;
    for (long from = start; from < start + length; from += longest) {
      long piece = Math.min(longest, start + length - from);
      moveTo(from, piece);
      horizontalSum += horizontal * piece;
      daylightSum += daylight * piece;
    }
    place(start + length / 2);
    horizontal = horizontalSum / length;
    daylight = daylightSum / length;
    return this;
  }

  /** The cosine of {@link #zenith}. */
  public double cosZenith() {
    return cosZenith;
  }

  /** Degrees, unrefracted, at mid-interval. */
  public double zenith() {
    return Math.toDegrees(Arccosine.of(cosZenith));
  }

  /** Kasten and Young's relative air mass at mid-interval, where the sun is above the horizon. */
  public double airMass() {
    refract();
    return airMass;
  }

  double cosApparentZenith() {
    refract();
    return cosApparentZenith;
  }

  /** The air mass and the clear sky share this, which costs more than the sun's position. */
  private void refract() {
    if (Double.isNaN(airMass)) {
      double apparent = atmosphere.apparentZenith(zenith());
      cosApparentZenith = Math.cos(Math.toRadians(apparent));
      airMass = Atmosphere.kastenYoung(apparent, cosApparentZenith);
    }
  }

  /** The mean extraterrestrial irradiance on the horizontal, in W/m². */
  public double g0() {
    return horizontal;
  }

  /** The extraterrestrial irradiance facing the sun at mid-interval, in W/m². */
  public double g0Normal() {
    return normal;
  }

  /** The share of the interval in which the sun's centre is above the horizon. */
  public double daylightShare() {
    return daylight;
  }

  /** How far true solar time is ahead of UTC at an instant, in milliseconds. */
  public long solarOffset(long instant) {
    long clock = instant + dayOffset;
    double equationOfTime = dayOf(clock).equationOfTime().at(sinceNoon(clock));
    return site.meanSolarOffset() + Math.round(equationOfTime / RADIANS_PER_MILLI);
  }

  /** The instant at which a sundial shows this time. */
  public long instantOfSolarTime(long solarTime) {
    return solarTime - solarOffset(solarTime - site.meanSolarOffset());
  }

  /**
   * Hours from sunrise to sunset of the sun's unrefracted centre, on the local day of mid-interval;
   * of an interval of several days, their mean.
   */
  public double dayLength(long start, long length) {
    if (!Millis.isSeveralDays(length)) {
      return dayLengthAt(start + length / 2);
    }
    long days = Math.round((double) length / Millis.DAY);
    double sum = 0;
    for (long day = 0; day < days; day++) {
      sum += dayLengthAt(start + Math.round((day + 0.5) * length / days));
    }
    return sum / days;
  }

  private double dayLengthAt(long instant) {
    long day = Math.floorDiv(instant + site.meanSolarOffset(), Millis.DAY);
    if (day != noonDay) {
      long clock = day * Millis.DAY + Millis.DAY / 2 - site.meanSolarOffset() + dayOffset;
      double sine = dayOf(clock).sinDeclination().at(sinceNoon(clock));
      double sunset = sunsetAngle(sinLatitude * sine, cosLatitude * Math.sqrt(1 - sine * sine));
      noonDay = day;
      noonDayLength = 24 * (sunset / Math.PI);
    }
    return noonDayLength;
  }

  private void place(long instant) {
    if (instant == placed) {
      return;
    }
    placed = instant;
    airMass = Double.NaN;
    long clock = instant + dayOffset;
    Ephemeris.Day terms = dayOf(clock);
    double days = sinceNoon(clock);
    hourAngle = 2 * Math.PI * days + longitude + terms.equationOfTime().at(days);
    normal = terms.normalIrradiance().at(days);
    double sine = terms.sinDeclination().at(days);
    a = sinLatitude * sine;
    b = cosLatitude * Math.sqrt(1 - sine * sine);
    double geocentric = a + b * Math.cos(hourAngle);
    double lowering = parallax * (1 - geocentric * geocentric);
    a -= lowering;
    cosZenith = Math.max(-1, Math.min(1, geocentric - lowering));
  }

  /** Averages over the hour angles within {@code half} radians of the last place. */
  private void integrateNearHorizon(double half) {
    double sunset = sunsetAngle(a, b);
    double middle = Math.IEEEremainder(hourAngle, 2 * Math.PI);
    double integral = 0;
    double lit = 0;
    // Around midnight in a polar summer, a piece holds a sunset and the next day's sunrise.
    for (int turn = -1; turn <= 1; turn++) {
      double from = Math.max(middle - half + turn * 2 * Math.PI, -sunset);
      double to = Math.min(middle + half + turn * 2 * Math.PI, sunset);
      if (from < to) {
        integral += a * (to - from) + b * (Math.sin(to) - Math.sin(from));
        lit += to - from;
      }
    }
    horizontal = normal * Math.max(0, integral) / (2 * half);
    daylight = Math.min(1, lit / (2 * half));
  }

  /** The hour angle of sunset: 0 in a polar night and π in a polar day. */
  private static double sunsetAngle(double a, double b) {
    return a >= b ? Math.PI : a <= -b ? 0 : Math.acos(-a / b);
  }

  private Ephemeris.Day dayOf(long clock) {
    return ephemeris.day(Math.floorDiv(clock, Millis.DAY));
  }

  private static double sinceNoon(long clock) {
    return Math.floorMod(clock, Millis.DAY) * (1.0 / Millis.DAY) - 0.5;
  }
}
