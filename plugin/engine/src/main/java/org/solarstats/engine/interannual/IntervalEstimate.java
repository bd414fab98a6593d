package org.solarstats.engine.interannual;

/** A value with its confidence limits. Any of the three is NaN if the record cannot give it. */
public record IntervalEstimate(double value, double lower, double upper) {
  public static final IntervalEstimate NONE = withoutLimits(Double.NaN);

  public static IntervalEstimate withoutLimits(double value) {
    return new IntervalEstimate(value, Double.NaN, Double.NaN);
  }

  /** In another unit, for a positive factor. */
  public IntervalEstimate times(double factor) {
    return new IntervalEstimate(factor * value, factor * lower, factor * upper);
  }
}
