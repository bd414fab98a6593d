package org.solarstats.engine.goodness;

import org.solarstats.engine.distribution.Distribution;

/** φ(t) = E[max(X − t, 0)] / E[X]: the share of the energy that lies above a threshold t. */
final class Utilizability {
  private static final int THRESHOLDS = 200;

  private Utilizability() {}

  /**
   * The model's φ less the sample's, where they differ most, over equally spaced thresholds from 0
   * to the largest value. NaN unless both means are positive.
   */
  static double largestError(EmpiricalDistribution tally, Distribution model) {
    double mean = tally.sample().mean();
    if (!(mean > 0 && model.mean() > 0)) {
      return Double.NaN;
    }
    double[] values = tally.values();
    int next = values.length - 1;
    double countAbove = 0;
    double sumAbove = 0;
    double largest = 0;
    for (int k = THRESHOLDS; k >= 0; k--) {
      double threshold = values[values.length - 1] * k / THRESHOLDS;
      for (; next >= 0 && values[next] > threshold; next--) {
        countAbove += tally.counts()[next];
        sumAbove += tally.counts()[next] * values[next];
      }
      double observed = (sumAbove - threshold * countAbove) / tally.n() / mean;
      double error = model.excess(threshold) / model.mean() - observed;
      largest = Math.abs(error) > Math.abs(largest) ? error : largest;
    }
    return largest;
  }
}
