package org.solarstats.engine.interannual;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Exceedance values read from the ranked record, with no assumed distribution. Nothing is given
 * beyond the lowest or the highest value.
 */
public final class EmpiricalExceedance {
  private static final double ROUNDING = 1e-9;

  private final double[] values;
  private final int periods;
  private final int independent;

  /** For the means of so many consecutive years. */
  public EmpiricalExceedance(AnnualSeries series, int years) {
    AnnualSeries means = series.runningMeans(years);
    values = means.values();
    int separate = 0;
    long free = Long.MIN_VALUE;
    for (int last : means.years()) {
      if (last >= free) {
        separate++;
        free = (long) last + years;
      }
    }
    periods = separate;
    double effective = AnnualAutocorrelation.aboutMean(series).effectiveYears(series.size());
    independent = (int) Math.min(periods, Math.round(effective));
  }

  /** How many periods of the record do not overlap. */
  public int periods() {
    return periods;
  }

  /** The fewest periods among which a value with this probability of exceedance lies. */
  public static int periodsNeeded(double probability) {
    return Math.max(2, (int) Math.ceil(1 / Math.min(probability, 1 - probability) - 1 - ROUNDING));
  }

  /**
   * The value that is exceeded with this probability. Its limits are the order statistics that the
   * binomial distribution gives for the effective number of independent periods.
   */
  public IntervalEstimate exceeded(double probability, double level) {
    if (periods < periodsNeeded(probability)) {
      return IntervalEstimate.NONE;
    }
    BinomialDistribution below = BinomialDistribution.of(independent, 1 - probability);
    double tail = (1 - level) / 2;
    return new IntervalEstimate(
        quantile(values, 1 - probability),
        atRank(below.inverseCumulativeProbability(tail)),
        atRank(below.inverseSurvivalProbability(tail) + 1));
  }

  private double atRank(int rank) {
    return rank < 1 || rank > independent
        ? Double.NaN
        : quantile(values, rank / (independent + 1.0));
  }

  /** The quantile at position p(n + 1), which is Weibull's plotting position. */
  static double quantile(double[] values, double p) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_6)
        .evaluate(values, 100 * p);
  }
}
