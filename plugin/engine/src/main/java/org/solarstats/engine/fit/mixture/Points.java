package org.solarstats.engine.fit.mixture;

/**
 * Values, or bins of values, as the two statistics in which a component's log-density is linear.
 * Logarithms are thus taken once, however many times the likelihood is evaluated.
 *
 * @param counts how many values each point stands for; empty where each stands for one
 */
record Points(double[] first, double[] second, double[] counts, double total) {
  int size() {
    return first.length;
  }

  double count(int point) {
    return counts.length == 0 ? 1 : counts[point];
  }
}
