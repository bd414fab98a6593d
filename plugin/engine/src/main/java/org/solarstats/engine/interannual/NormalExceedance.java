package org.solarstats.engine.interannual;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.solarstats.engine.distribution.Normal;

/**
 * A normal distribution fitted to autocorrelated annual totals.
 *
 * <p>The intervals are those of generalised pivotal quantities: each simulated standard record
 * gives the mean and standard deviation that would turn its moments into the observed ones. If the
 * years were known to be independent and normal, these would be the intervals of Student's t, χ²
 * and the noncentral t.
 */
public final class NormalExceedance {
  private final AnnualSeries series;
  private final MonteCarlo simulation;
  private final AnnualAutocorrelation autocorrelation;
  private final double[] means;
  private final double[] sds;
  private final double[] correlations;

  /** For a series of at least two years. */
  public NormalExceedance(AnnualSeries series, MonteCarlo simulation) {
    this.series = series;
    this.simulation = simulation;
    autocorrelation = AnnualAutocorrelation.aboutMean(series);
    means = new double[simulation.draws()];
    sds = new double[means.length];
    correlations = new double[means.length];
    UniformRandomProvider random = simulation.random();
    double mean = series.mean();
    double sd = series.sd();
    double widening = tailWidening(series);
    for (int i = 0; i < means.length; i++) {
      correlations[i] = autocorrelation.plausible(random);
      AnnualSeries standard =
          new AnnualSeries(series.years(), autocorrelation.draw(correlations[i], random));
      sds[i] = sd / Math.pow(standard.sd(), widening);
      means[i] = mean - sds[i] * standard.mean();
    }
  }

  /**
   * The variance of ln s is proportional to the kurtosis less 1, which is 2 for a normal
   * distribution. Heavier tails therefore make the standard deviation less certain.
   */
  private static double tailWidening(AnnualSeries series) {
    double mean = series.mean();
    double squares = Arrays.stream(series.values()).map(x -> Math.pow(x - mean, 2)).sum();
    double fourths = Arrays.stream(series.values()).map(x -> Math.pow(x - mean, 4)).sum();
    double kurtosis = series.size() * fourths / (squares * squares);
    return kurtosis > 3 ? Math.sqrt((kurtosis - 1) / 2) : 1;
  }

  public IntervalEstimate mean() {
    return simulation.interval(series.mean(), means);
  }

  public IntervalEstimate sd() {
    return simulation.interval(series.sd(), sds);
  }

  /** The lag-1 autocorrelation of the totals, corrected for bias; at least 0. */
  public double autocorrelation() {
    return autocorrelation.value();
  }

  /** The value that the mean of so many consecutive years exceeds with this probability. */
  public IntervalEstimate exceeded(double probability, int years) {
    double z = Normal.STANDARD.quantile(1 - probability);
    double[] simulated = new double[means.length];
    Arrays.setAll(
        simulated,
        i -> means[i] + z * sds[i] * AnnualAutocorrelation.spreadOfMean(years, correlations[i]));
    double spread = AnnualAutocorrelation.spreadOfMean(years, autocorrelation());
    return simulation.interval(series.mean() + z * series.sd() * spread, simulated);
  }
}
