package org.solarstats.engine.distribution;

/**
 * The clearness index of Hollands and Huget (1983): density ∝ (1 − x/upper) exp(λx) from 0 to an
 * upper bound.
 */
public record HollandsHuget(double lambda, double upper) implements Parametric {
  public HollandsHuget {
    Parameter.requireBounds(0, upper);
    TiltedPower.requireTilt(lambda * upper);
  }

  @Override
  public Family family() {
    return Family.HOLLANDS_HUGET;
  }

  @Override
  public double[] parameters() {
    return new double[] {lambda, upper};
  }

  @Override
  public double logDensity(double x) {
    if (x < 0 || x > upper) {
      return Double.NEGATIVE_INFINITY;
    }
    return Math.log((1 - x / upper) / (upper * total())) + lambda * (x - upper);
  }

  @Override
  public double cdf(double x) {
    if (x <= 0 || x >= upper) {
      return x <= 0 ? 0 : 1;
    }
    double u = x / upper;
    double area = TiltedPower.integral(0, -tilt(), u) - TiltedPower.integral(1, -tilt(), u);
    return Math.min(area * Math.exp(-tilt()) / total(), 1);
  }

  @Override
  public double survival(double x) {
    return TiltedPower.integral(1, tilt(), Math.min(Math.max(1 - x / upper, 0), 1)) / total();
  }

  @Override
  public double quantile(double p) {
    return Inversion.quantile(this, p, 0, upper);
  }

  @Override
  public double mean() {
    return upper * (1 - TiltedPower.moment(1, tilt(), 1));
  }

  @Override
  public double variance() {
    return upper * upper * TiltedPower.variance(1, tilt());
  }

  @Override
  public double excess(double threshold) {
    return upper * TiltedPower.shortfall(1, tilt(), 1 - threshold / upper);
  }

  private double total() {
    return TiltedPower.integral(1, tilt(), 1);
  }

  private double tilt() {
    return lambda * upper;
  }
}
