package org.solarstats.engine.interannual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.solarstats.engine.RealStation;
import org.solarstats.engine.Run;

/** The false alarms of the tests and the coverage of the intervals, on synthetic records. */
class AnnualErrorRatesTest {
  private static final int RECORDS = 600;
  private static final double Z90 = -1.2815516;

  /** The percentage of records that meet each named condition. */
  private static final class Rates {
    private final Map<String, Double> percent = new TreeMap<>();

    void count(String name, boolean met) {
      percent.merge(name, met ? 100.0 / RECORDS : 0, Double::sum);
    }

    /** A missing limit excludes nothing. */
    void cover(String name, IntervalEstimate interval, double truth) {
      count(name, !(truth < interval.lower() || truth > interval.upper()));
    }
  }

  /** A standard normal AR(1) record. */
  private static double[] noise(int years, double correlation, Random random) {
    double[] z = new double[years];
    z[0] = random.nextGaussian();
    for (int i = 1; i < years; i++) {
      z[i] =
          correlation * z[i - 1] + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
    }
    return z;
  }

  private static void test(AnnualSeries series, MonteCarlo simulation, Rates rates) {
    TheilSenTrend trend = TheilSenTrend.of(series, simulation);
    Homogeneity breaks = Homogeneity.of(series, simulation);
    rates.count("trend", trend.p() < 0.05);
    rates.count("classical", trend.independentP() < 0.05);
    rates.count("pettitt", breaks.pettitt().p() < 0.05);
    rates.count("snht", breaks.snht().p() < 0.05);
    rates.count("break", breaks.significant(0.05).isPresent());
    rates.cover("slope", trend.slope(), 0);
  }

  /** The true values of a population of years. */
  private record Truth(double mean, double sd, double p75, double p90, double p90OfTen) {}

  /** The limits are three standard errors from the nominal rates. */
  private static void check(Supplier<double[]> records, Truth truth, TestReporter reporter) {
    Rates rates = new Rates();
    for (int record = 0; record < RECORDS; record++) {
      AnnualSeries series = AnnualSeries.from(1980, records.get());
      MonteCarlo simulation = new MonteCarlo(0.95, 200, record);
      test(series, simulation, rates);
      NormalExceedance fit = new NormalExceedance(series, simulation);
      rates.cover("mean", fit.mean(), truth.mean());
      rates.cover("sd", fit.sd(), truth.sd());
      rates.cover("p90", fit.exceeded(0.9, 1), truth.p90());
      rates.cover("p90 of ten", fit.exceeded(0.9, 10), truth.p90OfTen());
      rates.cover(
          "ranked p75", new EmpiricalExceedance(series, 1).exceeded(0.75, 0.95), truth.p75());
    }
    reporter.publishEntry(rates.percent.toString());
    assertThat(List.of("trend", "pettitt", "snht", "break"))
        .allSatisfy(test -> assertThat(rates.percent.get(test)).as(test).isLessThan(7.7));
    assertThat(List.of("slope", "mean", "sd", "p90", "p90 of ten", "ranked p75"))
        .allSatisfy(
            interval -> assertThat(rates.percent.get(interval)).as(interval).isGreaterThan(92.3));
  }

  @ParameterizedTest
  @CsvSource({"10, 0, 0", "15, 0.3, 0", "30, 0, 0", "30, 0.3, 0", "30, 0.3, 6", "40, 0.5, 0"})
  void withoutAChangeTheNominalRatesHold(int years, double rho, int gap, TestReporter reporter) {
    Random random = new Random(years + gap);
    double tenYears =
        Math.sqrt(
                IntStream.range(0, 100)
                    .mapToDouble(i -> Math.pow(rho, Math.abs(i / 10 - i % 10)))
                    .sum())
            / 10;
    check(
        () -> {
          double[] z = noise(years + gap, rho, random);
          Arrays.fill(z, years / 2, years / 2 + gap, Double.NaN);
          return z;
        },
        new Truth(0, 1, -0.6744898, Z90, Z90 * tenYears),
        reporter);
  }

  /** Measured years, less their trend, drawn at random. */
  @ParameterizedTest
  @EnumSource(names = {"DE_BILT", "MANNHEIM"})
  void theyAlsoHoldForMeasuredYears(RealStation station, TestReporter reporter) {
    Run.Done done = Run.step("longterm").with("simulations", 999).on(station.read());
    double slope = done.table().numbers("sen_slope_kwh_per_year")[0];
    double[] totals = done.tables().get(3).numbers("total_kwh");
    double[] years =
        IntStream.range(0, totals.length)
            .mapToDouble(i -> totals[i] - slope * i)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int n = years.length;
    double mean = StatUtils.mean(years);
    double sd = Math.sqrt(StatUtils.populationVariance(years));
    Random random = new Random(1);
    check(
        () -> random.ints(20, 0, n).mapToDouble(i -> years[i]).toArray(),
        new Truth(mean, sd, years[n / 4], years[n / 10], mean + Z90 * sd / Math.sqrt(10)),
        reporter);
  }

  @Test
  void aShiftOfTwoStandardDeviationsIsFound(TestReporter reporter) {
    Random random = new Random(1);
    Rates rates = new Rates();
    for (int record = 0; record < RECORDS; record++) {
      double[] z = noise(30, 0, random);
      Arrays.setAll(z, i -> z[i] + (i < 15 ? 0 : 2));
      test(AnnualSeries.from(1980, z), new MonteCarlo(0.95, 200, record), rates);
    }
    reporter.publishEntry(rates.percent.toString());
    assertThat(rates.percent.get("break")).isGreaterThan(80);
    assertThat(rates.percent.get("trend")).isGreaterThan(80);
  }
}
