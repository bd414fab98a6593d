package org.solarstats.engine.steps.sun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.Shared;
import org.solarstats.engine.Tables;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Table;

/** Expected values are pvlib's SPA at 1361 W/m², with g0 by fine quadrature, unless stated. */
class ExtraterrestrialIrradianceTest {
  private static final String STATION = "latitude,longitude,altitude,time,interval_s\n";

  private static Run at(double latitude, double longitude) {
    return Run.step("sun").with("latitude", latitude).with("longitude", longitude);
  }

  private static Table times(String... stamps) {
    return Tables.csv("time\n" + String.join("\n", stamps));
  }

  private static void assertExpected(Table expected) {
    Table found = Run.step("sun").on(expected).table();
    assertThat(found.numbers("zenith"))
        .isNotEmpty()
        .containsExactly(expected.numbers("expected_zenith"), within(1e-4));
    assertThat(found.numbers("g0")).containsExactly(expected.numbers("expected_g0"), within(0.05));
  }

  @Test
  void instantsMinutesHoursAndDaysAroundTheWorld() {
    assertExpected(
        Tables.csv(
            """
        latitude,longitude,altitude,time,interval_s,expected_zenith,expected_g0
        14.72,-17.43,10,2044-06-28T15:41:00Z,0,35.84908909,1067.36528
        14.72,-17.43,10,2016-05-15T06:06:00Z,3600,92.12406274,18.85954527
        58.58,16.15,43,1981-01-01T02:40:00Z,60,127.3055479,0
        25.04,121.51,5,2035-07-05T14:03:00Z,86400,26.50425386,464.5410105
        78.92,11.93,11,1960-04-15T04:35:00Z,3600,80.77490402,216.694972
        -89.98,-24.8,2800,1956-03-13T08:33:00Z,0,87.12149475,69.14577017
        1.87,202.57,3,2031-01-06T18:20:00Z,60,66.68411645,557.1615802
        """));
  }

  @Test
  void allReferenceRows() {
    assertExpected(Shared.reference("sun.csv"));
  }

  @ParameterizedTest
  @CsvSource({"+01:00, 59.84", "Europe/Amsterdam, 69.01"})
  void aLocalTimeFollowsItsZone(String zone, double zenith) {
    Table found =
        at(52, 5)
            .with("zone", zone)
            .with("time-label", "instant")
            .on(times("2021-06-21T08:00"))
            .table();
    assertThat(found.numbers("zenith")[0]).isCloseTo(zenith, within(0.005));
  }

  @Test
  void aTimeThatNeverWasIsRefusedAndARepeatedHourFollowsRowOrder() {
    Run amsterdam = at(52, 5).with("zone", "Europe/Amsterdam").with("time-label", "instant");
    assertThatThrownBy(() -> amsterdam.on(times("2021-03-28T02:30")))
        .hasMessageContaining("does not exist");
    Table twice =
        amsterdam.on(Records.rowByRow(times("2021-10-31T02:30", "2021-10-31T02:30"))).table();
    assertThat(twice.column("interval_start").text(0)).endsWith("+02:00");
    assertThat(twice.column("interval_start").text(1)).endsWith("+01:00");
    assertThat(amsterdam.on(times("2021-10-31T02:30")).warnings())
        .singleElement()
        .asString()
        .contains("occurs twice");
  }

  @ParameterizedTest
  @CsvSource({"end, 340.3, 07:00", "middle, 455.8, 07:30", "start, 563.4, 08:00"})
  void theLabelPlacesTheHour(String label, double g0, String start) {
    Table found =
        at(45, 0)
            .with("time-label", label)
            .with("interval", "1h")
            .on(times("2021-03-20T08:00Z"))
            .table();
    assertThat(found.numbers("g0")[0]).isCloseTo(g0, within(0.06));
    assertThat(found.column("interval_start").text(0)).isEqualTo("2021-03-20T" + start + ":00Z");
    assertThat(found.numbers("interval_s")).containsExactly(3600);
    assertThat(found.numbers("latitude")).containsExactly(45);
  }

