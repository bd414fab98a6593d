package org.solarstats.engine.goodness;

import org.apache.commons.statistics.distribution.TDistribution;
import org.solarstats.engine.fit.Sample;

/**
 * How well modelled numbers agree with observed ones, by the statistics of the solar literature.
 *
 * @param mbe the mean of modelled less observed
 * @param r2 1 − Σ(modelled − observed)² / Σ(observed − their mean)², which can be negative
 */
public record Agreement(double n, double mbe, double rmse, double r2) {
  public static final Agreement UNKNOWN = new Agreement(0, Double.NaN, Double.NaN, Double.NaN);

  /** As a share of the RMSE, a bias that only binary rounding makes. */
  private static final double NO_BIAS = 1e-10;

  /** Of pairs, which are counted as the observed values are. */
  public static Agreement of(Sample observed, double[] modelled) {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < modelled.length; i++) {
      double error = modelled[i] - observed.values()[i];
      sum += observed.count(i) * error;
      squares += observed.count(i) * error * error;
    }
    double n = observed.n();
    double rmse = Math.sqrt(squares / n);
    return new Agreement(
        n,
        Math.abs(sum / n) < NO_BIAS * rmse ? 0 : sum / n,
        rmse,
        observed.isConstant() ? Double.NaN : 1 - squares / n / observed.centralMoment(2));
  }

  /** Stone's (1993) t = √((n − 1) MBE² / (RMSE² − MBE²)); NaN if all errors are one same bias. */
  public double t() {
    double variance = rmse * rmse - mbe * mbe;
    if (mbe == 0) {
      return 0;
    }
    return variance > NO_BIAS * rmse * rmse
        ? Math.sqrt((n - 1) * mbe * mbe / variance)
        : Double.NaN;
  }

  /** Of the errors about their mean, dividing by n − 1. */
  public double errorVariance() {
    return Math.max(rmse * rmse - mbe * mbe, 0) * n / (n - 1);
  }

  /** Student's two-sided critical value at n − 1 degrees of freedom. */
  public double tCritical(double significance) {
    return n < 2
        ? Double.NaN
        : TDistribution.of(n - 1).inverseSurvivalProbability(significance / 2);
  }
}
