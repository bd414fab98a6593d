package org.solarstats.engine.steps.longterm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.RealStation;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.Shared;
import org.solarstats.engine.figure.Drawing;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

class LongTermStatisticsTest {
  private static final String START = "2001-01-01T00:00Z";
  private static final int EXCEEDANCE = 1;
  private static final int BREAKS = 2;
  private static final int ANNUAL = 3;
  private static final int MONTHLY = 4;

  private static Run step() {
    return Run.step("longterm").with("simulations", 999);
  }

  /** Rows with the geometry and a clearness index of 0.5. */
  private static Table halfClear(double latitude, Duration step, int days) {
    int rows = (int) Duration.ofDays(days).dividedBy(step);
    Table sun = Run.step("sun").on(Records.times(latitude, 0, START, step, rows)).table();
    double[] g0 = sun.numbers("g0");
    return Records.with(Records.times(latitude, 0, START, step, rows), "ghi", row -> 0.5 * g0[row]);
  }

  /** Rows of so many calendar months, with a mean of 100 W/m². */
  private static Table calendarRows(int months, int years) {
    TableBuilder table = new TableBuilder(Records.times(45, 0, START, Duration.ZERO, 0).schema());
    for (int month = 0; month < 12 * years; month += months) {
      OffsetDateTime start = OffsetDateTime.parse(START).plusMonths(month);
      table.add(10, 0, 0, start, Duration.between(start, start.plusMonths(months)).toSeconds());
    }
    return Records.with(table.build(), "ghi", row -> 100);
  }

  /** 30 years of months that follow Ångström-Prescott. The sensor and the sky change after 2015. */
  private static Table changing(double gain, double sunnier) {
    Table months = calendarRows(1, 30);
    Table sun = Run.step("sun").on(months).table();
    Random random = new Random(1);
    double[] relative = new double[months.size()];
    Arrays.setAll(relative, row -> 0.3 + 0.3 * random.nextDouble() + (row < 180 ? 0 : sunnier));
    IntToDoubleFunction ghi =
        row -> sun.numbers("g0")[row] * (0.25 + 0.5 * relative[row] + 0.02 * random.nextGaussian());
    months =
        Records.with(months, "sunshine_h", row -> relative[row] * sun.numbers("day_length_h")[row]);
    months = Records.with(months, "satellite", ghi);
    return Records.with(months, "ghi", row -> ghi.applyAsDouble(row) * (row < 180 ? 1 : gain));
  }

  private static double cell(Table table, String column) {
    return table.numbers(column)[0];
  }

  private static String status(Run.Done done) {
    return done.table().column("status").text(0);
  }

  @Test
  void deBiltMatchesTheReference() {
    Table expected = Shared.reference("de-bilt-long-term.csv");
    Table found = step().on(RealStation.DE_BILT.read()).table();
    for (String column : expected.schema().names().subList(1, expected.schema().names().size())) {
      assertThat(cell(found, column))
          .as(column)
          .isCloseTo(cell(expected, column), withinPercentage(0.01));
    }
  }

