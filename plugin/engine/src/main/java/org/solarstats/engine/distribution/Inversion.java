package org.solarstats.engine.distribution;

/**
 * Quantiles by Newton's method within a shrinking bracket. The library's search does without the
 * density, and serves only its own distributions.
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
      double density = distribution.density(x);
      double step = error / density;
      // In a gap between components the search goes on, to the gap's lower end.
      boolean close = density > 0 && Math.abs(error) <= TOLERANCE * Math.min(p, 1 - p);
      if (close || (step != 0 && x - step == x)) {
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
