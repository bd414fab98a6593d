package org.solarstats.engine.distribution;

/** One exact value, such as a beam index of 0 under cloud. */
public record PointMass(double location) implements Parametric {
  public PointMass {
    Parameter.LOCATION.require(location);
  }

  @Override
  public Family family() {
    return Family.POINT_MASS;
  }

  @Override
  public double[] parameters() {
    return new double[] {location};
  }

  @Override
  public double logDensity(double x) {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cdf(double x) {
    return x >= location ? 1 : 0;
  }

  @Override
  public double cdfBelow(double x) {
    return x > location ? 1 : 0;
  }

  @Override
  public double survival(double x) {
    return 1 - cdf(x);
  }

  @Override
  public double quantile(double p) {
    Inversion.requireProbability(p);
    return location;
  }

  @Override
  public double mean() {
    return location;
  }

  @Override
  public double variance() {
    return 0;
  }

  @Override
  public double excess(double threshold) {
    return Math.max(location - threshold, 0);
  }
}
