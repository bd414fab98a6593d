package org.solarstats.engine.steps.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.solarstats.engine.steps.SyntheticIndices.first;
import static org.solarstats.engine.steps.SyntheticIndices.firstText;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.steps.SyntheticIndices;
import org.solarstats.engine.table.Table;

class ModelSamplerTest {
  private static final Table BETA = Tables.csv("family,alpha,beta\nbeta,4,3");
  private static final Table NORMAL = Tables.csv("variable,family,mean,sd\nkt,normal,0.5,0.1");

  /**
   * From 1 January 1970, with a g0 of 1,000 W/m² by day, which for hourly rows is 06:00 to 18:00.
   */
  private static Table geometry(int days, int rowsInADay) {
    int rows = days * rowsInADay;
    double[] g0 =
        IntStream.range(0, rows)
            .mapToDouble(i -> rowsInADay == 1 || (i + 18) % 24 < 12 ? 1000 : 0)
            .toArray();
    double[] lengths = new double[rows];
    Arrays.fill(lengths, 86_400.0 / rowsInADay);
    long[] times = LongStream.range(0, rows).map(i -> i * 86_400_000 / rowsInADay).toArray();
    return SyntheticIndices.withTimes(
        SyntheticIndices.with(Tables.of("g0", g0), "interval_s", lengths), times);
  }

  @Test
  void valuesFollowTheModel() {
    double[] values = Run.step("sample").with("length", 20_000).on(BETA).table().numbers("value");
    assertThat(
            KolmogorovSmirnovTest.withDefaults()
                .test(values, BetaDistribution.of(4, 3)::cumulativeProbability)
                .getPValue())
        .isGreaterThan(0.01);
  }

  @Test
  void pointMassesAreExact() {
    Table model =
        Tables.csv("family,weight,location,alpha,beta\npoint-mass,0.3,0,,\nbeta,0.7,,2,2");
    double[] values = Run.step("sample").with("length", 20_000).on(model).table().numbers("value");
    assertThat(Arrays.stream(values).filter(x -> x == 0).count() / 20_000.0)
        .isCloseTo(0.3, within(0.01));
  }

  @Test
  void neighboursHaveTheGivenCorrelation() {
    double[] x =
        Run.step("sample")
            .with("length", 20_000)
            .with("correlation", 0.8)
            .on(NORMAL)
            .table()
            .numbers("value");
    assertThat(
            new PearsonsCorrelation()
                .correlation(Arrays.copyOf(x, 19_999), Arrays.copyOfRange(x, 1, 20_000)))
        .isCloseTo(0.8, within(0.01));
  }

  @Test
  void eachGroupAndRealisationHasItsOwnSeededSeries() {
    Table models = Tables.csv("month,family,alpha,beta\n1,beta,4,3\n2,beta,4,3");
    Run run = Run.step("sample").with("length", 3).with("realisations", 2);
    Table both = run.on(models).table();
    assertThat(both.numbers("realisation")).containsExactly(1, 1, 1, 2, 2, 2, 1, 1, 1, 2, 2, 2);
    assertThat(both.numbers("value"))
        .doesNotHaveDuplicates()
        .endsWith(run.on(models.take(new int[] {1})).table().numbers("value"));
    assertThat(run.with("seed", 2).on(models).table().numbers("value"))
        .doesNotContain(both.numbers("value"));
  }

  @Test
  void goodnessOfFitFindsThePersistenceThatWasSet() {
    Table series =
        Run.step("sample")
            .with("correlation", 0.85)
            .with("day-share", 0.4)
            .with("day-correlation", 0.3)
            .on(BETA, geometry(4000, 24))
            .table();
    Table found =
        Run.step("gof").with("column", "value").with("resamples", 0).on(series, BETA).table();
    assertThat(first(found, "n")).isEqualTo(48_000);
    assertThat(first(found, "correlation")).isCloseTo(0.85, within(0.01));
    assertThat(first(found, "day_share")).isCloseTo(0.4, within(0.04));
    assertThat(first(found, "day_correlation")).isCloseTo(0.3, within(0.06));
  }

