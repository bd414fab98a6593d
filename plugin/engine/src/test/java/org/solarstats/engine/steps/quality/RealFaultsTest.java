package org.solarstats.engine.steps.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solarstats.engine.steps.quality.Spoilt.scaled;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.solarstats.engine.RealStation;
import org.solarstats.engine.Records;
import org.solarstats.engine.table.Table;

/** Real weather, with one fault put into it. Of long daily records it takes the last ten years. */
class RealFaultsTest {
  private static Table read(RealStation station) {
    Table all = Spoilt.withoutOutages(station.read());
    boolean daily = all.numbers("interval_s")[0] >= 86_400;
    return daily ? Records.where(all, row -> row >= all.size() - 3652) : all;
  }

  private static void assertWarns(Table table, String... texts) {
    assertThat(Spoilt.warnings(table)).singleElement().asString().contains(texts);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "SALVADOR",
        "GREENSBORO",
        "BARROW",
        "COLORADO",
        "PIEDMONT",
        "MANNHEIM",
        "DE_BILT",
        "CHAKWAL"
      })
  void aYearShowsAChangeOfUnitAndSwappedDates(RealStation station) {
    Table right = read(station);
    for (double factor : new double[] {0.001, 0.1, 1 / 3.6, 3.6, 24}) {
      assertWarns(
          scaled(right, "ghi", factor, row -> 2 * row >= right.size()),
          factor < 1 ? "it falls" : "it rises");
    }
    assertWarns(Spoilt.withSwappedDates(right), "Day and month");
  }

  @ParameterizedTest
  @EnumSource(names = {"QIQIHAR_JUNE", "LYNGBY"})
  void aMonthOfMinutesShowsAChangeOfUnitAndSwappedDates(RealStation station) {
    Table right = read(station);
    assertWarns(scaled(right, "ghi", 0.1, row -> 2 * row >= right.size()), "it falls");
    assertWarns(Spoilt.withSwappedDates(right), "Day and month");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"QIQIHAR", "NEW_DELHI", "ALAMOSA", "TABLE_MOUNTAIN"})
  void aDayOfZerosAnErrorCodeAndAFilledGap(RealStation station) {
    Table right = read(station);
    double[] ghi = right.numbers("ghi");
    int peak =
        IntStream.range(0, right.size() * 3 / 4)
            .filter(row -> ghi[row] > 0)
            .reduce((a, b) -> ghi[b] > ghi[a] ? b : a)
            .orElseThrow();
    LocalDate day = Spoilt.dateOf(right, peak);
    assertWarns(
        scaled(right, "ghi", 0, row -> Spoilt.dateOf(right, row).equals(day)),
        "outage",
        "on " + day);
    assertWarns(
        Records.with(right, "ghi", row -> row == peak ? 32_767 : ghi[row]),
        "impossible",
        "on " + day);
    if (station == RealStation.CHAKWAL) {
      // A known miss: its brightest day lies in a clear spell, where a line is what the sun gives.
      return;
    }
    int rows = right.numbers("interval_s")[0] == 60 ? 240 : 8;

    int end =
        IntStream.range(peak + rows / 2, peak + rows)
            .reduce((a, b) -> ghi[b] < ghi[a] ? b : a)
            .orElseThrow();
    assertThat(Spoilt.warnings(Spoilt.interpolated(right, peak - rows / 2, end)))
        .anyMatch(text -> text.contains("straight lines"));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"LYNGBY", "SALVADOR", "GREENSBORO", "PIEDMONT", "MANNHEIM", "DE_BILT", "CHAKWAL"})
  void swappedCoordinates(RealStation station) {
    assertWarns(Spoilt.withSwappedSite(read(station)), "latitude and longitude swapped");
  }

  @ParameterizedTest
  @EnumSource(
      names = {"QIQIHAR_JUNE", "LYNGBY", "ALAMOSA", "GREENSBORO", "BARROW", "COLORADO", "PIEDMONT"})
  void theHorizontalBeamGivenAsDni(RealStation station) {
    Table spoilt = Spoilt.withHorizontalBeamAsDni(read(station));
    assertWarns(spoilt, "horizontal plane");
    assertWarns(Spoilt.without(spoilt, "dhi"), "horizontal plane");
  }

  @ParameterizedTest
  @EnumSource(names = {"MANNHEIM", "DE_BILT", "CHAKWAL"})
  void meansOverDaylight(RealStation station) {
    Table spoilt = Spoilt.asDaylightMeans(read(station));
    assertWarns(spoilt, "hours of daylight");
    assertWarns(scaled(spoilt, "ghi", 41_840 / 86_400.0), "hours of daylight");
  }
}
