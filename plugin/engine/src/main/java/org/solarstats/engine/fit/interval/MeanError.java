package org.solarstats.engine.fit.interval;

import java.util.Optional;
import org.solarstats.engine.fit.Sample;

/** The standard error of the mean of a correlated series, for use with Student's t. */
public record MeanError(double standardError, int degreesOfFreedom) {
  /** None for fewer than eight values. */
  public static Optional<MeanError> inRowOrder(double[] values) {
    return Sequence.ofRows(values.length).map(sequence -> of(values, sequence));
  }

  /**
   * With each value's time in epoch milliseconds, in any order. None for fewer than eight times.
   */
  public static Optional<MeanError> inTimeOrder(double[] values, long[] millis) {
    return Sequence.ofTimes(millis).map(sequence -> of(values, sequence));
  }

  private static MeanError of(double[] values, Sequence sequence) {
    double mean = Sample.of(values).mean();
    double[] sums = new double[sequence.blocks()];
    for (int i = 0; i < values.length; i++) {
      sums[sequence.blockOf()[i]] += (values[i] - mean) / values.length;
    }
    LongRunVariance found = LongRunVariance.of(sums, LongRunVariance.correlation(sums));
    return new MeanError(Math.sqrt(found.variance()), found.degreesOfFreedom());
  }
}
