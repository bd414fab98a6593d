package org.solarstats.engine.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Quantities and units, from headings and from synthetic values. */
class QuantitiesTest {
  private static Reading daily(String header, String... rows) {
    return Reading.of(
            "date;"
                + header
                + "\n"
                + IntStream.range(0, rows.length)
                    .mapToObj(
                        day -> LocalDate.of(2021, 3, 20).plusDays(day) + ";" + rows[day] + "\n")
                    .collect(Collectors.joining()))
        .sited();
  }

  private static Reading hourly(String header, int hours, IntFunction<String> values) {
    return Reading.of(
            "time,"
                + header
                + "\n"
                + IntStream.range(0, hours)
                    .mapToObj(
                        hour ->
                            LocalDateTime.of(2021, 3, 20, 0, 0).plusHours(hour)
                                + ","
                                + values.apply(hour)
                                + "\n")
                    .collect(Collectors.joining()))
        .settled();
  }

  private static int sun(int hour) {
    return Math.max(0, 600 - 100 * Math.abs(hour % 24 - 12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Global CMP22 (vent/cor) [W/m^2] | 100 | ghi | 100
      SW_IN_1_1_1 (W m-2) | 100 | ghi | 100
      Incoming shortwave (W/m2) | 100 | ghi | 100
      shortwave_radiation_sum (MJ/m²) | 8.64 | ghi | 100
      Rayonnement global (J/cm²) | 864 | ghi | 100
      Radiación solar diaria (MJ/m2/día) | 8.64 | ghi | 100
      Küresel Güneş Radyasyonu (kWh/m2) | 2.4 | ghi | 100
      Суммарная радиация, МДж/м2 | 8.64 | ghi | 100
      总辐射(MJ/m2) | 8.64 | ghi | 100
      합계 일사량(MJ/m2) | 8.64 | ghi | 100
      Irradiância direta normal (W/m2) | 100 | dni | 100
      散乱日射量(MJ/㎡) | 8.64 | dhi | 100
      Durée d'insolation (min) | 90 | sunshine_h | 1.5
      Insolation (h) | 5 | sunshine_h | 5
      Horas de sol | 5 | sunshine_h | 5
      Sunshine (0.1 h) | 15 | sunshine_h | 1.5
      Sunshine (hh:mm) | 1:30 | sunshine_h | 1.5
      日照時間(時間) | 5 | sunshine_h | 5
      Temperatura máxima (°C) | 30 | t_max | 30
      Maximum temperature (Degree C) | 30 | t_max | 30
      最低気温(℃) | 3 | t_min | 3
      Tmax (0.1 °C) | 305 | t_max | 30.5
      """)
  void isFoundByItsHeading(String heading, String value, String column, double expected) {
    assertThat(daily(heading, value, value).table().numbers(column)[0])
        .isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Soil temperature",
        "CMP22 temp",
        "Dew point temperature",
        "Possible sunshine hours",
        "Cloud base (m)",
        "Specific humidity",
        "Precipitable water (cm)",
        "Longwave radiation (W/m2)",
        "Diffuse fraction",
        "Wind direction"
      })
  void otherQuantitiesAreLeftAlone(String heading) {
    assertThat(daily("GHI (W/m2);" + heading, "1;2", "1;2").table().schema().names())
        .endsWith("interval_s", "ghi");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Total cloud cover (%) | 50 | cloud_okta | 4
      Cloud (tenths) | 5 | cloud_okta | 4
      Nebulosidade | 10 | cloud_okta | 8
      cloud cover | 0.25 | cloud_okta | 2
      RH | 0.5 | humidity_percent | 50
      Umidade relativa (%) | 80 | humidity_percent | 80
      Rain (in) | 0.5 | precipitation_mm | 12.7
      Rainfall | 3 | precipitation_mm | 3
      Precipitation (mm/h) | 0.5 | precipitation_mm | 12
      """)
  void furtherPredictorsAreConverted(String heading, String value, String column, double expected) {
    assertThat(
            daily("GHI (W/m2);" + heading, "1;" + value, "1;" + value).table().numbers(column)[0])
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void textInAFurtherPredictorDoesNotStopTheReading() {
    assertThat(daily("GHI (W/m2);cloud (okta)", "1;4", "1;fog", "1;9", "1;2").rows("cloud_okta"))
        .containsExactly("4", "-", "-", "2");
    assertThat(daily("GHI (W/m2);rain", "1;4", "1;TR", "1;2").rows("precipitation_mm"))
        .containsExactly("4", "0", "2");
  }

  @Test
  void aValueMarkedAsAnEstimateIsReadWithAWarning() {
    Reading reading = daily("sunshine", "4.5", "5.5*", "6.5");
    assertThat(reading.rows("sunshine_h")).containsExactly("4.5", "5.5", "6.5");
    assertThat(reading.warnings).singleElement().asString().contains("line 3");
  }

  @Test
  void monthlyPrecipitationIsGivenPerDay() {
    assertThat(
            Reading.of("month,sunshine (h),rain (mm)\n2021-01,5,62\n2021-02,5,28\n")
                .sited()
                .rows("precipitation_mm"))
        .containsExactly("2", "1");
  }

  /** On the equator every day lasts 12 hours. */
  @ParameterizedTest
  @CsvSource({"Sunshine (%),50", "n/N,0.5", "S/So,0.5", "Relative sunshine (%),50", "日照率(%),50"})
  void relativeSunshineBecomesHours(String heading, String value) {
    assertThat(daily(heading, value, value).with("latitude", 0).table().numbers("sunshine_h")[0])
        .isCloseTo(6, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.5,fraction", "50,percent"})
  void sunshineThatCannotBeHoursIsAskedAbout(String value, String unit) {
    Reading reading =
        daily("sunshine", Collections.nCopies(12, value).toArray(String[]::new))
            .with("latitude", 0);
    assertThat(reading.refusal()).contains("--sunshine-unit", unit);
    assertThat(reading.with("sunshine-unit", unit).table().numbers("sunshine_h")[0])
        .isCloseTo(6, within(1e-6));
  }

  @Test
  void theSymbolsOfAngstromsEquation() {
    assertThat(
            daily("H (MJ/m2);Ho;n;N;n/N", "8.64;30;6;12;0.5", "8.64;30;6;12;0.5")
                .rows("ghi", "sunshine_h"))
        .startsWith("100 6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Global (0.01 MJ/m2)", "Global (mW/cm2)", "Solar radiation (ly/min)"})
  void aUnitWithoutAConversionIsAskedAbout(String heading) {
    assertThat(daily(heading, "1", "2").with("ghi-column", 2).refusal())
        .contains("not a known unit", "--scale");
  }

  @Test
  void radiationIsFoundByItsDailyCourse() {
    Reading beside =
        hourly("ch1,ch2,Temperature", 48, hour -> (hour % 7 + 1) + "," + sun(hour) + ",20");
    assertThat(beside.table().schema().has("ghi")).isFalse();
    assertThat(beside.warnings)
        .singleElement()
        .asString()
        .contains("'ch2'", "--ghi-column")
        .doesNotContain("ch1");
    Reading alone = hourly("ch2", 48, hour -> String.valueOf(sun(hour)));
    assertThat(alone.table().numbers("ghi")[12]).isEqualTo(600);
    assertThat(alone.warnings).singleElement().asString().contains("'ch2'");
    assertThat(hourly("ch1", 48, hour -> "5").refusal()).contains("--ghi-column");
  }

  @Test
  void aDailyColumnThatCouldBeRadiationIsNamed() {
    Reading reading = daily("XQ;wind;Tmax", "17.5;3;30", "12.1;2;31");
    assertThat(reading.rows("t_max")).hasSize(2);
    assertThat(reading.warnings).singleElement().asString().contains("'XQ'").doesNotContain("wind");
  }

  /** As in ERA5-Land, the value at midnight is the total of the day that ends. */
  @Test
  void runningTotalsBecomeMeansOfEachRow() {
    IntFunction<String> total =
        hour ->
            hour == 34
                ? ""
                : String.valueOf(
                    3600
                        * IntStream.rangeClosed(1, (hour + 23) % 24 + 1)
                            .map(QuantitiesTest::sun)
                            .sum());
    Reading reading = hourly("ssrd (J m-2)", 72, total).with("time-label", "end");
    assertThat(reading.refusal()).contains("--accumulated day");
    double[] expected =
        IntStream.range(0, 72)
            .mapToDouble(hour -> hour == 0 || hour == 34 || hour == 35 ? Double.NaN : sun(hour))
            .toArray();
    assertThat(reading.with("accumulated", "day").table().numbers("ghi")).isEqualTo(expected);
    assertThat(reading.with("accumulated", "no").table().numbers("ghi")[23]).isEqualTo(3600);
  }
}
