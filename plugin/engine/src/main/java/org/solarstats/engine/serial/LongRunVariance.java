package org.solarstats.engine.serial;

/**
 * The variance of the sum of a correlated series, by the equal-weighted cosine estimator (Lazarus,
 * Lewis, Stock and Watson 2018): the mean square of its slowest cosine components. Their number is
 * the degrees of freedom of Student's t. Each is first raised by as much as an AR(1) spectrum falls
 * from frequency 0 to the component's own.
 */
public record LongRunVariance(double variance, int degreesOfFreedom) {
  private static final int FEWEST_COSINES = 5;
  private static final int MOST_COSINES = 40;
  private static final double INDEPENDENT_VALUES_PER_COSINE = 3;
  private static final double HIGHEST_CORRELATION = 0.97;

  /**
   * Estimates the variance of the sum.
   *
   * @param series with a sum of 0
   * @param correlation from {@link #correlation}
   */
  public static LongRunVariance of(double[] series, double correlation) {
    int n = series.length;
    double effective = n * (1 - correlation) / (1 + correlation);
    int cosines = (int) Math.round(effective / INDEPENDENT_VALUES_PER_COSINE);
    cosines = Math.min(Math.max(cosines, FEWEST_COSINES), MOST_COSINES);
    double sum = 0;
    for (int j = 1; j <= cosines; j++) {
      double frequency = Math.PI * j / n;
      double fall = 1 + 2 * correlation * (1 - Math.cos(frequency)) / Math.pow(1 - correlation, 2);
      sum += 2 * Math.pow(cosineSum(series, frequency), 2) * fall;
    }
    return new LongRunVariance(sum / cosines, cosines);
  }

  /**
   * The lag-1 correlation of a series with a sum of 0, less its bias of −(1 + 4r)/n; at least 0.
   */
  public static double correlation(double[] series) {
    double squares = series[0] * series[0];
    double products = 0;
    for (int t = 1; t < series.length; t++) {
      squares += series[t] * series[t];
      products += series[t] * series[t - 1];
    }
    double r = squares > 0 ? products / squares : 0;
    return Math.min(Math.max(r + (1 + 4 * r) / series.length, 0), HIGHEST_CORRELATION);
  }

  /** Σ x(t) cos(frequency·(t + 1/2)), with the cosines from their three-term recurrence. */
  private static double cosineSum(double[] series, double frequency) {
    double twice = 2 * Math.cos(frequency);
    double cosine = Math.cos(frequency / 2);
    double before = cosine;
    double sum = 0;
    for (double value : series) {
      sum += value * cosine;
      double next = twice * cosine - before;
      before = cosine;
      cosine = next;
    }
    return sum;
  }
}
