package org.solarstats.engine.distribution;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The normal distribution. */
public record Normal(double mean, double sd) implements Parametric {
  public static final Normal STANDARD = new Normal(0, 1);

  private static final NormalDistribution Z = NormalDistribution.of(0, 1);

  public Normal {
    Parameter.MEAN.require(mean);
    Parameter.SD.require(sd);
  }

  @Override
  public Family family() {
    return Family.NORMAL;
  }

  @Override
  public double[] parameters() {
    return new double[] {mean, sd};
  }

  @Override
  public double logDensity(double x) {
    return Z.logDensity((x - mean) / sd) - Math.log(sd);
  }

  @Override
  public double cdf(double x) {
    return Z.cumulativeProbability((x - mean) / sd);
  }

  @Override
  public double survival(double x) {
    return Z.survivalProbability((x - mean) / sd);
  }

  @Override
  public double quantile(double p) {
    return mean + sd * Z.inverseCumulativeProbability(p);
  }

  @Override
  public double variance() {
    return sd * sd;
  }

  @Override
  public double excess(double threshold) {
    return (mean - threshold) * survival(threshold) + variance() * density(threshold);
  }
}
