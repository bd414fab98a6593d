package org.solarstats.engine.fit.mixture;

import java.util.Arrays;

/**
 * Values, or bins of values, as the two statistics in which a component's log-density is linear.
 * Logarithms are thus taken once, however many times the likelihood is evaluated.
 *
 * @param counts how many values each point stands for; empty where each stands for one
 */
record Points(double[] first, double[] second, double[] counts, double total) {
  static Points counted(double[] first, double[] second, double[] counts) {
    return new Points(first, second, counts, Arrays.stream(counts).sum());
  }

  Points part(int from, int to) {
    double[] firstPart = Arrays.copyOfRange(first, from, to);
    double[] secondPart = Arrays.copyOfRange(second, from, to);
    return counts.length == 0
        ? new Points(firstPart, secondPart, counts, to - from)
        : counted(firstPart, secondPart, Arrays.copyOfRange(counts, from, to));
  }

  int size() {
    return first.length;
  }

  double count(int point) {
    return counts.length == 0 ? 1 : counts[point];
  }
}
