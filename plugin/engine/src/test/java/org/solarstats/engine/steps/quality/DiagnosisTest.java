package org.solarstats.engine.steps.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solarstats.engine.Records.weather;
import static org.solarstats.engine.steps.quality.Spoilt.late;
import static org.solarstats.engine.steps.quality.Spoilt.scaled;
import static org.solarstats.engine.steps.quality.Spoilt.warnings;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TimeColumn;

class DiagnosisTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Table JUNE = weather(37.7, -105.92, "2021-06-01T00:00-07:00", HOUR, 30);
  private static final Table YEAR = weather(52, 5, "2021-01-01T00:00+01:00", HOUR, 365);

  @Property(seed = "4", tries = 30)
  void aRightRecordDrawsNoWarningAnywhere(
      @ForAll @IntRange(min = -90, max = 90) int latitude,
      @ForAll @IntRange(min = -180, max = 180) int longitude,
      @ForAll @IntRange(min = 1, max = 200) int days) {
    assertThat(warnings(weather(latitude, longitude, "2021-02-20T00:00Z", HOUR, days))).isEmpty();
  }

  @Test
  void aRightYearIsSaidToBeRight() {
    Table found = Run.step("quality").on(YEAR).tables().get(2);
    assertThat(found.texts("check"))
        .containsExactly(
            "clock",
            "unit",
            "latitude",
            "dates",
            "level",
            "impossible readings",
            "outages",
            "interpolation",
            "dni");
    assertThat(Arrays.copyOf(found.texts("status"), 8)).containsOnly("ok");
    assertThat(found.numbers("estimate")[0]).isCloseTo(0, within(5.0));
  }

  @Test
  void neitherDullAfternoonsNorOfficeHoursFeignALag() {
    double[] ghi = JUNE.numbers("ghi");
    assertThat(warnings(Records.with(JUNE, "ghi", row -> ghi[row] * (row % 24 < 13 ? 1 : 0.6))))
        .isEmpty();
    assertThat(warnings(Records.where(JUNE, row -> row % 24 >= 6 && row % 24 < 16))).isEmpty();
  }

  @Test
  void oneDayShowsTheSignOfTheLongitude() {
    Table day = weather(37.7, -105.92, "2016-01-01T00:00Z", Duration.ofMinutes(1), 1);
    assertThat(warnings(scaled(day, "longitude", -1)))
        .singleElement()
        .asString()
        .contains(
            "% of the radiation falls while the sun is down",
            "Is the longitude -105.92 rather than 105.92?");
  }

  @ParameterizedTest
  @CsvSource({
    "540, 'the sun is down', 'on +02:00 rather than -07:00'",
    "420, '7 h later', 'on UTC rather than -07:00'",
    "60, 'the end of their intervals rather than the start', 'on -06:00 rather than -07:00'",
    "-60, 'the start of their intervals rather than the end', 'on -08:00 rather than -07:00'",
    "30, 'the middle of their intervals rather than the start', 'on -06:30 rather than -07:00'"
  })
  void aMonthShowsAWrongZoneOrLabel(int minutes, String some, String zone) {
    assertThat(warnings(late(JUNE, t -> minutes))).singleElement().asString().contains(some, zone);
  }

  @Test
  void aWrongZoneShowsWithoutTheNightsToo() {
    Table days = Records.where(JUNE, row -> JUNE.numbers("ghi")[row] > 0);
    assertThat(warnings(late(days, t -> 420)))
        .singleElement()
        .asString()
        .contains("on UTC rather than");
  }

  @Test
  void summerTimeInEitherHemisphere() {
    assertThat(warnings(Spoilt.onSummerTime(YEAR, "Europe/Amsterdam")))
        .singleElement()
        .asString()
        .contains("seems to follow daylight saving time");
    Table south = weather(-34, 151, "2021-01-01T00:00+10:00", HOUR, 365);
    assertThat(warnings(Spoilt.onSummerTime(south, "Australia/Sydney")))
        .singleElement()
        .asString()
        .contains("seems to follow daylight saving time");
  }

  @Test
  void summerTimeOnALoggerThatKeepsNone() {
    TimeColumn times = YEAR.times("time");
    int[] offsets =
        Arrays.stream(times.millis())
            .mapToInt(
                t ->
                    ZoneId.of("Europe/Amsterdam")
                        .getRules()
                        .getOffset(Instant.ofEpochMilli(t))
                        .getTotalSeconds())
            .toArray();
    long[] millis = new long[offsets.length];
    Arrays.setAll(millis, row -> times.clockMillis(row) - 1000L * offsets[row]);
    assertThat(warnings(Records.with(YEAR, "time", new TimeColumn(times.type(), millis, offsets))))
        .singleElement()
        .asString()
        .contains("does not seem to follow daylight saving time", "(--zone +01:00)");
  }

  @Test
  void aClockThatWasWrongForSomeMonths() {
    long from = Instant.parse("2021-10-01T00:00:00Z").toEpochMilli();
    assertThat(warnings(late(YEAR, t -> t >= from ? 120 : 0)))
        .singleElement()
        .asString()
        .contains("From 2021-10 to 2021-12", "2 h later");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 3.6, kJ/m² rather than W/m²",
    "1, 0.36, J/cm² rather than W/m²",
    "1, 0.0036, MJ/m² rather than W/m²",
    "24, 8.64, J/cm² rather than W/m²",
    "24, 0.024, kWh/m² rather than W/m²",
    "24, 3.6, MJ/m² rather than kWh/m²",
    "24, 0.2778, kWh/m² rather than MJ/m²"
  })
  void aWrongUnitIsNamed(int hours, double factor, String mend) {
    Table rows = weather(45, 0, "2021-03-01T00:00Z", Duration.ofHours(hours), 90);
    assertThat(warnings(scaled(rows, "ghi", factor)))
        .singleElement()
        .asString()
        .contains(mend, "--unit");
  }

  @Test
  void daysShowTheSignOfTheLatitudeButNoClock() {
    Table days = weather(-33.9, 18.6, "2021-01-01T00:00Z", Duration.ofDays(1), 365);
    assertThat(Run.step("quality").on(days).tables().get(2).texts("status"))
        .startsWith("not testable", "ok", "ok");
    assertThat(warnings(scaled(days, "latitude", -1)))
        .singleElement()
        .asString()
        .contains("Is the latitude -33.9 rather than 33.9?");
  }

  @Test
  void theWrongStationIsNamedAmongOthers() {
    Table wrong = late(weather(14.7, -17.4, "2021-06-01T00:00Z", HOUR, 30), t -> 180);
    Table both = Records.interleaved(JUNE, wrong);
    assertThat(warnings(both)).singleElement().asString().startsWith("Station 14.7, -17.4: ");
  }
}
