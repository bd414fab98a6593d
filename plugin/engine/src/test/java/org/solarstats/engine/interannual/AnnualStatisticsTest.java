package org.solarstats.engine.interannual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.interannual.Homogeneity.Shift;

/** Against SciPy 1.17 and closed forms, and the properties that any record must have. */
class AnnualStatisticsTest {
  private static final double GAP = Double.NaN;
  private static final MonteCarlo QUICK = new MonteCarlo(0.95, 199, 1);
  private static final MonteCarlo PRECISE = new MonteCarlo(0.95, 39_999, 1);

  /** Invented totals. */
  private static final AnnualSeries RISING =
      AnnualSeries.from(
          1990,
          new double[] {
            1012, 968, 1045, 991, 1003, 957, 1038, GAP, GAP, 1066, 1021, 1049, 1094, 1030, 1071,
            1058, 1102
          });

  private static AnnualSeries series(int years, IntToDoubleFunction value) {
    return AnnualSeries.from(1980, IntStream.range(0, years).mapToDouble(value).toArray());
  }

  /** High and low years in turn, whose autocorrelation is surely not positive. */
  private static AnnualSeries alternating(int years) {
    return series(years, i -> 1000 + (i % 2 == 0 ? 1 : -1) * (50.0 + i));
  }

  @Test
  void theTrendIsThatOfTheilslopesAndKendalltau() {
    TheilSenTrend trend = TheilSenTrend.of(RISING, PRECISE);
    assertThat(trend.slope().value()).isCloseTo(5.888888889, within(1e-8));
    assertThat(trend.intercept()).isCloseTo(-10734.666667, within(1e-5));
    assertThat(trend.tau()).isCloseTo(0.542857143, within(1e-8));
    assertThat(trend.independentP()).isCloseTo(0.005583617, within(1e-8));
    // Its residuals are negatively correlated, so SciPy's values for independent years apply.
    assertThat(trend.p()).isCloseTo(0.00414, within(0.003));
    assertThat(trend.slope().lower()).isCloseTo(2.222, within(0.4));
    assertThat(trend.slope().upper()).isCloseTo(10.1, within(0.4));
  }

  @Test
  void tiesLowerTheVarianceOfMannKendall() {
    // S = 8, and its variance is (5·4·15 − 2·2·1·9)/18.
    assertThat(MannKendall.independentP(new double[] {1, 1, 2, 3, 3}))
        .isCloseTo(2 * Normal.STANDARD.survival(7 / Math.sqrt(264 / 18.0)), within(1e-12));
  }

  @Test
  void theBreakStatisticsAreThoseOfMannwhitneyuAndZscore() {
    assertThat(BreakStatistic.PETTITT.profile(RISING.values()))
        .containsExactly(6, 18, 16, 26, 34, 48, 48, 40, 44, 40, 28, 30, 20, 14);
    Shift snht = Homogeneity.of(RISING, QUICK).snht();
    assertThat(snht.statistic()).isCloseTo(7.845569131, within(1e-8));
    assertThat(snht.lastYear()).isEqualTo(1995);
    assertThat(snht.before()).isCloseTo(996, within(1e-9));
  }

  @Test
  void empiricalValuesAreWeibullQuantilesWithinTheRecord() {
    EmpiricalExceedance ranked = new EmpiricalExceedance(RISING, 1);
    assertThat(ranked.exceeded(0.5, 0.95).value()).isEqualTo(1038);
    assertThat(ranked.exceeded(0.75, 0.95).value()).isEqualTo(1003);
    assertThat(ranked.exceeded(0.9, 0.95).value()).isCloseTo(963.6, within(1e-9));
    assertThat(ranked.exceeded(0.99, 0.95).value()).isNaN();
    assertThat(DoubleStream.of(0.5, 0.75, 0.9, 0.99).mapToInt(EmpiricalExceedance::periodsNeeded))
        .containsExactly(2, 3, 9, 99);
  }

  @Test
  void empiricalLimitsAreTheBinomialOrderStatistics() {
    // The textbook interval of the median of 20 values runs from the 6th to the 15th.
    double[] sorted = Arrays.stream(alternating(20).values()).sorted().toArray();
    IntervalEstimate median = new EmpiricalExceedance(alternating(20), 1).exceeded(0.5, 0.95);
    assertThat(median.lower()).isCloseTo(sorted[5], within(1e-9));
    assertThat(median.upper()).isCloseTo(sorted[14], within(1e-9));
    // 0.9^n falls below 0.025 at n = 36.
    assertThat(new EmpiricalExceedance(alternating(35), 1).exceeded(0.9, 0.95).lower()).isNaN();
    assertThat(new EmpiricalExceedance(alternating(36), 1).exceeded(0.9, 0.95).lower())
        .isCloseTo(915, within(1e-9));
  }

