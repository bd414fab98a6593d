package org.solarstats.engine.distribution;

/**
 * The daily clearness index of Bendt, Collares-Pereira and Rabl (1981): density ∝ exp(λx) between
 * two bounds. They write γ for λ.
 */
public record Bendt(double lambda, double lower, double upper) implements Parametric {
  public Bendt {
    Parameter.requireBounds(lower, upper);
    TiltedPower.requireTilt(lambda * (upper - lower));
  }

  @Override
  public Family family() {
    return Family.BENDT;
  }

  @Override
  public double[] parameters() {
    return new double[] {lambda, lower, upper};
  }

  @Override
  public double logDensity(double x) {
    return x < lower || x > upper
        ? Double.NEGATIVE_INFINITY
        : lambda * (x - upper) - Math.log(width() * TiltedPower.integral(0, tilt(), 1));
  }

  @Override
  public double cdf(double x) {
    return share(-tilt(), (x - lower) / width());
  }

  @Override
  public double survival(double x) {
    return share(tilt(), (upper - x) / width());
  }

  @Override
  public double quantile(double p) {
    return Inversion.quantile(this, p, lower, upper);
  }

  @Override
  public double mean() {
    return upper - width() * TiltedPower.moment(0, tilt(), 1);
  }

  @Override
  public double variance() {
    return width() * width() * TiltedPower.variance(0, Math.abs(tilt()));
  }

  @Override
  public double excess(double threshold) {
    return width() * TiltedPower.shortfall(0, tilt(), (upper - threshold) / width());
  }

  private static double share(double tilt, double v) {
    double within = Math.min(Math.max(v, 0), 1);
    return TiltedPower.integral(0, tilt, within) / TiltedPower.integral(0, tilt, 1);
  }

  private double width() {
    return upper - lower;
  }

  private double tilt() {
    return lambda * width();
  }
}
