package org.solarstats.engine.fit.mixture;

import org.solarstats.engine.distribution.Normal;

/**
 * Normal components. With z = (x − origin)/unit, the statistics are z and z², the location is the
 * mean of z and the sharpness is minus the logarithm of its variance. Taking the sample's mean and
 * standard deviation as origin and unit makes the fit independent of the values' own.
 */
record NormalForm(double origin, double unit) implements ComponentForm {
  private static final double LOG_OF_TWO_PI = Math.log(2 * Math.PI);

  @Override
  public double firstStatistic(double value) {
    return location(value);
  }

  @Override
  public double secondStatistic(double value) {
    double z = location(value);
    return z * z;
  }

  @Override
  public double position(double first, double second) {
    return first;
  }

  @Override
  public LogDensity logDensity(double location, double sharpness) {
    double precision = Math.exp(sharpness);
    double linear = location * precision;
    double square = location * linear;
    return new LogDensity(
        new double[] {(sharpness - LOG_OF_TWO_PI - square) / 2, linear, -precision / 2},
        new double[] {-linear, precision, 0},
        new double[] {(1 - square) / 2, linear, -precision / 2},
        precision,
        0,
        0.5);
  }

  @Override
  public double logScale() {
    return -Math.log(unit);
  }

  @Override
  public double roughSharpness(Slice slice) {
    return -Math.log(slice.variance());
  }

  @Override
  public double sharpness(double mean, double sd) {
    return -2 * Math.log(sd / unit);
  }

  @Override
  public double location(double mean) {
    return (mean - origin) / unit;
  }

  @Override
  public Normal member(double location, double sharpness) {
    return new Normal(origin + unit * location, unit * Math.exp(-sharpness / 2));
  }
}
