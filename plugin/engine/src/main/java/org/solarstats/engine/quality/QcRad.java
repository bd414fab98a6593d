package org.solarstats.engine.quality;

import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.SunPath;

/**
 * The tests of Long and Dutton, "BSRN Global Network recommended QC tests" (2002), as in Long and
 * Shi, "An automated quality assessment and control algorithm for surface radiation measurements"
 * (2008). Readings are in W/m², and a missing one is not testable.
 *
 * <p>They were made for minutes. Here the cosine of the zenith angle is its mean over the interval,
 * and an interval of over three hours is held to the irradiance above the atmosphere instead.
 */
final class QcRad {
  /** Below this a ratio of readings is mostly the instruments' offsets. */
  private static final double LEAST_FOR_RATIO = 50;

  private static final double COS_75 = Math.cos(Math.toRadians(75));
  private static final double COS_93 = Math.cos(Math.toRadians(93));

  private boolean isShort;
  private boolean sunIsHigh;
  private boolean ratiosApply;
  private boolean closureApplies;
  private double g0;
  private double normal;
  private double cosine;
  private double fifthRoot;

  /** Takes the sun of the next row, to which the path has been moved. */
  void moveTo(SunPath sun, long length) {
    isShort = Millis.isShort(length);
    g0 = sun.g0();
    normal = sun.g0Normal();
    cosine = g0 / normal;
    fifthRoot = cosine > 0 ? Math.pow(cosine, 0.2) : 0;
    sunIsHigh = isShort && sun.cosZenith() > COS_75;
    ratiosApply = !isShort || sun.cosZenith() > COS_93;
    // The product of two means is not the mean of the products where both change fast.
    closureApplies =
        ratiosApply && (length <= 15 * Millis.MINUTE || (length <= Millis.HOUR && sunIsHigh));
  }

  QualityFlag possibleGlobal(double ghi) {
    return within(ghi, -4, RadiationComponent.GHI.highest(g0, normal, fifthRoot, isShort));
  }

  QualityFlag possibleDirect(double dni) {
    return within(dni, -4, RadiationComponent.DNI.highest(g0, normal, fifthRoot, isShort));
  }

  QualityFlag possibleDiffuse(double dhi) {
    return within(dhi, -4, RadiationComponent.DHI.highest(g0, normal, fifthRoot, isShort));
  }

  QualityFlag usualGlobal(double ghi) {
    return isShort ? within(ghi, -2, 1.2 * g0 * fifthRoot + 50) : QualityFlag.NOT_TESTABLE;
  }

  QualityFlag usualDirect(double dni) {
    return isShort ? within(dni, -2, 0.95 * normal * fifthRoot + 10) : QualityFlag.NOT_TESTABLE;
  }

  QualityFlag usualDiffuse(double dhi) {
    return isShort ? within(dhi, -2, 0.75 * g0 * fifthRoot + 30) : QualityFlag.NOT_TESTABLE;
  }

  /** Whether global is the sum of beam and diffuse, within 8 %, or 15 % with a low sun. */
  QualityFlag closure(double ghi, double dni, double dhi) {
    double sum = dni * cosine + dhi;
    // Either side may make the row testable, so that a dead instrument on the other is caught.
    if (!closureApplies || !(Math.max(ghi, sum) > LEAST_FOR_RATIO)) {
      return QualityFlag.NOT_TESTABLE;
    }
    return QualityFlag.of(Math.abs(ghi - sum) <= (sunIsHigh ? 0.08 : 0.15) * sum);
  }

  /** Whether diffuse is under 1.05 times global, or 1.10 with a low sun or over a long interval. */
  QualityFlag diffuseRatio(double ghi, double dhi) {
    if (!ratiosApply || !(ghi > LEAST_FOR_RATIO) || Double.isNaN(dhi)) {
      return QualityFlag.NOT_TESTABLE;
    }
    return QualityFlag.of(dhi / ghi < (sunIsHigh ? 1.05 : 1.10));
  }

  private static QualityFlag within(double value, double low, double high) {
    return Double.isNaN(value)
        ? QualityFlag.NOT_TESTABLE
        : QualityFlag.of(value >= low && value <= high);
  }
}