  @Test
  void mannheimsGapIsNamed() {
    Run.Done done = step().on(RealStation.MANNHEIM.read());
    assertThat(done.warnings().get(0)).contains("incomplete and left out (", "2012 to 201");
    Table annual = done.tables().get(ANNUAL);
    assertThat(Records.where(annual, row -> annual.numbers("coverage")[row] == 0).numbers("year"))
        .containsExactly(2012, 2013, 2014, 2015, 2016, 2017);
    assertThat(cell(done.table(), "coverage")).isLessThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 12})
  void aTotalIsTheMeanIrradianceTimesTheHoursOfTheYear(int months) {
    Run.Done done = step().on(calendarRows(months, 4));
    assertThat(done.tables().get(ANNUAL).numbers("total_kwh"))
        .containsExactly(new double[] {876, 876, 876, 878.4}, within(1e-9));
    assertThat(done.tables().get(MONTHLY).size()).isEqualTo(months == 1 ? 48 : 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PT1H", "PT3H", "P7D", "P10D"})
  void theTimeStepDoesNotChangeTheMonthlyTotals(Duration length) {
    double[] daily =
        step()
            .on(halfClear(45, Duration.ofDays(1), 420))
            .tables()
            .get(MONTHLY)
            .numbers("total_kwh");
    double[] found =
        step().on(halfClear(45, length, 420)).tables().get(MONTHLY).numbers("total_kwh");
    assertThat(Arrays.copyOf(found, 13)).containsExactly(Arrays.copyOf(daily, 13), within(0.01));
  }

  @Test
  void instantsStandForTheTimeAroundThem() {
    Table hours = Records.times(45, 0, "2001-01-01T00:30Z", Duration.ofHours(1), 8760);
    Table instants = Records.with(Records.with(hours, "interval_s", row -> 0), "ghi", row -> 10);
    assertThat(cell(step().on(instants).table(), "mean_kwh")).isCloseTo(87.6, within(1e-9));
  }

  @Test
  void aSmallGapIsFilledAndALargeOneCostsItsYear() {
    Table days = halfClear(45, Duration.ofDays(1), 1095);
    double[] whole = step().on(days).tables().get(ANNUAL).numbers("total_kwh");
    Run.Done done =
        step().on(Records.where(days, day -> day != 170 && day != 171 && (day < 530 || day > 540)));
    Table annual = done.tables().get(ANNUAL);
    assertThat(annual.texts("status")).containsExactly("gaps filled", "incomplete", "complete");
    assertThat(annual.numbers("months")).containsExactly(12, 11, 12);
    assertThat(cell(done.table(), "mean_kwh")).isCloseTo((whole[0] + whole[2]) / 2, within(1e-6));
    assertThat(done.tables().get(MONTHLY).numbers("coverage")[5])
        .isCloseTo(28 / 30.0, within(0.001));
    assertThat(done.warnings().get(0))
        .startsWith("1 of 3 calendar years is incomplete and left out (2002).");
  }

  @Test
  void yearsWithoutRowsCountAgainstTheCalendar() {
    Run.Done done =
        step().on(Records.where(calendarRows(1, 10), month -> month < 24 || month >= 60));
    assertThat(cell(done.table(), "years")).isEqualTo(7);
    assertThat(cell(done.table(), "coverage")).isCloseTo(0.7, within(0.001));
    assertThat(done.tables().get(ANNUAL).texts("status")[3]).isEqualTo("no data");
    assertThat(status(done)).contains("(2003 to 2005)");
  }

  @Test
  void thePolarNightNeedsNoRows() {
    Table days = halfClear(80, Duration.ofDays(1), 365);
    Table lit = Records.where(days, day -> days.numbers("ghi")[day] > 0);
    assertThat(cell(step().on(lit).table(), "mean_kwh"))
        .isCloseTo(0.024 * Records.sum(days, "ghi"), within(1e-6));
  }

  @Test
  void whatTheRecordCannotSupportIsMissingWithItsReason() {
    Run.Done four = step().with("last-year", 2004).on(changing(1, 0));
    assertThat(List.of("sd_kwh", "p50_kwh", "p90_fitted_kwh", "kendall_tau", "pettitt_last_year"))
        .allSatisfy(column -> assertThat(cell(four.table(), column)).isNaN());
    assertThat(status(four)).contains("The record has 4 complete years.");

    Run.Done eight = step().with("first-year", 2023).on(changing(1, 0));
    assertThat(cell(eight.table(), "p90_kwh")).isNaN();
    assertThat(cell(eight.table(), "p90_fitted_kwh")).isLessThan(cell(eight.table(), "p50_kwh"));
    Table exceedance = eight.tables().get(EXCEEDANCE);
    assertThat(exceedance.texts("status")[4])
        .isEqualTo("At least 9 complete years are needed, and the record has 8.");
    assertThat(
            Records.where(
                    exceedance, row -> Double.isNaN(exceedance.numbers("total_kwh_ci_lower")[row]))
                .texts("status"))
        .isNotEmpty()
        .doesNotContain("ok");

    assertThat(status(step().with("first-year", 2050).on(changing(1, 0))))
        .contains("has 0 complete years");
  }

  @Test
  void aChangedSensorShowsInBothRatios() {
    Run.Done done = step().with("reference-column", "satellite").on(changing(1.08, 0));
    Table breaks = done.tables().get(BREAKS);
    assertThat(breaks.numbers("last_year")).hasSize(6).containsOnly(2015);
    assertThat(breaks.numbers("change_percent")[3]).isCloseTo(8, within(1.5));
    assertThat(breaks.numbers("change_percent")[5]).isCloseTo(8, within(1.5));
    assertThat(status(done))
        .contains(
            "ratio to sunshine changes", "ratio to the reference changes", "the sensor may be");
  }

  @Test
  void aChangedClimateShowsInNeitherRatio() {
    Run.Done done = step().with("reference-column", "satellite").on(changing(1, 0.1));
    assertThat(cell(done.table(), "pettitt_last_year")).isEqualTo(2015);
    assertThat(status(done))
        .contains("have a trend of +", "points to the climate")
        .doesNotContain("instruments");
  }

  @Test
  void breaksThatLookLikeAutocorrelationAreNotPassedOver() {
    Table steady = changing(1, 0);
    Table twice =
        Records.with(
            steady,
            "ghi",
            row -> steady.numbers("ghi")[row] * (row < 120 ? 1.03 : row < 240 ? 0.9 : 1));
    assertThat(status(step().on(twice))).contains("ratio to sunshine, high or low values persist");
    assertThat(status(step().on(steady))).doesNotContain("ratio");
  }

  @Test
  void aStationsResultsDoNotDependOnOtherStationsOrOnBatches() {
    Table first = changing(1.08, 0);
    Table second = Records.with(changing(1, 0), "longitude", row -> 1);
    List<List<String>> both =
        Records.cells(step().on(Records.rowByRow(Records.interleaved(first, second))).table());
    assertThat(both)
        .containsExactly(
            Records.cells(step().onThreads(1).on(first).table()).get(0),
            Records.cells(step().on(second).table()).get(0));
  }

  @Test
  void twoSitesOfOneNameAreToldApart() {
    Table first = calendarRows(1, 1);
    Table both = Records.interleaved(first, Records.with(first, "longitude", row -> 1));
    Table named = Records.with(both, "number", row -> 7);
    assertThat(step().with("station-column", "number").on(named).table().texts("station"))
        .containsExactly("7 (10, 0, 0 m)", "7 (10, 1, 0 m)");
  }

  @Test
  void onlyTheChosenRadiationIsSummedAndScreened() {
    Table months = Records.with(calendarRows(1, 1), "dni", row -> 200);
    Run.Done done = step().with("radiation", "dni").on(Records.with(months, "ghi", row -> 9999));
    assertThat(cell(done.table(), "mean_kwh")).isCloseTo(1752, within(1e-9));
    assertThat(done.warnings()).noneMatch(warning -> warning.contains("impossible"));
    assertThat(step().on(Records.with(months, "ghi", row -> row == 5 ? 9999 : 100)).warnings())
        .anyMatch(warning -> warning.contains("1 physically impossible reading"));
  }

  @Test
  void everyFigureIsDrawnEvenForAnEmptyTable() {
    assertThat(step().on(changing(1.08, 0)).figures())
        .hasSize(4)
        .allSatisfy(figure -> assertThat(Drawing.svg(figure)).contains(figure.xLabel()));
    Run.Done empty = step().on(calendarRows(1, 0));
    assertThat(empty.tables()).allMatch(table -> table.size() == 0);
    assertThat(Drawing.svg(empty.figures().get(0))).contains("no data");
  }

  @Test
  void badInputIsExplained() {
    Table days = halfClear(45, Duration.ofDays(1), 365);
    assertThatThrownBy(() -> step().with("radiation", "dni").on(days))
        .hasMessageContaining("no column of direct normal");
    assertThatThrownBy(() -> step().with("first-year", 2010).with("last-year", 2000).on(days))
        .hasMessageContaining("must not be later");
    assertThatThrownBy(() -> step().on(Records.interleaved(days, days)))
        .hasMessageContaining("counted twice");
    assertThat(
            step()
                .on(Records.with(days, "ghi", day -> 0.024 * days.numbers("ghi")[day]))
                .warnings())
        .anyMatch(warning -> warning.contains("implausible"));
  }
}
