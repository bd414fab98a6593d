package org.solarstats.engine.serial;

import java.util.function.DoubleUnaryOperator;

/**
 * The variance of the sum of a correlated series, by the equal-weighted cosine estimator of
 * Lazarus, Lewis, Stock and Watson (2018), "HAR inference: recommendations for practice".
 *
 * <p>The series' projections on the slowest ν cosines have about the variance of its sum and are
 * about independent, so their mean square gives Student's t with ν degrees of freedom. A persistent
 * series gets fewer cosines than the paper's 0.4 n^(2/3), and two known shortfalls of the mean
 * square are divided out: an AR(1) has less power at each cosine than at frequency zero, and a fit
 * absorbs a part of each cosine.
 */
public record LongRunVariance(double variance, int degreesOfFreedom) {
  private static final int FEWEST_COSINES = 3;

  /** More would narrow an interval by 3 % at most, and would miss a sensor's slow drift. */
  private static final int MOST_COSINES = 40;

  /** The mean square of a cosine. A fitted mean absorbs none of it. */
  private static final double WHOLE_COSINE = 0.5;

  /**
   * For deviations from a mean.
   *
   * @param correlation at lag 1, as {@link Autocorrelation#corrected} gives it
   */
  public static LongRunVariance of(double[] centred, double correlation) {
    return of(centred, correlation, correlation, frequency -> WHOLE_COSINE);
  }

  /**
   * For the scores of a fitted coefficient.
   *
   * @param ofScores their lag-1 correlation
   * @param ofResiduals that of the residuals, which may limit the number of cosines further
   * @param kept the mean square of the cosine of a frequency, less what the fit has absorbed of it
   */
  public static LongRunVariance of(
      double[] scores, double ofScores, double ofResiduals, DoubleUnaryOperator kept) {
    int n = scores.length;
    double halfPower = halfPowerFrequency(ofScores);
    double highestFrequency = Math.min(halfPower, halfPowerFrequency(ofResiduals)) / 2;
    double wanted = Math.min(0.4 * Math.pow(n, 2.0 / 3), highestFrequency * n / Math.PI);
    int cosines = (int) Math.max(FEWEST_COSINES, Math.min(MOST_COSINES, wanted));
    double observed = 0;
    double expected = 0;
    for (int j = 1; j <= cosines; j++) {
      double frequency = Math.PI * j / n;
      double projection = 0;
      for (int t = 0; t < n; t++) {
        projection += cosine(frequency, t) * scores[t];
      }
      observed += projection * projection;
      expected += kept.applyAsDouble(frequency) / (1 + Math.pow(frequency / halfPower, 2));
    }
    return new LongRunVariance(observed / expected, cosines);
  }

  /** The cosine of a frequency, in radians a step, at a position from 0. */
  public static double cosine(double frequency, int position) {
    return Math.cos(frequency * (position + 0.5));
  }

  /** Where the spectrum of an AR(1) has halved, in radians a step. */
  private static double halfPowerFrequency(double correlation) {
    return correlation > 0 ? (1 - correlation) / Math.sqrt(correlation) : Double.POSITIVE_INFINITY;
  }
}
