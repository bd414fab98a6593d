package org.solarstats.engine.interannual;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.solarstats.engine.serial.Autoregression;

/** The dependence between the years of a record, as an AR(1) process with the record's gaps. */
final class AnnualAutocorrelation {
  private static final double LARGEST = 0.95;

  private final Autoregression process;

  /** It may be negative, which makes a positive correlation less likely in {@link #plausible}. */
  private final double estimate;

  /**
   * Estimates the correlation from the residuals of a fit. A fit of k parameters lowers their lag-1
   * correlation r by about (k + (k + 2) r)/n, which is added back (Kendall 1954 for k = 1).
   */
  AnnualAutocorrelation(int[] years, double[] residuals, int parameters) {
    process = Autoregression.annual(Arrays.stream(years).asLongStream().toArray());
    double mean = StatUtils.mean(residuals);
    double r = process.lagOne(Arrays.stream(residuals).map(each -> each - mean).toArray());
    double corrected = r + (parameters + (parameters + 2) * r) / years.length;
    estimate = Double.isNaN(r) ? 0 : Math.max(-LARGEST, Math.min(corrected, LARGEST));
  }

  /** That of the values about their mean, to which a trend or a break contributes. */
  static AnnualAutocorrelation aboutMean(AnnualSeries series) {
    return new AnnualAutocorrelation(series.years(), series.values(), 1);
  }

  /** The lag-1 correlation, or 0 if it is negative. */
  double value() {
    return Math.max(0, estimate);
  }

  /** The number of independent years whose mean is as precise as that of so many of these. */
  double effectiveYears(int years) {
    return years / process.inflation(value());
  }

  /** A correlation drawn from the uncertainty of the estimate. */
  double plausible(UniformRandomProvider random) {
    return process.near(estimate, random);
  }

  /** A standard normal record of the same years. */
  double[] draw(double correlation, UniformRandomProvider random) {
    return process.draw(correlation, random);
  }

  /** The standard deviation of the mean of consecutive years, over that of one year. */
  static double spreadOfMean(int years, double correlation) {
    if (years == 1) {
      return 1;
    }
    Autoregression run = Autoregression.annual(LongStream.range(0, years).toArray());
    return Math.sqrt(run.inflation(correlation) / years);
  }
}
