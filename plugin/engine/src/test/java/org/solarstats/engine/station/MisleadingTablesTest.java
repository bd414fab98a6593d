package org.solarstats.engine.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic tables whose headings, clocks or unstated units invite a wrong reading. */
class MisleadingTablesTest {
  private static final String CLOCK_24 = "yyyy-MM-dd HH:mm";
  private static final String WRONG_UNIT = "W/m² is probably wrong";

  /** Two days of hours. The values rise from 0 at 06:00 to the peak at noon, and fall again. */
  private static Reading twoDays(String format, double peak, IntPredicate hours) {
    DateTimeFormatter clock = DateTimeFormatter.ofPattern(format, Locale.ENGLISH);
    return Reading.of(
            IntStream.range(0, 48)
                .filter(row -> hours.test(row % 24))
                .mapToObj(
                    row ->
                        clock.format(LocalDateTime.of(2021, 6, 21, 0, 0).plusHours(row))
                            + ","
                            + peak * Math.max(0, 6 - Math.abs(row % 24 - 12)) / 6
                            + "\n")
                .collect(Collectors.joining("", "time,ghi\n", "")))
        .settled();
  }

  @ParameterizedTest
  @CsvSource({
    "3, never exceed 3, unit, MJ/m2, 833.33",
    "0.75, never exceed 0.75, unit, kW/m2, 750",
    "9, never exceed 9, scale, 100, 900",
    "2700, often exceed 1600, unit, kJ/m2, 750"
  })
  void anAssumedUnitThatDoesNotSuitTheValuesIsReported(
      double peak, String reason, String key, String value, String irradiance) {
    Reading assumed = twoDays(CLOCK_24, peak, hour -> true);
    assumed.table();
    assertThat(assumed.warnings).singleElement().asString().contains(WRONG_UNIT, reason, "--scale");

    Reading told = twoDays(CLOCK_24, peak, hour -> true).with(key, value);
    assertThat(told.rows("ghi").get(12)).startsWith(irradiance);
    assertThat(told.warnings).isEmpty();
  }

  @Test
  void dullDaysNightsAndAConfirmedUnitRaiseNoAlarm() {
    for (Reading reading :
        new Reading[] {
          twoDays(CLOCK_24, 30, hour -> true),
          twoDays(CLOCK_24, 1200, hour -> true),
          twoDays(CLOCK_24, 60, hour -> hour <= 7),
          twoDays(CLOCK_24, 3, hour -> true).with("unit", "W/m2")
        }) {
      reading.table();
      assertThat(reading.warnings).isEmpty();
    }
  }

  @Test
  void aTwelveHourClockWithoutAmAndPmIsRefused() {
    String format = "yyyy-MM-dd h:mm";
    assertThat(twoDays(format, 600, hour -> true).refusal())
        .contains("12-hour clock")
        .doesNotContain("--repeated");
    // By daylight alone no timestamp repeats, and the afternoon would lie in the night.
    assertThat(twoDays(format, 600, hour -> hour >= 7 && hour <= 17).refusal())
        .contains("12-hour clock");
    assertThat(twoDays(format + " a", 600, hour -> true).rows("ghi").get(13)).isEqualTo("500");
    assertThat(twoDays(format, 600, hour -> hour >= 1 && hour <= 12).rows("ghi")).hasSize(24);
  }

  @ParameterizedTest
  @ValueSource(strings = {"P1,P2,P3", "T1,T2,T3", "PM1,PM2.5,PM10", "A_1,A_2,A_3"})
  void namesOfSensorsAreNotTimesOfDay(String names) {
    Reading reading =
        Reading.of(
                "time," + names + "\n2021-06-21 12:00,810,820,830\n2021-06-21 12:01,811,821,831\n")
            .settled()
            .with("ghi-column", names.substring(names.lastIndexOf(',') + 1));
    assertThat(reading.rows("ghi")).containsExactly("830", "831");
  }

