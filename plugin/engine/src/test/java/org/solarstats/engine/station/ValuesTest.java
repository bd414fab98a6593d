package org.solarstats.engine.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.table.Table;

/** Which columns are taken, and what their numbers become. */
class ValuesTest {
  private static Reading hourly(String names, String... rows) {
    StringBuilder text = new StringBuilder("time," + names + "\n");
    for (int i = 0; i < rows.length; i++) {
      text.append("2021-06-21 ").append(10 + i).append(":00,").append(rows[i]).append('\n');
    }
    return Reading.of(text.toString()).settled().with("interval", "1h");
  }

  @Test
  void codesAreMissingAndCountedAndNightReadingsAreData() {
    Reading reading = hourly("ghi", "400", "-99999", "9999", "600", "-1.4", "999", "NA", "");
    assertThat(reading.rows("ghi"))
        .containsExactly("400", "-", "-", "600", "-1.4", "999", "-", "-");
    assertThat(reading.findings)
        .contains(
            "missing ghi, a missing-value code 2",
            "missing ghi, empty or a word such as NA 2",
            "rows read 8");
  }

  @Test
  void textAmongNumbersIsRefusedUntilItIsNamedAsMissing() {
    Reading reading = hourly("GHI", "400", "n.d.", "-1");
    assertThat(reading.refusal()).contains("line 3 of data.csv", "'n.d.'", "'GHI'", "--missing");
    assertThat(reading.with("missing", "n.d.,-1").rows("ghi")).containsExactly("400", "-", "-");
  }

