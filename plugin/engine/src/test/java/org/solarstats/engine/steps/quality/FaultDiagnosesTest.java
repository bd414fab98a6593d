package org.solarstats.engine.steps.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solarstats.engine.Records.weather;
import static org.solarstats.engine.steps.quality.Spoilt.scaled;
import static org.solarstats.engine.steps.quality.Spoilt.warnings;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.figure.Layer;
import org.solarstats.engine.table.Table;

/** Synthetic weather in minutes, hours and days, with one fault put into it. */
class FaultDiagnosesTest {
  private static final int DAY = 1440;

  private static Table fromApril(int minutes, int days) {
    return weather(45, 8, "2021-04-01T00:00Z", Duration.ofMinutes(minutes), days);
  }

  private static Table year(double latitude, double longitude) {
    return weather(latitude, longitude, "2021-01-01T00:00Z", Duration.ofDays(1), 365);
  }

  private static AbstractStringAssert<?> theWarning(Table table) {
    return assertThat(warnings(table)).singleElement().asString();
  }

  @Property(seed = "11", tries = 40)
  void roundedDaysRaiseNoAlarmAnywhere(
      @ForAll @IntRange(min = -90, max = 90) int latitude,
      @ForAll @IntRange(min = -180, max = 180) int longitude,
      @ForAll @IntRange(min = 1, max = 800) int days) {
    Table right = weather(latitude, longitude, "2020-02-20T00:00Z", Duration.ofDays(1), days);
    double tenthOfMegajoule = 1e5 / 86_400;
    double[] ghi = right.numbers("ghi");
    assertThat(
            warnings(
                Records.with(
                    right,
                    "ghi",
                    row -> tenthOfMegajoule * Math.rint(ghi[row] / tenthOfMegajoule))))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 60, DAY})
  void oneDayOfZerosIsAnOutageAndOnlyItsDaytimeIsMarked(int minutes) {
    Table right = fromApril(minutes, 6);
    Table spoilt = scaled(right, "ghi", 0, row -> row * minutes / DAY == 3);
    theWarning(spoilt).contains("outage", "on 2021-04-04", "--leave-out-faulty");
    Table flags = Run.step("quality").on(spoilt).table();
    for (int row = 0; row < flags.size(); row++) {
      boolean lost = right.numbers("ghi")[row] > spoilt.numbers("ghi")[row];
      assertThat(flags.texts("qc_faulty")[row]).isEqualTo(lost ? "ghi" : "none");
    }
  }

  @Test
  void dniOfZeroIsAnOutageOnlyWithTheOtherReadings() {
    Table overcast = Records.with(fromApril(60, 2), "dni", row -> 0);
    Table flags = Run.step("quality").on(scaled(overcast, "ghi", 0, row -> row >= 24)).table();
    assertThat(flags.texts("qc_faulty")[12]).isEqualTo("none");
    assertThat(flags.texts("qc_faulty")[36]).isEqualTo("ghi, dni");
  }

  @Test
  void anErrorCodeDoesNotTakeUpTheColourScale() {
    Table spoilt = scaled(fromApril(60, 5), "ghi", 100, row -> row == 12);
    Layer.HeatMap map =
        (Layer.HeatMap)
            Run.step("quality").on(spoilt).figures().get(0).panels().get(0).layers().get(0);
    assertThat(
            Arrays.stream(map.values())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElseThrow())
        .isBetween(300.0, 1000.0);
  }

  @Test
  void snowOnTheInstrumentIsNoOutageAndNoChangeOfLevel() {
    assertThat(warnings(scaled(year(50, 8), "ghi", 0.1, row -> row >= 30 && row < 37))).isEmpty();
  }

  @Test
  void aThermalOffsetFailsTheLimitsButIsNotFaulty() {
    Table hours = Records.with(fromApril(60, 1), "dni", row -> row == 12 ? 32_767 : -9);
    Table flags = Run.step("quality").on(hours).table();
    assertThat(flags.texts("qc_physical")).containsOnly("fail");
    assertThat(flags.texts("qc_faulty"))
        .filteredOn(mark -> !"none".equals(mark))
        .containsExactly("dni");
    theWarning(hours).contains("impossible", "1 DNI reading on 2021-04-01", "32,767 W/m²");
  }

  @ParameterizedTest
  @CsvSource({
    "5, 20, 0.001, falls, 1000 is the factor",
    "60, 40, 0.1, falls, 10 is the factor",
    "60, 40, 24, rises, 24 is the factor",
    "1440, 160, 0.2778, falls, 3.6 is the factor",
    "1440, 160, 3.6, rises, 3.6 is the factor"
  })
  void aChangeOfUnitIsNamed(int minutes, int days, double factor, String way, String cause) {
    Table right = fromApril(minutes, days);
    theWarning(scaled(right, "ghi", factor, row -> 2 * row >= right.size()))
        .contains("it " + way, cause);
  }

  @Property(seed = "12", tries = 25)
  void aThousandfoldFallIsDatedToTheDay(@ForAll @IntRange(min = 5, max = 360) int day) {
    theWarning(scaled(year(45, 8), "ghi", 0.001, row -> row >= day))
        .contains("falls", "on " + LocalDate.ofYearDay(2021, day + 1));
  }

  @Test
  void aPeriodInAnotherUnitHasTwoChanges() {
    theWarning(scaled(year(45, 8), "ghi", 0.01, row -> row >= 90 && row < 120))
        .containsPattern("falls .* on 2021-04-01, and it rises .* on 2021-05-01");
  }

  @Test
  void aSummerInAnotherUnitIsNoWrongHemisphere() {
    theWarning(scaled(year(33, 73), "ghi", 1 / 3.6, row -> row >= 90 && row < 270))
        .contains("falls", "rises");
  }

  @Test
  void monthlyMeansShowAChangeOfUnit() {
    Table months =
        Run.step("aggregate")
            .with("to", "month")
            .on(weather(45, 8, "2021-01-01T00:00Z", Duration.ofDays(1), 1095))
            .table();
    assertThat(warnings(months)).isEmpty();
    theWarning(scaled(months, "ghi", 1 / 3.6, row -> row >= 18)).contains("falls", "2022-07-01");
  }

  @ParameterizedTest
  @CsvSource({"47.5, 7.6", "7.6, 47.5", "13, 77.6", "-13, -58"})
  void daysShowSwappedCoordinates(double latitude, double longitude) {
    theWarning(Spoilt.withSwappedSite(year(latitude, longitude)))
        .contains("swapped, so that the latitude is " + ClockAdvice.degrees(latitude));
  }

  @Test
  void aWeekOfHoursShowsSwappedCoordinates() {
    theWarning(Spoilt.withSwappedSite(fromApril(60, 7)))
        .contains("the latitude is 45 and the longitude 8");
  }

  @ParameterizedTest
  @CsvSource({"45, 10, 31", "45, 60, 365", "45, 1440, 365", "0, 1440, 90"})
  void swappedDayAndMonth(double latitude, int minutes, int days) {
    Table right = weather(latitude, 8, "2021-01-01T00:00Z", Duration.ofMinutes(minutes), days);
    theWarning(Spoilt.withSwappedDates(right)).contains("Day and month", "spreadsheet");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 60, DAY})
  void theHorizontalBeamGivenAsDni(int minutes) {
    Table sun = Run.step("sun").on(fromApril(5, 30)).table();
    double[] ghi = sun.numbers("ghi");
    double[] g0 = sun.numbers("g0");
    Table right =
        Records.with(
            fromApril(5, 30), "dhi", row -> g0[row] > 0 ? ghi[row] * (1 - ghi[row] / g0[row]) : 0);
    double[] dhi = right.numbers("dhi");
    right =
        Records.with(
            right,
            "dni",
            row ->
                g0[row] > 0 ? (ghi[row] - dhi[row]) * sun.numbers("g0_normal")[row] / g0[row] : 0);
    Run means = Run.step("aggregate").with("to", minutes + "min");
    assertThat(warnings(means.on(right).table())).isEmpty();
    theWarning(means.on(Records.with(right, "dni", row -> ghi[row] - dhi[row])).table())
        .contains("horizontal plane", "cosine");
  }

  @ParameterizedTest
  @CsvSource({"1, 600, 840", "60, 8, 15", "1440, 12, 20"})
  void aGapFilledWithAStraightLine(int minutes, int from, int to) {
    Table right = fromApril(minutes, minutes == DAY ? 40 : 2);
    theWarning(Spoilt.interpolated(right, from, to))
        .contains("straight lines", (to - from - 1) + " GHI readings");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 60, DAY})
  void aRoundedClearSkyIsNoStraightLine(int minutes) {
    Table times =
        Records.times(
            23,
            8,
            "2021-01-01T00:00Z",
            Duration.ofMinutes(minutes),
            minutes == 1 ? 10 * DAY : 3000);
    double[] clear = Run.step("sun").on(times).table().numbers("ghi_clear");
    assertThat(warnings(Records.with(times, "ghi", row -> Math.rint(clear[row])))).isEmpty();
    assertThat(warnings(Records.with(times, "ghi", row -> clear[row]))).isEmpty();
  }

  @Test
  void daylightMeansAreLedToNoUnit() {
    Table daymet = Spoilt.asDaylightMeans(year(36, -84));
    theWarning(daymet).contains("hours of daylight").doesNotContain("cal/cm²");
    theWarning(Records.where(daymet, row -> row >= 304))
        .contains("hours of daylight")
        .doesNotContain("cal/cm²");
    theWarning(scaled(daymet, "ghi", 41_840 / 86_400.0)).contains("hours of daylight");
  }

  @Test
  void langleysAreStillNamed() {
    theWarning(scaled(year(36, -84), "ghi", 86_400 / 41_840.0))
        .contains("cal/cm² rather than W/m²");
  }
}
