package org.solarstats.engine.interannual;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The median of the slopes between all pairs of years (Sen 1968), with the Mann-Kendall test. The
 * distribution of the test's statistic is simulated with the autocorrelation of the residuals, and
 * the interval holds the slopes that this test does not reject.
 *
 * @param slope per year
 * @param intercept the line's value in the year 0, which makes the median residual 0
 * @param p two-sided, allowing for autocorrelation
 * @param independentP the p-value of the classical test
 * @param residualSd the standard deviation about the line, with the divisor n − 2
 */
public record TheilSenTrend(
    IntervalEstimate slope,
    double intercept,
    double tau,
    double p,
    double independentP,
    double residualSd) {

  /** For a series of at least three years that varies. */
  public static TheilSenTrend of(AnnualSeries series, MonteCarlo simulation) {
    int n = series.size();
    int[] years = series.years();
    double[] values = series.values();
    double[] slopes =
        IntStream.range(1, n)
            .boxed()
            .flatMapToDouble(
                j ->
                    IntStream.range(0, j)
                        .mapToDouble(i -> (values[j] - values[i]) / (years[j] - years[i])))
            .sorted()
            .toArray();
    double slope = EmpiricalExceedance.quantile(slopes, 0.5);
    double[] residuals = new double[n];
    Arrays.setAll(residuals, i -> values[i] - slope * years[i]);

    AnnualAutocorrelation noise = new AnnualAutocorrelation(years, residuals, 2);
    UniformRandomProvider random = simulation.random();
    double[] scores = new double[simulation.draws()];
    Arrays.setAll(
        scores, i -> Math.abs(MannKendall.score(noise.draw(noise.plausible(random), random))));
    double critical = EmpiricalExceedance.quantile(scores, simulation.level());
    int rank = (int) ((slopes.length - critical) / 2);

    return new TheilSenTrend(
        rank < 1
            ? IntervalEstimate.withoutLimits(slope)
            : new IntervalEstimate(slope, slopes[rank - 1], slopes[slopes.length - rank]),
        EmpiricalExceedance.quantile(residuals, 0.5),
        new KendallsCorrelation()
            .correlation(Arrays.stream(years).asDoubleStream().toArray(), values),
        MonteCarlo.pValue(Math.abs(MannKendall.score(values)), scores),
        MannKendall.independentP(values),
        new AnnualSeries(years, residuals).sd() * Math.sqrt((n - 1.0) / (n - 2)));
  }

  public double at(double year) {
    return intercept + slope.value() * year;
  }
}
