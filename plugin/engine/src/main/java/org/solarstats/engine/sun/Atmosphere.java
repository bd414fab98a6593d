package org.solarstats.engine.sun;

/** The standard atmosphere above a site: its pressure, refraction and air mass. */
public final class Atmosphere {
  private final double altitude;
  private final double relativePressure;

  /** The altitude is in metres. */
  Atmosphere(double altitude) {
    this.altitude = altitude;
    double hectopascals = Math.pow((44331.514 - altitude) / 11880.516, 1 / 0.1902632);
    this.relativePressure = hectopascals / 1013.25;
  }

  double altitude() {
    return altitude;
  }

  /** The pressure over that at sea level. */
  double relativePressure() {
    return relativePressure;
  }

  /**
   * The zenith angle in degrees at which a sun above the horizon is seen, at 12 °C: Reda and
   * Andreas (2004), equation 42.
   */
  double apparentZenith(double zenith) {
    double elevation = 90 - zenith;
    double tangent = Math.tan(Math.toRadians(elevation + 10.3 / (elevation + 5.11)));
    return zenith - relativePressure * (1013.25 / 1010) * (283.0 / 285) * (1.02 / 60) / tangent;
  }

  /**
   * Relative air mass: Kasten and Young, "Revised optical air mass tables and approximation
   * formula" (1989).
   */
  static double kastenYoung(double apparentZenith, double itsCosine) {
    return 1 / (itsCosine + 0.50572 * Math.pow(96.07995 - apparentZenith, -1.6364));
  }

  /** The secant of the zenith angle, scaled for altitude as Assunção, Escobedo and Oliveira do. */
  public double secant(double cosZenith) {
    return Math.exp(-0.0001184 * altitude) / cosZenith;
  }
}
