package org.solarstats.engine.distribution;

/**
 * Quantiles by Newton's method within a shrinking bracket. Knowing the density, it needs a third of
 * the evaluations of the library's derivative-free search.
 */
final class Inversion {
  /** Enough for bisection alone to cross the whole range of a double. */
  private static final int MOST_STEPS = 2200;

  private static final double TOLERANCE = 1e-13;

  private Inversion() {}

  /** The quantile of a distribution that is continuous between the finite ends of a bracket. */
  static double quantile(Distribution distribution, double p, double from, double to) {
    requireProbability(p);
    if (p == 0 || p == 1) {
      return p == 0 ? from : to;
    }
    double low = from;
    double high = to;
    double x = distribution.mean() + distribution.sd() * Normal.STANDARD.quantile(p);
    if (!(x > low && x < high)) {
      x = low + (high - low) / 2;
    }
    double lastStep = high - low;
    for (int i = 0; i < MOST_STEPS && x > low && x < high; i++) {
      double error = p < 0.5 ? distribution.cdf(x) - p : (1 - p) - distribution.survival(x);
      if (error < 0) {
        low = x;
      } else {
        high = x;
      }
      double step = error / distribution.density(x);
      if (Math.abs(error) <= TOLERANCE * Math.min(p, 1 - p) || (step != 0 && x - step == x)) {
        return x;
      }
      if (!(x - step > low && x - step < high) || Math.abs(step) > lastStep / 2) {
        step = x - (low + (high - low) / 2);
      }
      lastStep = Math.abs(step);
      x -= step;
    }
    return high;
  }

  static void requireProbability(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException(p + " is no probability");
    }
  }
}