  @ParameterizedTest
  @CsvSource({
    "W/m2,500",
    "Wh/m2,500",
    "kWh/m2,0.5",
    "kJ/m2,1800",
    "MJ/m2,1.8",
    "J/cm2,180",
    "J/m2,1800000",
    "kW/m2,0.5",
    "cal/cm2,43.021",
    "MJ/m2/day,43.2"
  })
  void anHourOfEachUnitIs500Watts(String unit, String value) {
    assertThat(hourly("ghi", value).with("unit", unit).table().numbers("ghi")[0])
        .isCloseTo(500, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "GHI (W/m²),500",
    "ghi_wm2,500",
    "Global Horizontal Irradiance [W m-2],500",
    "Globalstrahlung,500",
    "Solar Radiation (kJ/m^2),1800",
    "SW_IN,500",
    "global_mj,1.8",
    "H (kWh/m2),0.5",
    "GHI_Avg,500",
    "Radiação Global (MJ m⁻²),1.8",
    "Irradiance (kW/m2),0.5",
    "GlobHor,500"
  })
  void findsGlobalRadiationAndItsUnitByName(String name, String value) {
    assertThat(hourly(name, value).rows("ghi")).containsExactly("500");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POA",
        "GTI (W/m2)",
        "Global tilted",
        "G(i)",
        "Global (30°)",
        "GHI_max",
        "Clearsky GHI",
        "ghi_flag",
        "Global horizontal illuminance",
        "Net radiation",
        "Direct",
        "GHI (%)",
        "Global south 90"
      })
  void takesNoOtherColumnForIt(String name) {
    assertThat(hourly(name, "500").refusal()).contains("'" + name + "'", "--ghi-column");
  }

  @Test
  void aTiltedColumnIsRefusedEvenByName() {
    assertThat(hourly("poa", "500").with("ghi-column", "poa").refusal()).contains("tilted");
  }

  @Test
  void twoCandidatesAreAskedAboutAndAColumnIsChosenByNameOrNumber() {
    Reading reading = hourly("Global (W/m2),GHI (kJ/m2),dhi", "1,1800,3");
    assertThat(reading.refusal()).contains("'Global (W/m2)', 'GHI (kJ/m2)'", "--ghi-column");
    assertThat(reading.with("ghi-column", "ghi").rows("ghi")).containsExactly("500");
    assertThat(reading.with("ghi-column", "2").with("dhi-column", "none").rows())
        .containsExactly("52N 5E 52 5 - 2021-06-21T10:00:00Z 3600 1");
    assertThat(reading.with("ghi-column", "glob").refusal())
        .contains("'glob'", "no such column", "'dhi'");
  }

  @Test
  void dailyValuesNeedAUnitAndAreLocalDays() {
    Reading reading = Reading.of("date,ghi\n2021-06-21,2000\n").sited().with("longitude", 124.5);
    assertThat(reading.refusal()).contains("--unit");
    Table table = reading.with("unit", "J/cm2").table();
    assertThat(table.numbers("ghi")[0]).isCloseTo(231.5, within(0.05));
    assertThat(Reading.lines(table, "time", "interval_s"))
        .containsExactly("2021-06-21T00:00:00+08:00 86400");
  }

  @Test
  void anInstantHasNoEnergyAndAnUnknownUnitIsAskedAbout() {
    assertThat(hourly("ghi", "1.8").with("unit", "MJ/m2").with("time-label", "instant").refusal())
        .contains("instant", "--unit");
    assertThat(
            Reading.of("time,ghi,t\n(UTC),(mV),(°C)\n2021-06-21 10:00,5,20\n").settled().refusal())
        .contains("'mV'", "--unit");
  }

  @Test
  void longTermMonthlyMeansOfAGunBellani() {
    // Falayi and Rabiu multiply the millilitres by 1.357 to get MJ/m² a day.
    Reading reading =
        Reading.of("Month,GB,Tmax,Tmin\nJan,12.5,33,21\nFeb,14,35,22\n")
            .sited()
            .with("ghi-column", "GB")
            .with("scale", 1.357)
            .with("unit", "MJ/m2/day");
    assertThat(reading.refusal()).contains("--year");
    Table table = reading.with("year", 2001).table();
    assertThat(table.numbers("ghi")[0]).isCloseTo(196.325, within(1e-3));
    assertThat(Reading.lines(table, "time", "interval_s", "t_max", "t_min"))
        .containsExactly(
            "2001-01-01T00:00:00Z 2678400 33 21", "2001-02-01T00:00:00Z 2419200 35 22");
  }

  @Test
  void monthlyTotalsAreToldFromMeansPerDay() {
    String header = "year,month,ghi (kWh/m2),sunshine\n";
    assertThat(Reading.of(header + "2021,6,180,240\n").sited().rows("ghi", "sunshine_h"))
        .containsExactly("250 8");
    Reading means = Reading.of(header + "2021,6,6,8\n").sited();
    assertThat(means.rows("ghi", "sunshine_h")).containsExactly("250 8");
    assertThat(means.warnings).singleElement().asString().contains("kWh/m²/day");
  }

  @Test
  void sunshineAndTemperaturesBecomeHoursAndCelsius() {
    assertThat(
            hourly("Sunshine (min),Air temperature (°F),Tmax_K", "30,50,273.15")
                .rows("sunshine_h", "t_mean", "t_max"))
        .containsExactly("0.5 10 0");
    Reading unnamed = hourly("sunshine,temperature", "30,283.15");
    assertThat(unnamed.rows("sunshine_h", "t_mean")).containsExactly("30 283.15");
    assertThat(unnamed.warnings)
        .anyMatch(text -> text.contains("--temperature-unit"))
        .anyMatch(text -> text.contains("--sunshine-unit"));
    assertThat(
            unnamed
                .with("sunshine-unit", "min")
                .with("temperature-unit", "K")
                .rows("sunshine_h", "t_mean"))
        .containsExactly("0.5 10");
  }

  @Test
  void otherColumnsAreKeptOnRequest() {
    Reading reading = hourly("ghi,RH,sky,altitude", "1,80,clear,5", "2,-999,,6");
    assertThat(reading.with("keep", "rh").table().schema().names())
        .endsWith("ghi", "humidity_percent", "RH");
    assertThat(reading.with("keep", "all").rows("RH", "sky", "altitude (#1)"))
        .containsExactly("80 clear 5", "- - 6");
    assertThat(reading.with("keep", "wind").refusal()).contains("--keep", "'wind'");
  }

  @Test
  void theStationTableReadsAsItIsWithManyStations() {
    List<String> rows =
        List.of(
            "B,-33.9,18.4,40,2021-06-21T10:00:00+02:00,600,300.5",
            "A,52.1,5.18,,2021-06-21T00:00:00Z,86400,250",
            "B,-33.9,18.4,40,2021-06-21T10:10:00+02:00,0,310");
    Reading reading =
        Reading.of(
            "station,latitude,longitude,altitude,time,interval_s,ghi\n" + String.join("\n", rows));
    assertThat(reading.rows())
        .isEqualTo(rows.stream().map(row -> row.replace(",,", ",-,").replace(',', ' ')).toList());
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void sitesTellStationsApartAndAnImpossibleOneIsRefused() {
    String text = "time,lat,lon,ghi\n2021-06-21T10:00Z,10,350,1\n2021-06-21T10:00Z,20,5,2\n";
    assertThat(Reading.of(text).with("time-label", "instant").rows("station", "longitude"))
        .containsExactly("10N 10W -10", "20N 5E 5");
    assertThat(Reading.of(text.replace(",20,", ",500,")).refusal())
        .contains("line 3", "'500'", "-90 to 90");
    assertThat(Reading.of(text).with("latitude", 500).refusal()).contains("--latitude", "500");
  }

  @Test
  void titleRowsGiveTheSite() {
    String table = "\ntime,ghi\n2021-06-21T10:00Z,1\n2021-06-21T10:01Z,2\n";
    assertThat(
            Reading.of("Latitude: 14.7° N\nLongitude: 17.4° W\nAltitude (m): 22" + table)
                .rows("latitude", "longitude", "altitude"))
        .startsWith("14.7 -17.4 22");
    assertThat(
            Reading.of("Latitude: 14° 44' N\nLongitude: 17° 28' W" + table)
                .rows("latitude", "longitude"))
        .startsWith("14.7333 -17.4667");
    assertThat(Reading.of("Latitude: 14 44 N\nLongitude: 17 28 W" + table).refusal())
        .contains("--latitude");
  }
}
