package org.solarstats.engine.distribution;

/** A constant density between two bounds. */
public record Uniform(double lower, double upper) implements Parametric {
  public Uniform {
    Parameter.requireBounds(lower, upper);
  }

  @Override
  public Family family() {
    return Family.UNIFORM;
  }

  @Override
  public double[] parameters() {
    return new double[] {lower, upper};
  }

  @Override
  public double logDensity(double x) {
    return x < lower || x > upper ? Double.NEGATIVE_INFINITY : -Math.log(upper - lower);
  }

  @Override
  public double cdf(double x) {
    return Math.min(Math.max((x - lower) / (upper - lower), 0), 1);
  }

  @Override
  public double survival(double x) {
    return Math.min(Math.max((upper - x) / (upper - lower), 0), 1);
  }

  @Override
  public double quantile(double p) {
    Inversion.requireProbability(p);
    return (1 - p) * lower + p * upper;
  }

  @Override
  public double mean() {
    return (lower + upper) / 2;
  }

  @Override
  public double variance() {
    return (upper - lower) * (upper - lower) / 12;
  }

  @Override
  public double excess(double threshold) {
    return threshold <= lower
        ? mean() - threshold
        : survival(threshold) * Math.max(upper - threshold, 0) / 2;
  }
}
