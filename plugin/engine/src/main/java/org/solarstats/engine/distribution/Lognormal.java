package org.solarstats.engine.distribution;

/** A variable whose natural logarithm is normal, with this mean and standard deviation. */
public record Lognormal(double meanLog, double sdLog) implements Parametric {
  public Lognormal {
    Parameter.MEAN_LOG.require(meanLog);
    Parameter.SD_LOG.require(sdLog);
  }

  @Override
  public Family family() {
    return Family.LOGNORMAL;
  }

  @Override
  public double[] parameters() {
    return new double[] {meanLog, sdLog};
  }

  @Override
  public double logDensity(double x) {
    return x <= 0
        ? Double.NEGATIVE_INFINITY
        : Normal.STANDARD.logDensity(score(x)) - Math.log(x * sdLog);
  }

  @Override
  public double cdf(double x) {
    return Normal.STANDARD.cdf(score(x));
  }

  @Override
  public double survival(double x) {
    return Normal.STANDARD.survival(score(x));
  }

  @Override
  public double quantile(double p) {
    return Math.exp(meanLog + sdLog * Normal.STANDARD.quantile(p));
  }

  @Override
  public double mean() {
    return Math.exp(meanLog + sdLog * sdLog / 2);
  }

  @Override
  public double variance() {
    return Math.expm1(sdLog * sdLog) * mean() * mean();
  }

  @Override
  public double excess(double threshold) {
    return mean() * Normal.STANDARD.survival(score(threshold) - sdLog)
        - threshold * survival(threshold);
  }

  private double score(double x) {
    return (Math.log(Math.max(x, 0)) - meanLog) / sdLog;
  }
}
