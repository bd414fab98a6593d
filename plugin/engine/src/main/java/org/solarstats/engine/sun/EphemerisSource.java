package org.solarstats.engine.sun;

import static net.e175.klaus.solarpositioning.SPA.calculateSpaTimeDependentParts;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import net.e175.klaus.solarpositioning.SPA.SpaTimeDependent;

/** A source of the sun's slow terms: declination, distance and the equation of time. */
public enum EphemerisSource {
  /** Reda and Andreas, "Solar position algorithm for solar radiation applications" (2004). */
  SPA {
    @Override
    SlowTerms on(long epochDay) {
      SpaTimeDependent noon =
          calculateSpaTimeDependentParts(
              Instant.ofEpochMilli(epochDay * Millis.DAY + Millis.DAY / 2).atZone(ZoneOffset.UTC),
              DELTA_T);
      // At 12:00 UTC the sun's hour angle at Greenwich is the equation of time.
      double hourAngle = Math.IEEEremainder(noon.nuDegrees() - noon.alphaDegrees(), 360);
      return new SlowTerms(
          Math.toRadians(noon.deltaDegrees()),
          1 / (noon.r() * noon.r()),
          Math.toRadians(hourAngle));
    }
  },

  /** Spencer, "Fourier series representation of the position of the sun" (1971). */
  SPENCER {
    @Override
    SlowTerms on(long epochDay) {
      double g = 2 * Math.PI * (dayOfYear(epochDay) - 1) / 365;
      double declination =
          0.006918
              - 0.399912 * Math.cos(g)
              + 0.070257 * Math.sin(g)
              - 0.006758 * Math.cos(2 * g)
              + 0.000907 * Math.sin(2 * g)
              - 0.002697 * Math.cos(3 * g)
              + 0.00148 * Math.sin(3 * g);
      double eccentricity =
          1.000110
              + 0.034221 * Math.cos(g)
              + 0.001280 * Math.sin(g)
              + 0.000719 * Math.cos(2 * g)
              + 0.000077 * Math.sin(2 * g);
      // The constant is 0.000075 as printed and in Iqbal's tables; 0.0000075 would move it by 1 s.
      double equationOfTime =
          0.000075
              + 0.001868 * Math.cos(g)
              - 0.032077 * Math.sin(g)
              - 0.014615 * Math.cos(2 * g)
              - 0.040849 * Math.sin(2 * g);
      return new SlowTerms(declination, eccentricity, equationOfTime);
    }
  },

  /**
   * Cooper, "The absorption of radiation in solar stills" (1969), with the usual eccentricity
   * factor. It has no equation of time, so it takes Spencer's.
   */
  COOPER {
    @Override
    SlowTerms on(long epochDay) {
      int n = dayOfYear(epochDay);
      return new SlowTerms(
          Math.toRadians(23.45) * Math.sin(2 * Math.PI * (284 + n) / 365),
          1 + 0.033 * Math.cos(2 * Math.PI * n / 365),
          SPENCER.on(epochDay).equationOfTime());
    }
  };

  /** TT − UT in seconds. An error of a minute in it moves the sun by 0.0007°. */
  private static final double DELTA_T = 67;

  /**
   * The terms of one day.
   *
   * @param declination radians
   * @param eccentricity the square of the mean distance to the sun over the actual distance
   * @param equationOfTime true minus mean solar time, in radians of hour angle
   */
  record SlowTerms(double declination, double eccentricity, double equationOfTime) {}

  /** SPA's terms at 12:00 UTC; the others' for the whole of that date. */
  abstract SlowTerms on(long epochDay);

  private static int dayOfYear(long epochDay) {
    return LocalDate.ofEpochDay(epochDay).getDayOfYear();
  }
}
