package org.solarstats.engine.interannual;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Pettitt's test and the SNHT of one series. Their p-values are simulated with the autocorrelation
 * that remains when the most likely shift is removed, so that a break does not hide itself.
 */
public record Homogeneity(Shift pettitt, Shift snht) {
  /** Two means, and a date that is chosen to fit best and therefore counts for more than one. */
  private static final int PARAMETERS_OF_A_SHIFT = 5;

  /**
   * The most likely break according to one test.
   *
   * @param lastYear the last year of the series before the break
   * @param nextYear its first year after the break
   * @param before the mean up to the break
   * @param after the mean since the break
   * @param independentP the p-value of the classical test, for independent years
   */
  public record Shift(
      int lastYear,
      int nextYear,
      double before,
      double after,
      double statistic,
      double p,
      double independentP) {
    /** As a fraction of the earlier mean. */
    public double change() {
      return after / before - 1;
    }
  }

  /** For a series of at least three years that varies. */
  public static Homogeneity of(AnnualSeries series, MonteCarlo simulation) {
    double[] values = series.values();
    int split = BreakStatistic.SNHT.valuesBefore(values);
    double before = StatUtils.mean(values, 0, split);
    double after = StatUtils.mean(values, split, values.length - split);
    double[] residuals = new double[values.length];
    Arrays.setAll(residuals, i -> values[i] - (i < split ? before : after));
    AnnualAutocorrelation noise =
        new AnnualAutocorrelation(series.years(), residuals, PARAMETERS_OF_A_SHIFT);
    return new Homogeneity(
        test(BreakStatistic.PETTITT, series, noise, simulation),
        test(BreakStatistic.SNHT, series, noise, simulation));
  }

  private static Shift test(
      BreakStatistic statistic,
      AnnualSeries series,
      AnnualAutocorrelation noise,
      MonteCarlo simulation) {
    UniformRandomProvider random = simulation.random();
    double[] simulated = new double[simulation.draws()];
    Arrays.setAll(simulated, i -> statistic.largest(noise.draw(noise.plausible(random), random)));
    double[] independent = new double[simulation.draws()];
    Arrays.setAll(independent, i -> statistic.largest(noise.draw(0, random)));
    double[] values = series.values();
    int split = statistic.valuesBefore(values);
    double observed = statistic.largest(values);
    return new Shift(
        series.years()[split - 1],
        series.years()[split],
        StatUtils.mean(values, 0, split),
        StatUtils.mean(values, split, values.length - split),
        observed,
        MonteCarlo.pValue(observed, simulated),
        MonteCarlo.pValue(observed, independent));
  }

  /**
   * The break, if either test finds one at half of this level (Bonferroni). If both do, it is that
   * of the SNHT, because Pettitt's test draws the date towards the middle of the record.
   */
  public Optional<Shift> significant(double significance) {
    return Optional.of(snht.p() < significance / 2 ? snht : pettitt)
        .filter(shift -> shift.p() < significance / 2);
  }

  /**
   * Whether only the classical tests find a break. Several breaks or a drift have this effect,
   * because they look like autocorrelation.
   */
  public boolean isDoubtful(double significance) {
    return significant(significance).isEmpty()
        && Math.min(pettitt.independentP(), snht.independentP()) < significance / 2;
  }
}
