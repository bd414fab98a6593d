package org.solarstats.engine.steps.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solarstats.engine.steps.quality.Spoilt.late;
import static org.solarstats.engine.steps.quality.Spoilt.scaled;
import static org.solarstats.engine.steps.quality.Spoilt.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.solarstats.engine.RealStation;
import org.solarstats.engine.table.Table;

/** Real weather, right and spoilt. */
class RealDiagnosisTest {
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"NEW_DELHI", "PIEDMONT"})
  void noFalseAlarm(RealStation station) {
    assertThat(warnings(station.read())).isEmpty();
  }

  /** The file has GHI = 0 at noon on 17 and 18 May. */
  @Test
  void piedmontsSatelliteDataHaveAnOutage() {
    assertThat(warnings(RealStation.PIEDMONT.read()))
        .singleElement()
        .asString()
        .contains("outage", "between 2008-05-16");
  }

  @Test
  void newDelhisHeaderHasTheWrongZone() {
    assertThat(warnings(RealStation.NEW_DELHI.read()))
        .singleElement()
        .asString()
        .contains("30 min earlier", "+05:30 rather than +06:00");
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "QIQIHAR_JUNE",
        "LYNGBY",
        "SALVADOR",
        "GREENSBORO",
        "BARROW",
        "COLORADO",
        "PIEDMONT"
      })
  void aMonthOrMoreShowsEveryMistake(RealStation station) {
    Table right = Spoilt.withoutOutages(station.read());
    for (int minutes : new int[] {-30, 30, -60, 60, 540}) {
      assertThat(warnings(late(right, t -> minutes)))
          .as("%d min", minutes)
          .singleElement()
          .asString()
          .contains(
              minutes > 0
                  ? "later than the position of the sun implies."
                  : "earlier than the position of the sun implies.",
              "--zone");
    }
    assertThat(warnings(scaled(right, "longitude", -1)))
        .singleElement()
        .asString()
        .contains("s the longitude");
    for (double factor : new double[] {3.6, 1 / 3.6, 0.001}) {
      assertThat(warnings(scaled(right, "ghi", factor)))
          .as("times %s", factor)
          .singleElement()
          .asString()
          .contains("median clearness");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SALVADOR", "GREENSBORO", "BARROW", "COLORADO", "PIEDMONT"})
  void aYearShowsSummerTime(RealStation station) {
    String region = station == RealStation.SALVADOR ? "Australia/Sydney" : "America/New_York";
    assertThat(warnings(Spoilt.onSummerTime(Spoilt.withoutOutages(station.read()), region)))
        .singleElement()
        .asString()
        .contains("seems to follow daylight saving time");
  }

  @ParameterizedTest
  @EnumSource(names = {"ALAMOSA", "TABLE_MOUNTAIN"})
  void oneDayShowsTheSignOfTheLongitude(RealStation station) {
    assertThat(warnings(scaled(station.read(), "longitude", -1)))
        .singleElement()
        .asString()
        .contains("Is the longitude -105.");
  }

  @ParameterizedTest
  @EnumSource(names = {"MANNHEIM", "DE_BILT", "CHAKWAL"})
  void daysShowAWrongUnitOrHemisphere(RealStation station) {
    Table right = Spoilt.withoutOutages(station.read());
    assertThat(warnings(scaled(right, "ghi", 8.64)))
        .singleElement()
        .asString()
        .contains("J/cm² rather than W/m²");
    assertThat(warnings(scaled(right, "ghi", 1 / 3.6)))
        .singleElement()
        .asString()
        .contains("kWh/m² rather than MJ/m²");
    assertThat(warnings(scaled(right, "latitude", -1)))
        .singleElement()
        .asString()
        .contains("other hemisphere");
  }
}
