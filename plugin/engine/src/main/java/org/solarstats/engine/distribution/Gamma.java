package org.solarstats.engine.distribution;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Density ∝ z^(shape−1) exp(−z), with z = (x − shift)/scale. */
public record Gamma(double shape, double scale, double shift) implements Parametric {
  public Gamma {
    Parameter.SHAPE.require(shape);
    Parameter.SCALE.require(scale);
    Parameter.SHIFT.require(shift);
  }

  @Override
  public Family family() {
    return Family.GAMMA;
  }

  @Override
  public double[] parameters() {
    return new double[] {shape, scale, shift};
  }

  @Override
  public double logDensity(double x) {
    if (x < shift) {
      return Double.NEGATIVE_INFINITY;
    }
    double z = reduced(x);
    double power = shape == 1 ? 0 : (shape - 1) * Math.log(z);
    return power - z - LogGamma.value(shape) - Math.log(scale);
  }

  @Override
  public double cdf(double x) {
    return x == Double.POSITIVE_INFINITY ? 1 : RegularizedGamma.P.value(shape, reduced(x));
  }

  @Override
  public double survival(double x) {
    return x == Double.POSITIVE_INFINITY ? 0 : RegularizedGamma.Q.value(shape, reduced(x));
  }

  @Override
  public double quantile(double p) {
    // Cantelli's inequality bounds the quantile from above.
    return Inversion.quantile(this, p, shift, mean() + sd() * Math.sqrt(p / (1 - p)));
  }

  @Override
  public double mean() {
    return shift + shape * scale;
  }

  @Override
  public double variance() {
    return shape * scale * scale;
  }

  @Override
  public double excess(double threshold) {
    return shape * scale * RegularizedGamma.Q.value(shape + 1, reduced(threshold))
        - (threshold - shift) * survival(threshold);
  }

  private double reduced(double x) {
    return Math.max(x - shift, 0) / scale;
  }
}
