package org.solarstats.engine.interannual;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.solarstats.engine.distribution.RandomStreams;

/**
 * How intervals and p-values are simulated.
 *
 * @param level the confidence level, such as 0.95
 * @param draws the number of simulated records
 */
public record MonteCarlo(double level, int draws, long seed) {
  /** The significance level that goes with the confidence level. */
  public double significance() {
    return 1 - level;
  }

  /** The same stream each time, so that no result depends on what else is calculated. */
  UniformRandomProvider random() {
    return RandomStreams.of(seed);
  }

  /** The central interval of simulated values. */
  IntervalEstimate interval(double value, double[] simulated) {
    return new IntervalEstimate(
        value,
        EmpiricalExceedance.quantile(simulated, significance() / 2),
        EmpiricalExceedance.quantile(simulated, 1 - significance() / 2));
  }

  /** The p-value of a statistic that is large under the alternative. It is never 0. */
  static double pValue(double observed, double[] simulated) {
    return (1.0 + Arrays.stream(simulated).filter(each -> each >= observed).count())
        / (1 + simulated.length);
  }
}
