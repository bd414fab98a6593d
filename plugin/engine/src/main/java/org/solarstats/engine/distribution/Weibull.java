package org.solarstats.engine.distribution;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** CDF 1 − exp(−(x/scale)^shape). Chang (2010) writes k for the shape and c for the scale. */
public record Weibull(double shape, double scale) implements Parametric {
  public Weibull {
    Parameter.SHAPE.require(shape);
    Parameter.SCALE.require(scale);
  }

  @Override
  public Family family() {
    return Family.WEIBULL;
  }

  @Override
  public double[] parameters() {
    return new double[] {shape, scale};
  }

  @Override
  public double logDensity(double x) {
    if (x < 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double log = Math.log(x / scale);
    return Math.log(shape / scale) + (shape == 1 ? 0 : (shape - 1) * log) - Math.exp(shape * log);
  }

  @Override
  public double cdf(double x) {
    return -Math.expm1(-hazard(x));
  }

  @Override
  public double survival(double x) {
    return Math.exp(-hazard(x));
  }

  @Override
  public double quantile(double p) {
    Inversion.requireProbability(p);
    return scale * Math.pow(-Math.log1p(-p), 1 / shape);
  }

  @Override
  public double mean() {
    return scale * Math.exp(LogGamma.value(1 + 1 / shape));
  }

  @Override
  public double variance() {
    double logRatio = LogGamma.value(1 + 2 / shape) - 2 * LogGamma.value(1 + 1 / shape);
    return mean() * mean() * Math.expm1(logRatio);
  }

  @Override
  public double excess(double threshold) {
    return mean() * RegularizedGamma.Q.value(1 + 1 / shape, hazard(threshold))
        - threshold * survival(threshold);
  }

  private double hazard(double x) {
    return Math.pow(Math.max(x, 0) / scale, shape);
  }
}
