package org.solarstats.engine.sun;

/**
 * Global irradiance under a clear sky: Ineichen and Perez, "A new airmass independent formulation
 * for the Linke turbidity coefficient" (2002), without the enhancement at high air mass.
 */
final class ClearSky {
  private static final long LONGEST_STEP = 2 * Millis.MINUTE;

  private final Atmosphere atmosphere;
  private final double cg1;
  private final double cg2;
  private final double fh1;
  private final double fh2;

  ClearSky(Atmosphere atmosphere) {
    double altitude = atmosphere.altitude();
    this.atmosphere = atmosphere;
    this.cg1 = 5.09e-5 * altitude + 0.868;
    this.cg2 = 3.92e-5 * altitude + 0.0387;
    this.fh1 = Math.exp(-altitude / 8000);
    this.fh2 = Math.exp(-altitude / 1250);
  }

  /** W/m² with the sun above the horizon. */
  double global(double cosApparentZenith, double relativeAirMass, double g0Normal, double linke) {
    double airMass = relativeAirMass * atmosphere.relativePressure();
    return cg1
        * g0Normal
        * cosApparentZenith
        * Math.exp(-cg2 * airMass * (fh1 + fh2 * (linke - 1)));
  }

  /** The mean over an interval, in W/m², by the midpoint rule. It moves the path. */
  double mean(SunPath path, long start, long length, double linke) {
    if (length <= LONGEST_STEP) {
      return at(path.moveTo(start + length / 2, 0), linke);
    }
    // Over a whole day the errors of the steps cancel, so they can be longer.
    long longestStep = (Millis.isDaily(length) ? 10 : 1) * LONGEST_STEP;
    long steps = (length + longestStep - 1) / longestStep;
    double sum = 0;
    for (long i = 0; i < steps; i++) {
      sum += at(path.moveTo(start + (2 * i + 1) * length / (2 * steps), 0), linke);
    }
    return sum / steps;
  }

  private double at(SunPath sun, double linke) {
    return sun.cosZenith() > 0
        ? global(sun.cosApparentZenith(), sun.airMass(), sun.g0Normal(), linke)
        : 0;
  }
}