  /** The sum of 31 normal AR(1) values is normal, with variance σ² Σ Σ ρ^|i − j|. */
  @Test
  void monthlyP50AndP90HaveTheirClosedForm() {
    Run.Done done =
        Run.step("sample")
            .with("correlation", 0.3)
            .with("realisations", 4000)
            .on(NORMAL, geometry(31, 1));
    double sd =
        24
            * 0.1
            * Math.sqrt(
                IntStream.range(0, 31 * 31)
                    .mapToDouble(k -> Math.pow(0.3, Math.abs(k / 31 - k % 31)))
                    .sum());
    Table months = done.tables().get(2);
    assertThat(firstText(months, "status")).isEqualTo("ok");
    assertThat(first(months, "sd_kwh")).isCloseTo(sd, withinPercentage(3));
    assertThat(first(months, "p50_kwh")).isCloseTo(372, within(0.06 * sd));
    assertThat(first(months, "p90_kwh")).isCloseTo(372 - 1.28155 * sd, within(0.08 * sd));
    assertThat(first(months, "p10_kwh")).isCloseTo(372 + 1.28155 * sd, within(0.08 * sd));
    assertThat(first(done.tables().get(1), "total_kwh"))
        .isCloseTo(
            Arrays.stream(done.table().numbers("irradiance"), 0, 31).sum() * 24 / 1000,
            within(1e-9));
  }

  @Test
  void eachRowTakesItsMonthsModelAndNightsAreDark() {
    Table models = Tables.csv("month,family,location\n1,point-mass,0.5\n2,point-mass,0.25");
    Run.Done done =
        Run.step("sample").with("realisations", 10).on(models, geometry(31 + 28 + 1, 24));
    assertThat(Arrays.copyOfRange(done.table().numbers("irradiance"), 4, 8))
        .containsExactly(0, 0, 500, 500);
    assertThat(done.table().numbers("value")[0]).isNaN();
    assertThat(done.tables().get(2).numbers("p90_kwh")).containsExactly(31 * 6, 28 * 3, Double.NaN);
    assertThat(done.warnings())
        .anyMatch(warning -> warning.contains("There is no total for 1 of 3 months"))
        .anyMatch(warning -> warning.contains("P90 is too high"))
        .anyMatch(warning -> warning.contains("all solar elevations"));
  }

  @Test
  void aPartOfAMonthIsNotPassedOffAsTheWhole() {
    Run.Done done = Run.step("sample").with("realisations", 10).on(BETA, geometry(10, 1));
    assertThat(firstText(done.tables().get(2), "status"))
        .isEqualTo("the total of rows that cover 32.3 % of the month");
    assertThat(done.warnings()).anyMatch(warning -> warning.contains("32.3 %"));
  }

  @Test
  void whatCannotBeSampledIsRefusedWithItsMend() {
    assertThatThrownBy(() -> Run.step("sample").on(BETA, Tables.of("g0", 1)))
        .hasMessageContaining("Extraterrestrial Irradiance");
    assertThatThrownBy(
            () ->
                Run.step("sample")
                    .on(Tables.csv("variable,family,alpha,beta\nkc,beta,4,3"), geometry(2, 1)))
        .hasMessageContaining("ghi_clear");
    assertThatThrownBy(() -> Run.step("sample").on(BETA, geometry(2, 1).take(new int[] {0, 0})))
        .hasMessageContaining("repeated timestamps");
    assertThatThrownBy(() -> Run.step("sample").with("day-share", 0.5).on(BETA))
        .hasMessageContaining("cannot be larger");
  }

  @Test
  void emptyTablesGiveEmptyTables() {
    assertThat(Run.step("sample").on(BETA.take(new int[0])).table().size()).isZero();
    assertThat(Run.step("sample").on(BETA, geometry(0, 1)).tables())
        .allMatch(table -> table.size() == 0);
  }

  @Test
  void anEmptyModelTableIsReported() {
    assertThat(Run.step("sample").on(Tables.csv("family,alpha,beta\n")).warnings())
        .anyMatch(warning -> warning.contains("no rows"));
  }
}