  @Test
  void polarNightAndDay() {
    Table found =
        at(70, 0).with("irradiation", "MJ/m2").on(times("2021-12-21", "2021-06-21")).table();
    assertThat(found.numbers("day_length_h")).containsExactly(0, 24);
    assertThat(found.numbers("h0_mj")).containsExactly(new double[] {0, 42.56}, within(0.005));
    assertThat(found.numbers("ghi_clear")[0]).isZero();
    assertThat(found.numbers("air_mass")[1]).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"45, 296.2944", "90, 20.3131"})
  void aMonthIsTheMeanOfAllItsMinutes(double latitude, double g0) {
    Table found =
        at(latitude, 0)
            .with("interval", "month")
            .with("irradiation", "kWh/m2")
            .on(times("2021-03-01"))
            .table();
    assertThat(found.numbers("g0")[0]).isCloseTo(g0, within(0.01));
    assertThat(found.numbers("h0_kwh")[0]).isCloseTo(g0 * 24 / 1000, within(0.001));
  }

  @Test
  void aMonthByItsMeanDayIsThatDay() {
    Table day = at(7, 3).with("geometry", "cooper").on(times("2021-06-11")).table();
    Table month =
        at(7, 3)
            .with("geometry", "cooper")
            .with("interval", "month")
            .with("mean-day", true)
            .on(times("2021-06-01"))
            .table();
    assertThat(month.numbers("g0")).containsExactly(day.numbers("g0"), within(1e-8));
    assertThat(month.numbers("day_length_h")).containsExactly(day.numbers("day_length_h"));
  }

  @ParameterizedTest
  @CsvSource({"spa, 0.1", "spencer, 0.005", "cooper, 0.005"})
  void solarTimeIsSymmetricAboutNoon(String geometry, double degrees) {
    double[] zenith =
        at(14.7, -17.4)
            .with("geometry", geometry)
            .with("zone", "solar")
            .with("time-label", "instant")
            .on(times("2021-03-16T08:00", "2021-03-16T16:00"))
            .table()
            .numbers("zenith");
    assertThat(zenith[0]).isCloseTo(zenith[1], within(degrees));
  }

  @Test
  void bothAirMasses() {
    Table row = Tables.csv(STATION + "45,0,1000,2021-12-21T08:30Z,0");
    assertThat(Run.step("sun").on(row).table().numbers("air_mass")[0])
        .isCloseTo(7.841415, within(1e-4));
    assertThat(Run.step("sun").with("air-mass", "assuncao").on(row).table().numbers("air_mass")[0])
        .isCloseTo(Math.exp(-0.1184) / Math.cos(Math.toRadians(83.22616746)), within(1e-4));
  }

  @Test
  void turbidityByMonthOrFromAColumn() {
    Table rows =
        Tables.csv(
            "latitude,longitude,altitude,time,interval_s,tl\n45,0,1000,2021-06-21T12:00Z,0,3.5\n45,0,1000,2021-06-21T12:00Z,0,-99");
    assertThat(
            Run.step("sun")
                .with("linke", "2,2,2,2,2,3.5,2,2,2,2,2,2")
                .on(rows)
                .table()
                .numbers("ghi_clear")[0])
        .isCloseTo(970.349, within(0.01));
    Run.Done done = Run.step("sun").with("linke-column", "tl").on(rows);
    assertThat(done.table().numbers("ghi_clear")[0]).isCloseTo(970.349, within(0.01));
    assertThat(done.table().numbers("ghi_clear")[1]).isNaN();
    assertThat(done.warnings()).singleElement().asString().contains("1 row", "'tl'");
    assertThatThrownBy(() -> Run.step("sun").with("linke", "3,5").on(rows))
        .hasMessageContaining("decimal point");
  }

  @Test
  void aTablesOwnClearSkyIsKept() {
    Table own =
        Records.with(Tables.csv(STATION + "45,0,0,2021-06-21T12:00Z,0"), "ghi_clear", row -> 900);
    Run.Done done = Run.step("sun").on(own);
    assertThat(done.table().schema().names())
        .filteredOn(name -> name.startsWith("ghi_clear"))
        .hasSize(1);
    assertThatThrownBy(() -> Run.step("sun").with("linke", 4).on(own))
        .hasMessageContaining("--clear-sky");
  }

  @Test
  void cellsDependOnNeitherBatchesNorOtherStations() {
    Table east = Records.times(47.8, 124.5, "2024-06-29T00:00Z", Duration.ofMinutes(7), 600);
    Table west = Records.times(-22.9, -48.4, "1979-08-21T00:00-03:00", Duration.ofHours(5), 600);
    Table together = Run.step("sun").on(Records.rowByRow(Records.interleaved(east, west))).table();
    assertThat(Records.cells(together))
        .isEqualTo(
            Records.cells(
                Records.interleaved(
                    Run.step("sun").on(east).table(), Run.step("sun").on(west).table())));
  }

  @Test
  void whatIsUnknownIsAskedAbout() {
    Table local = times("2021-06-21T08:00");
    assertThatThrownBy(() -> Run.step("sun").on(local))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--latitude");
    assertThatThrownBy(() -> at(52, 5).on(local)).hasMessageContaining("--zone");
    assertThatThrownBy(() -> at(52, 5).with("zone", "UTC").on(local))
        .hasMessageContaining("--interval");
    assertThatThrownBy(() -> at(52, 5).with("zone", "UTC").with("interval", "1h").on(local))
        .hasMessageContaining("--time-label");
    assertThatThrownBy(() -> at(52, 5).on(times("2021-01-01", "2021-02-01", "2021-03-01")))
        .hasMessageContaining("one month apart");
  }

  @Test
  void settingsThatTheRowsContradictAreWarnedOf() {
    Run.Done done =
        at(52, 5)
            .with("zone", "+01:00")
            .with("interval", "1h")
            .with("time-label", "end")
            .on(times("2021-06-21T08:00Z", "2021-06-21T08:10Z"));
    assertThat(done.warnings())
        .anyMatch(w -> w.contains("10 minutes apart"))
        .anyMatch(w -> w.contains("their own offsets"));
  }

  @Test
  void impossibleCellsAreRefusedByRow() {
    assertThatThrownBy(
            () ->
                Run.step("sun")
                    .on(
                        Tables.csv(
                            STATION + "5,0,0,2021-06-21T12:00Z,0\n500,0,0,2021-06-21T12:00Z,0")))
        .hasMessageContainingAll("Row 2", "'latitude' is 500");
    assertThatThrownBy(
            () -> Run.step("sun").on(Tables.csv(STATION + "5,0,0,2021-06-21T12:00Z,-60")))
        .hasMessageContaining("-60 s");
    assertThatThrownBy(() -> Run.step("sun").on(Tables.csv(STATION + "5,0,0,0021-06-21T12:00Z,60")))
        .hasMessageContaining("outside the years");
  }

  @Test
  void rowsWithoutTimeOrSiteAreCounted() {
    Table rows =
        Tables.csv(STATION + "5,0,,2021-06-21T12:00Z,0\n,0,0,2021-06-21T12:00Z,0\n5,0,0,,0");
    Run.Done done = Run.step("sun").on(rows);
    assertThat(done.table().column("g0").isMissing(0)).isFalse();
    assertThat(done.warnings()).singleElement().asString().contains("2 rows");
    assertThat(done.notes()).singleElement().asString().contains("sea level");
    assertThat(Run.step("sun").on(rows.take(new int[0])).table().size()).isZero();
  }
}