  @Test
  void theDayOfTheWeekIsNotTheDayOfTheMonth() {
    Reading reading =
        Reading.of(
                """
                Year,Month,Date,Day,GHI (W/m2)
                2023,5,1,Mo,140
                2023,5,2,Tu,150
                2023,5,3,We,165
                """)
            .sited();
    assertThat(reading.rows("time", "interval_s", "ghi"))
        .containsExactly(
            "2023-05-01T00:00:00Z 86400 140",
            "2023-05-02T00:00:00Z 86400 150",
            "2023-05-03T00:00:00Z 86400 165");
  }

  @Test
  void aRepeatedMonthIsNotAlsoTheDay() {
    String year =
        IntStream.rangeClosed(1, 12)
            .mapToObj(month -> "2021," + month + ",200\n")
            .collect(Collectors.joining());
    Reading reading = Reading.of("year,month,ghi (W/m2)\n" + year + year).sited();
    assertThat(reading.rows("time")).hasSize(12).endsWith("2021-12-01T00:00:00Z");
    assertThat(reading.findings).anyMatch(line -> line.contains("from 2021-01-01 to 2021-12-01"));
  }

  @ParameterizedTest
  @CsvSource({"Key, 101, 102", "key, 101, 102", "1, 101, 102", "Mast, old, new"})
  void anyColumnOfAWideTableCanNameTheStations(String column, String first, String second) {
    Reading reading =
        Reading.of(
                "Key,Station,Latitude,Longitude,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Mast\n"
                    + ("101,Hill,4,-74" + ",4.8".repeat(12) + ",old\n")
                    + ("102,Hill,2,-76" + ",6".repeat(12) + ",new\n"))
            .with("station-column", column)
            .with("year", 2001)
            .with("unit", "kWh/m2/day");
    assertThat(reading.rows("station", "latitude", "ghi"))
        .hasSize(24)
        .containsOnly(first + " 4 200", second + " 2 250");
  }

  @Test
  void hoursAloneAreNotTakenAsDates() {
    Reading reading =
        Reading.of("Hora (UTC),GHI\n13,460\n14,520\n15,480\n")
            .settled()
            .with("year", 2021)
            .with("time-column", "Hora (UTC)");
    assertThat(reading.refusal()).contains("holds hours, but no dates");
  }

  @Test
  void coolDaysInFahrenheitAreNotSilentlyTakenAsCelsius() {
    String text = "date,ghi (W/m2),temperature\n2021-03-21,150,41\n2021-03-22,160,59\n";
    Reading assumed = Reading.of(text).sited();
    assumed.table();
    assertThat(assumed.warnings).singleElement().asString().contains("may be in °F");

    Reading told = Reading.of(text).sited().with("temperature-unit", "F");
    assertThat(told.rows("t_mean")).containsExactly("5", "15");
    assertThat(told.warnings).isEmpty();
  }

  @Test
  void precipitationBesideFahrenheitMayBeInInches() {
    String text = "date,ghi (W/m2),tmax (°F),precip\n2021-06-21,250,80,0.5\n2021-06-22,260,82,0\n";
    Reading assumed = Reading.of(text).sited();
    assumed.table();
    assertThat(assumed.warnings).singleElement().asString().contains("may be inches");

    Reading told = Reading.of(text).sited().with("precipitation-unit", "in");
    assertThat(told.rows("precipitation_mm")).containsExactly("12.7", "0");
    assertThat(told.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "strahl, Temperature [2 m above gnd], t_mean",
    "ghi, Temperatura_Abrigo_150cm_Maxima, t_max",
    "ghi, Sunabs, sunshine_h"
  })
  void furtherHeadingsAreKnown(String radiation, String heading, String column) {
    Reading reading =
        Reading.of("date," + radiation + "," + heading + "\n2021-06-21,250,9\n2021-06-22,260,11\n")
            .sited()
            .with("unit", "W/m2");
    assertThat(reading.rows("ghi", column)).containsExactly("250 9", "260 11");
  }
}
