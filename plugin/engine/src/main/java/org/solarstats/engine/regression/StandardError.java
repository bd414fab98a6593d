package org.solarstats.engine.regression;

import org.apache.commons.statistics.distribution.TDistribution;

/** A coefficient's standard error, and the degrees of freedom of its Student's t. */
public record StandardError(double value, int freedom) {

  /** Half the width of the interval at a level such as 0.95. */
  public double margin(double level) {
    return value * TDistribution.of(freedom).inverseSurvivalProbability((1 - level) / 2);
  }

  /** The two-sided probability of so large an estimate, were the coefficient zero. */
  public double pValue(double estimate) {
    double t = Math.abs(estimate / value);
    return Double.isNaN(t) ? Double.NaN : 2 * TDistribution.of(freedom).survivalProbability(t);
  }
}
