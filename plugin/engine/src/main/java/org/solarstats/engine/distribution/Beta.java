package org.solarstats.engine.distribution;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogBeta;
import org.jspecify.annotations.Nullable;

/** Density ∝ u^(α−1) (1−u)^(β−1), with u = (x − lower)/(upper − lower). */
public final class Beta implements Parametric {
  private final double alpha;
  private final double beta;
  private final double lower;
  private final double upper;
  private final double width;
  private final double logBeta;

  public Beta(double alpha, double beta, double lower, double upper) {
    Parameter.ALPHA.require(alpha);
    Parameter.BETA.require(beta);
    Parameter.requireBounds(lower, upper);
    this.alpha = alpha;
    this.beta = beta;
    this.lower = lower;
    this.upper = upper;
    this.width = upper - lower;
    this.logBeta = LogBeta.value(alpha, beta);
  }

  /** On [0, 1]. */
  public Beta(double alpha, double beta) {
    this(alpha, beta, 0, 1);
  }

  /**
   * The Beta of this mean and variance: with m and s² those of u, A = m(1−m)/s² − 1, α = A·m and β
   * = A(1−m).
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Beta withMoments(double mean, double variance, double lower, double upper) {
    double width = upper - lower;
    double m = (mean - lower) / width;
    double a = m * (1 - m) * width * width / variance - 1;
    return new Beta(a * m, a * (1 - m), lower, upper);
  }

  public double alpha() {
    return alpha;
  }

  public double beta() {
    return beta;
  }

  @Override
  public Family family() {
    return Family.BETA;
  }

  @Override
  public double[] parameters() {
    return new double[] {alpha, beta, lower, upper};
  }

  @Override
  public double logDensity(double x) {
    if (x < lower || x > upper) {
      return Double.NEGATIVE_INFINITY;
    }
    double rising = alpha == 1 ? 0 : (alpha - 1) * Math.log((x - lower) / width);
    double falling = beta == 1 ? 0 : (beta - 1) * Math.log((upper - x) / width);
    return rising + falling - logBeta - (width == 1 ? 0 : Math.log(width));
  }

  @Override
  public double cdf(double x) {
    return x <= lower
        ? 0
        : x >= upper
            ? 1
            : IncompleteBeta.value((x - lower) / width, (upper - x) / width, alpha, beta, logBeta);
  }

  @Override
  public double survival(double x) {
    return x <= lower
        ? 1
        : x >= upper
            ? 0
            : IncompleteBeta.value((upper - x) / width, (x - lower) / width, beta, alpha, logBeta);
  }

  @Override
  public double quantile(double p) {
    return Inversion.quantile(this, p, lower, upper);
  }

  @Override
  public double mean() {
    return lower + width * alpha / (alpha + beta);
  }

  @Override
  public double variance() {
    double sum = alpha + beta;
    return width * width * (alpha / sum) * (beta / sum) / (sum + 1);
  }

  @Override
  public double excess(double threshold) {
    if (threshold <= lower || threshold >= upper) {
      return Math.max(mean() - threshold, 0);
    }
    double tail = (threshold - lower) * (upper - threshold) * density(threshold) / (alpha + beta);
    return Math.max((mean() - threshold) * survival(threshold) + tail, 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Beta that && Arrays.equals(parameters(), that.parameters());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(parameters());
  }

  @Override
  public String toString() {
    return "Beta" + Arrays.toString(parameters());
  }
}
