package org.solarstats.engine.fit.mixture;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.Trigamma;
import org.solarstats.engine.distribution.Beta;

/**
 * Beta components. With x rescaled to lie between 0 and 1, the statistics are ln x and ln(1 − x),
 * the location is ln(α/β) and the sharpness is ln(α + β).
 */
record BetaForm(double lower, double upper) implements ComponentForm {
  @Override
  public double firstStatistic(double value) {
    return Math.log((value - lower) / (upper - lower));
  }

  @Override
  public double secondStatistic(double value) {
    return Math.log((upper - value) / (upper - lower));
  }

  @Override
  public double position(double first, double second) {
    return first - second;
  }

  @Override
  public LogDensity logDensity(double location, double sharpness) {
    double alpha = shape(location, sharpness);
    double beta = shape(-location, sharpness);
    double sum = alpha + beta;
    // Of the two statistics: their means, variances and covariance.
    double digammaOfSum = Digamma.value(sum);
    double mean1 = Digamma.value(alpha) - digammaOfSum;
    double mean2 = Digamma.value(beta) - digammaOfSum;
    double covariance = -Trigamma.value(sum);
    double variance1 = Trigamma.value(alpha) + covariance;
    double variance2 = Trigamma.value(beta) + covariance;
    // dα/d(location), which is also −dβ/d(location).
    double shift = alpha * beta / sum;
    return new LogDensity(
        new double[] {-LogBeta.value(alpha, beta), alpha - 1, beta - 1},
        new double[] {-shift * (mean1 - mean2), shift, -shift},
        new double[] {-alpha * mean1 - beta * mean2, alpha, beta},
        shift * shift * (variance1 + variance2 - 2 * covariance),
        shift * (alpha * (variance1 - covariance) - beta * (variance2 - covariance)),
        alpha * alpha * variance1 + beta * beta * variance2 + 2 * alpha * beta * covariance);
  }

  private static double shape(double location, double sharpness) {
    return Math.exp(sharpness) / (1 + Math.exp(-location));
  }

  @Override
  public double logScale() {
    return -Math.log(upper - lower);
  }

  /** The variance of ln(x/(1 − x)) is near 1/α + 1/β. */
  @Override
  public double roughSharpness(Slice slice) {
    return Math.log((2 + 2 * Math.cosh(slice.mean())) / slice.variance());
  }

  /** NaN if no Beta with this mean is so wide. */
  @Override
  public double sharpness(double mean, double sd) {
    return Math.log((mean - lower) * (upper - mean) / (sd * sd) - 1);
  }

  @Override
  public double location(double mean) {
    return Math.log((mean - lower) / (upper - mean));
  }

  @Override
  public Beta member(double location, double sharpness) {
    return new Beta(shape(location, sharpness), shape(-location, sharpness), lower, upper);
  }
}
