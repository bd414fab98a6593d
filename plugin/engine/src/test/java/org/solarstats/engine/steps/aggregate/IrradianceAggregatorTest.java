package org.solarstats.engine.steps.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TextColumn;

class IrradianceAggregatorTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Duration DAY = Duration.ofDays(1);

  private static Run to(String period) {
    return Run.step("aggregate").with("to", period);
  }

  /** The rows with their geometry, under a sky whose kt is always 0.6. */
  private static Table steady(Table times) {
    Table sun = Run.step("sun").on(times).table();
    return Records.with(sun, "ghi", row -> 0.6 * sun.numbers("g0")[row]);
  }

  private static Table juneHours(int count) {
    return steady(Records.times(45, 0, "2021-06-01T00:00Z", HOUR, count));
  }

  private static Table indices(Table aggregated) {
    return Run.step("index").on(Run.step("sun").on(aggregated).table()).table();
  }

  @Property(seed = "3", tries = 40)
  void noEnergyIsMadeOrLost(@ForAll @IntRange(min = 10, max = 2000) int minutes) {
    Table rows =
        Records.with(
            Records.times(45, 0, "2021-06-01T00:00Z", Duration.ofMinutes(10), 3 * minutes),
            "ghi",
            row -> row * 37 % 101);
    Table periods = to(minutes + "min").on(rows).table();
    assertThat(periods.size()).isEqualTo(30);
    assertThat(Records.sum(periods, "ghi") * minutes)
        .isCloseTo(Records.sum(rows, "ghi") * 10, withinPercentage(0.01));
  }

  @Test
  void aCoarserIndexIsARatioOfSums() {
    Table hours = juneHours(24);
    Table rows =
        Records.with(
            hours, "ghi", row -> hours.numbers("g0")[row] * (row > 9 && row < 14 ? 0.8 : 0.2));
    Table day = to("1d").with("irradiation", "Wh/m2").on(rows).table();
    assertThat(day.numbers("h_wh")[0]).isCloseTo(Records.sum(rows, "ghi"), within(1e-9));
    assertThat(indices(day).numbers("kt")[0])
        .isCloseTo(Records.sum(rows, "ghi") / Records.sum(rows, "g0"), within(1e-12));
  }

  @Test
  void cloudAndHumidityAreMeansAndPrecipitationIsADailyTotal() {
    Table hours = Records.with(juneHours(48), "cloud_okta", row -> row % 2 * 8);
    hours = Records.with(hours, "humidity_percent", row -> 70);
    hours = Records.with(hours, "precipitation_mm", row -> row < 24 ? 0.5 : 0);
    Table days = to("1d").on(hours).table();
    assertThat(days.numbers("cloud_okta")).containsExactly(new double[] {4, 4}, within(1e-9));
    assertThat(days.numbers("humidity_percent")[0]).isCloseTo(70, within(1e-9));
    assertThat(days.numbers("precipitation_mm"))
        .containsExactly(new double[] {12, 0}, within(1e-9));
    assertThat(to("2d").on(days).table().numbers("precipitation_mm")[0]).isCloseTo(6, within(1e-9));
  }

  @Test
  void missingNightsCostNothing() {
    Table hours = juneHours(24);
    Table day =
        to("1d")
            .with("min-coverage", 1)
            .on(Records.where(hours, row -> hours.numbers("g0")[row] > 0))
            .table();
    assertThat(day.numbers("ghi")[0]).isCloseTo(Records.sum(hours, "ghi") / 24, within(1e-9));
  }

  @Test
  void aMissingNoonEmptiesTheDayOrLeavesItsIndexAlone() {
    Table rows = Records.where(juneHours(24), row -> row != 11 && row != 12);
    Run.Done strict = to("1d").on(rows);
    assertThat(strict.table().numbers("ghi")[0]).isNaN();
    assertThat(strict.table().numbers("coverage")[0])
        .isCloseTo(Records.sum(rows, "g0") / Records.sum(juneHours(24), "g0"), within(1e-9));
    assertThat(strict.warnings()).singleElement().asString().contains("1 of 1", "--min-coverage");
    Run.Done lenient = to("1d").with("min-coverage", 0.7).on(rows);
    assertThat(indices(lenient.table()).numbers("kt")[0]).isCloseTo(0.6, within(1e-9));
    assertThat(lenient.notes()).singleElement().asString().contains("gaps");
  }

  @Test
  void beamIsProjectedBeforeItIsAveraged() {
    Table hours = juneHours(24);
    Table day = to("1d").on(Records.with(hours, "dni", row -> row == 6 ? 720 : 0)).table();
    double projected = 720 * Math.cos(Math.toRadians(hours.numbers("zenith")[6])) / 24;
    assertThat(day.numbers("dni")[0]).isCloseTo(30, within(1e-9));
    assertThat(day.numbers("bhi")[0]).isCloseTo(projected, withinPercentage(0.2));
    Table found = indices(day);
    assertThat(found.numbers("kb")[0]).isEqualTo(day.numbers("bhi")[0] / found.numbers("g0")[0]);
  }

  @Test
  void sunshineIsTheTimeAbove120AndPerDayInLongerPeriods() {
    Table minutes = Records.times(45, 0, "2021-06-01T00:00Z", Duration.ofMinutes(1), 2880);
    Table rows =
        Records.with(
            minutes,
            "dni",
            row -> row >= 600 && row < 690 ? 121 : row >= 690 && row < 800 ? 120 : 0);
    Table days = to("1d").on(rows).table();
    assertThat(days.numbers("sunshine_h")).containsExactly(new double[] {1.5, 0}, within(1e-12));
    assertThat(to("2d").on(days).table().numbers("sunshine_h"))
        .containsExactly(new double[] {0.75}, within(1e-12));
  }

  @Test
  void sunshineFromHoursIsNoLongerThanTheDay() {
    Table hours = juneHours(24);
    Table day =
        to("1d")
            .on(Records.with(hours, "dni", row -> hours.numbers("g0")[row] > 0 ? 500 : 0))
            .table();
    assertThat(indices(day).numbers("sunshine_fraction")[0]).isCloseTo(1, within(0.001));
  }

  @Test
  void aMonthsExtremesAreTheMeansOfItsDays() {
    Table rows = Records.with(juneHours(720), "t_mean", row -> Math.floorDiv(row, 24) + row % 24);
    Table days = to("1d").on(rows).table();
    assertThat(days.numbers("t_max")).startsWith(23, 24);
    assertThat(days.numbers("t_min")).startsWith(0, 1);
    for (Table source : new Table[] {rows, days}) {
      Table month = to("month").on(source).table();
      assertThat(month.numbers("t_max")).containsExactly(37.5);
      assertThat(month.numbers("t_min")).containsExactly(14.5);
      assertThat(month.numbers("t_mean")).containsExactly(26);
      assertThat(month.numbers("interval_s")).containsExactly(30 * 86_400);
    }
    assertThat(to("1d").on(Records.where(rows, row -> row > 4)).table().numbers("t_min")[0])
        .isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "1d, auto, 2024-06-01T00:00:00+08:00",
    "1d, table, 2024-06-01T00:00:00Z",
    "1h, auto, 2024-06-01T00:00:00Z"
  })
  void aUtcRecordInChinaHasLocalDays(String period, String clock, String start) {
    Table rows = steady(Records.times(47.8, 124.5, "2024-06-01T00:00Z", HOUR, 48));
    assertThat(to(period).with("day-clock", clock).on(rows).table().column("time").text(0))
        .isEqualTo(start);
  }

  @Test
  void instantsAreCentredOnTheirTimes() {
    Table times = Records.times(45, 0, "2021-06-01T00:00Z", Duration.ofMinutes(30), 49);
    Table hours = indices(to("1h").on(steady(Records.with(times, "interval_s", row -> 0))).table());
    assertThat(Arrays.copyOfRange(hours.numbers("kt"), 5, 19))
        .containsExactly(IntStream.range(5, 19).mapToDouble(i -> 0.6).toArray(), within(0.002));
  }

  @Test
  void stampsOffTheHourAreNeitherGapNorRepeat() {
    Table rows =
        Tables.csv(
            "latitude,longitude,time,interval_s,ghi\n45,-90,2021-06-01T16:59Z,3600,500\n45,-90,2021-06-01T17:59Z,3600,500\n45,-90,2021-06-01T19:00Z,3600,500");
    assertThat(to("1h").on(rows).table().numbers("ghi"))
        .containsExactly(new double[] {500, 500, 500}, within(1.0));
  }

  @Test
  void anAverageYear() {
    Table times = Records.times(45, 0, "2019-01-01T00:00Z", DAY, 731);
    Table rows =
        Records.with(
            times, "ghi", row -> row == 1 ? Double.NaN : row == 424 ? 1000 : row < 365 ? 100 : 200);
    Run.Done days = to("day-of-year").on(rows);
    assertThat(days.table().numbers("ghi"))
        .hasSize(365)
        .startsWith(150, 200, 150)
        .containsOnly(150, 200);
    assertThat(days.table().numbers("n_years")).startsWith(2, 1, 2);
    assertThat(days.notes()).anyMatch(note -> note.contains("29 February"));
    Table months = indices(to("month-of-year").on(rows).table());
    assertThat(months.numbers("month"))
        .containsExactly(IntStream.rangeClosed(1, 12).asDoubleStream().toArray());
    assertThat(months.numbers("ghi")[5]).isCloseTo(150, within(1e-9));
    assertThat(to("3months").on(rows).table().column("time").text(5)).startsWith("2020-04-01");
  }

  @Test
  void stationsBatchesAndDirectionDoNotMatter() {
    Table east = steady(Records.times(47.8, 124.5, "2024-06-01T00:00+08:00", HOUR, 240));
    Table west = juneHours(240);
    Table both = to("1d").on(Records.rowByRow(Records.interleaved(east, west))).table();
    Table days = to("1d").on(west).table();
    assertThat(Records.cells(both))
        .hasSize(20)
        .containsAll(Records.cells(days))
        .containsAll(Records.cells(to("1d").on(east).table()));
    Table backwards =
        to("1d").on(west.take(IntStream.range(0, 240).map(row -> 239 - row).toArray())).table();
    assertThat(backwards.numbers("ghi")[9]).isCloseTo(days.numbers("ghi")[0], within(1e-9));
  }

  @Test
  void failedRowsAreGaps() {
    Table hours = juneHours(24);
    Table spiked = Records.with(hours, "ghi", row -> row == 6 ? 5000 : hours.numbers("ghi")[row]);
    Table rows =
        Records.with(
            spiked,
            "quality",
            new TextColumn(
                IntStream.range(0, 24)
                    .mapToObj(row -> row == 6 ? "fail" : "pass")
                    .toArray(String[]::new)));
    assertThat(indices(to("1d").with("leave-out-failed", true).on(rows).table()).numbers("kt")[0])
        .isCloseTo(0.6, within(1e-9));
  }

  @Test
  void rowsThatWouldGiveWrongSumsAreRefused() {
    Table hours = juneHours(120);
    assertThatThrownBy(() -> to("1d").on(hours.take(new int[] {0, 1, 1})))
        .hasMessageContaining("counted twice");
    assertThatThrownBy(() -> to("1d").on(hours.take(new int[] {0, 100, 1})))
        .hasMessageContaining("Sort the table");
    assertThatThrownBy(() -> to("5min").on(hours))
        .hasMessageContaining("longer than the averaging period");
    assertThat(to("1d").on(hours.take(new int[0])).table().size()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0min", "5m", "400d", "13months", ""})
  void otherPeriodsAreRefused(String period) {
    assertThatThrownBy(() -> to(period).on(juneHours(1))).hasMessageContaining("such as 5min");
  }
}
