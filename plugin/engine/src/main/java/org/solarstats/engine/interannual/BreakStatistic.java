package org.solarstats.engine.interannual;

import org.apache.commons.math3.stat.StatUtils;

/** The statistics that look for one shift in the level of a series. */
enum BreakStatistic {
  /** Pettitt (1979): the largest |U|, where U sums the signs of the pairs across the break. */
  PETTITT {
    @Override
    double[] profile(double[] values) {
      double[] profile = new double[values.length - 1];
      int u = 0;
      for (int last = 0; last < profile.length; last++) {
        for (double other : values) {
          u += Double.compare(values[last], other);
        }
        profile[last] = Math.abs(u);
      }
      return profile;
    }
  },

  /** The standard normal homogeneity test (Alexandersson 1986): T = k z̄₁² + (n − k) z̄₂². */
  SNHT {
    @Override
    double[] profile(double[] values) {
      int n = values.length;
      double mean = StatUtils.mean(values);
      double variance = StatUtils.variance(values, mean);
      double[] profile = new double[n - 1];
      double sum = 0;
      for (int k = 1; k < n; k++) {
        sum += values[k - 1] - mean;
        profile[k - 1] = sum * sum / variance * (1.0 / k + 1.0 / (n - k));
      }
      return profile;
    }
  };

  /** The statistic for a break after each value but the last. */
  abstract double[] profile(double[] values);

  double largest(double[] values) {
    return StatUtils.max(profile(values));
  }

  /** The number of values before the most likely break; of equally likely ones, the first. */
  int valuesBefore(double[] values) {
    double[] profile = profile(values);
    int best = 0;
    for (int i = 1; i < profile.length; i++) {
      best = profile[i] > profile[best] ? i : best;
    }
    return best + 1;
  }
}