  @Test
  void noMeanOfSeveralYearsSpansAGap() {
    assertThat(RISING.runningMeans(7).years()).containsExactly(1996, 2005, 2006);
    assertThat(RISING.runningMeans(7).values()[0]).isCloseTo(1002, within(1e-9));
    assertThat(new EmpiricalExceedance(RISING, 4).periods()).isEqualTo(3);
  }

  @Test
  void withoutAutocorrelationTheIntervalsAreThoseOfTChiSquaredAndNoncentralT() {
    AnnualSeries years = alternating(20);
    double mean = years.mean();
    double sd = years.sd();
    NormalExceedance fit = new NormalExceedance(years, PRECISE);
    assertThat((fit.mean().upper() - mean) / sd).isCloseTo(0.46801, within(0.01));
    assertThat(fit.sd().lower() / sd).isCloseTo(0.76049, within(0.01));
    assertThat(fit.sd().upper() / sd).isCloseTo(1.46057, within(0.01));
    IntervalEstimate p90 = fit.exceeded(0.9, 1);
    assertThat((p90.value() - mean) / sd).isCloseTo(-1.2815516, within(1e-6));
    assertThat((p90.lower() - mean) / sd).isCloseTo(-2.07910, within(0.02));
    assertThat((p90.upper() - mean) / sd).isCloseTo(-0.78576, within(0.02));
    assertThat((fit.exceeded(0.9, 10).value() - mean) / sd)
        .isCloseTo(-1.2815516 / Math.sqrt(10), within(1e-6));
  }

  @Test
  void autocorrelationWidensTheSpreadOfAMean() {
    // The variance of the mean of three is (3 + 4ρ + 2ρ²)/9.
    assertThat(AnnualAutocorrelation.spreadOfMean(3, 0.5))
        .isCloseTo(Math.sqrt(5.5 / 9), within(1e-12));
  }

  @Test
  void aSunnierClimateLeavesTheRatioToSunshineAtOne() {
    double[][] sunshine = {{40, 90}, {45, 80}, {60, 120}, {GAP, 100}, {70, 125}};
    double[][] irradiation =
        Arrays.stream(sunshine)
            .map(year -> new double[] {25 + 0.55 * year[0], 50 + 0.55 * year[1]})
            .toArray(double[][]::new);
    assertThat(AnnualSeries.from(0, SunshineRatio.of(irradiation, sunshine)).values())
        .containsExactly(new double[] {1, 1, 1, 1}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 11, 17, 24, 31, 40, 75})
  void resultsFollowTheUnitAnAddedTrendAndTheDirectionOfTime(int n) {
    Random random = new Random(n);
    AnnualSeries years = series(n, i -> 1000 + 50 * random.nextGaussian());
    double[] v = years.values();
    AnnualSeries scaled = series(n, i -> 3.6 * v[i]);
    TheilSenTrend trend = TheilSenTrend.of(years, QUICK);
    IntervalEstimate tilted = TheilSenTrend.of(series(n, i -> v[i] + 7 * i), QUICK).slope();
    TheilSenTrend reversed = TheilSenTrend.of(series(n, i -> v[n - 1 - i]), QUICK);

    assertThat(tilted.value()).isCloseTo(trend.slope().value() + 7, within(1e-8));
    assertThat(tilted.lower()).isCloseTo(trend.slope().lower() + 7, within(1e-8));
    assertThat(reversed.slope().upper()).isCloseTo(-trend.slope().lower(), within(1e-8));
    assertThat(reversed.p()).isEqualTo(trend.p());
    assertThat(Homogeneity.of(scaled, QUICK).snht().p())
        .isEqualTo(Homogeneity.of(years, QUICK).snht().p());

    NormalExceedance fit = new NormalExceedance(years, QUICK);
    IntervalEstimate p90 = fit.exceeded(0.9, 1);
    assertThat(new NormalExceedance(scaled, QUICK).exceeded(0.9, 1).lower())
        .isCloseTo(3.6 * p90.lower(), within(1e-6));
    assertThat(p90.value()).isStrictlyBetween(p90.lower(), p90.upper());
    assertThat(
            new double[] {
              fit.exceeded(0.99, 1).value(),
              p90.value(),
              fit.exceeded(0.9, 10).value(),
              years.mean()
            })
        .isSorted();
  }
}
