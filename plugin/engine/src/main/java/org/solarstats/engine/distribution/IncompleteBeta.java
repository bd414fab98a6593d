package org.solarstats.engine.distribution;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The regularized incomplete beta function by its continued fraction (Abramowitz and Stegun
 * 26.5.8). A bootstrap spends most of its time here, and knowing ln B(a, b) makes this several
 * times as fast as the library, which still serves the shapes at which the fraction is slow or
 * loses digits.
 */
final class IncompleteBeta {
  private static final double LARGEST_SHAPE = 1000;
  private static final double SMALLEST_SHAPE = 0.01;
  private static final double TOLERANCE = 1e-14;
  private static final int MOST_PAIRS = 200;

  private IncompleteBeta() {}

  /** I_u(a, b) for u strictly between 0 and 1, with v = 1 − u given to its full precision. */
  static double value(double u, double v, double a, double b, double logBeta) {
    if (Math.max(a, b) > LARGEST_SHAPE || Math.min(a, b) < SMALLEST_SHAPE) {
      return u <= v ? RegularizedBeta.value(u, a, b) : RegularizedBeta.complement(v, b, a);
    }
    double front = Math.exp(a * Math.log(u) + b * Math.log(v) - logBeta);
    return u * (a + b + 2) < a + 1
        ? front * fraction(u, a, b) / a
        : 1 - front * fraction(v, b, a) / b;
  }

  /** 1/(1 + d₁/(1 + d₂/(1 + ...))), from the recurrence of its numerators and denominators. */
  private static double fraction(double u, double a, double b) {
    double evenTop = 1;
    double evenBottom = 1;
    double oddTop = 1;
    double oddBottom = 1 - (a + b) * u / (a + 1);
    for (int m = 1; m <= MOST_PAIRS; m++) {
      double s = a + 2 * m;
      double shared = u / ((s - 1) * s * (s + 1));
      double even = m * (b - m) * (s + 1) * shared;
      double odd = -(a + m) * (a + b + m) * (s - 1) * shared;
      evenTop = oddTop + even * evenTop;
      evenBottom = oddBottom + even * evenBottom;
      double top = evenTop + odd * oddTop;
      double bottom = evenBottom + odd * oddBottom;
      // Successive values are compared crosswise, which saves a division.
      boolean settled =
          Math.abs(top * oddBottom - oddTop * bottom) <= TOLERANCE * Math.abs(top * oddBottom);
      oddTop = top;
      oddBottom = bottom;
      if (settled) {
        break;
      }
    }
    return oddTop / oddBottom;
  }
}
