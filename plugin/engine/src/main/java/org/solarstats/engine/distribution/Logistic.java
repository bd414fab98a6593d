package org.solarstats.engine.distribution;

/** CDF 1/(1 + exp(−(x − location)/scale)). */
public record Logistic(double location, double scale) implements Parametric {
  public Logistic {
    Parameter.LOCATION.require(location);
    Parameter.SCALE.require(scale);
  }

  @Override
  public Family family() {
    return Family.LOGISTIC;
  }

  @Override
  public double[] parameters() {
    return new double[] {location, scale};
  }

  @Override
  public double logDensity(double x) {
    double z = Math.abs(x - location) / scale;
    return -z - 2 * Math.log1p(Math.exp(-z)) - Math.log(scale);
  }

  @Override
  public double cdf(double x) {
    return 1 / (1 + Math.exp((location - x) / scale));
  }

  @Override
  public double survival(double x) {
    return 1 / (1 + Math.exp((x - location) / scale));
  }

  @Override
  public double quantile(double p) {
    Inversion.requireProbability(p);
    return location + scale * Math.log(p / (1 - p));
  }

  @Override
  public double mean() {
    return location;
  }

  @Override
  public double variance() {
    return scale * scale * Math.PI * Math.PI / 3;
  }

  @Override
  public double excess(double threshold) {
    double z = (location - threshold) / scale;
    return scale * (Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z))));
  }
}
