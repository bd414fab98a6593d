package org.solarstats.engine.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a row's stamp is taken to mean, and when the reader asks. */
class StampsTest {
  private static Reading stamped(String... stamps) {
    return Reading.of(
            IntStream.range(0, stamps.length)
                .mapToObj(i -> stamps[i] + "," + (i + 1) + "\n")
                .collect(Collectors.joining("", "time,ghi\n", "")))
        .sited();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time                       | 2021-06-21T15:30
          Timestamp                  | 2021-06-21 15:30:00.000
          time                       | 2021-06-21T17:30:00+02:00
          time                       | 2021-06-21 10:30 -0500
          time                       | 2021-06-21 17:30 CEST
          DateTime                   | 2021/6/21 15:30
          date                       | 21/06/2021 15:30
          date                       | 6/21/2021 3:30:00 PM
          Datum                      | 21.06.2021 15.30
          date                       | 21-Jun-21 15:30
          date                       | Mon Jun 21 2021 3:30 pm
          fecha                      | 21 de junio de 2021 15h30
          time                       | 202106211530
          time                       | 20210621T153000Z
          time                       | 44368.6458333333
          time                       | 44368.6458
          time                       | 1624289400
          time                       | 1624289400000
          date;time                  | 2021-06-21;15:30
          time;date                  | 15:30:00;21 June 2021
          date;time                  | 20210621;1530
          date;time                  | 44368;0.645833
          date;hour                  | 2021-06-21;15,5
          date;time                  | 2021-06-21 00:00:00;15:30
          DATE (MM/DD/YYYY);MST      | 06/21/2021;15:30
          year;month;day;hour;minute | 2021;6;21;15;30
          YYYY;MM;DD;HH;MM           | 2021;06;21;15;30
          Jahr;Monat;Tag;Uhrzeit     | 21;Juni;21;15:30
          year;doy;hhmm              | 2021;172;1530
          Year;Day of year;Hour;Min  | 2021;172;15;30
          year;doy                   | 2021;172.64583
          """)
  void readsEverySpellingOfOneMoment(String names, String cells) {
    String text = names + ";ghi\n" + cells + ";500.5\n";
    long millis =
        Reading.of(text).settled().with("interval", "1h").table().times("time").millis()[0];
    assertThat(millis).isEqualTo(1_624_289_400_000L);
  }

  @ParameterizedTest
  @CsvSource({"start,08:00,3600", "middle,07:30,3600", "end,07:00,3600", "instant,08:00,0"})
  void theLabelPlacesTheInterval(String label, String start, int seconds) {
    assertThat(
            stamped("2021-03-20 08:00Z", "2021-03-20 09:00Z")
                .with("time-label", label)
                .rows("time", "interval_s"))
        .startsWith("2021-03-20T" + start + ":00Z " + seconds);
  }

  @Test
  void asksForZoneAndLabelTogether() {
    assertThat(stamped("2021-06-21 08:00", "2021-06-21 09:00").refusal())
        .contains("data.csv", "--zone", "--time-label");
    assertThat(stamped("2021-06-21 08:00Z").with("time-label", "end").refusal())
        .contains("--interval");
    assertThat(stamped("2021-06-21 08:00Z", "2021-06-21 08:01").refusal())
        .contains("Some timestamps");
  }

  @Test
  void minutesNeedNoLabelAndANameMayGiveLabelAndZone() {
    assertThat(stamped("2021-06-21 08:00Z", "2021-06-21 08:01Z").rows("time"))
        .startsWith("2021-06-21T08:00:00Z");
    String named = "Period end (UTC+5:30),ghi\n2021-06-21 08:00,1\n2021-06-21 09:00,2\n";
    assertThat(Reading.of(named).sited().rows("time")).startsWith("2021-06-21T07:00:00+05:30");
  }

  @Test
  void aFixedOffsetAndARegionDifferInSummer() {
    Reading reading = stamped("2021-06-21 08:00").with("time-label", "instant");
    assertThat(reading.with("zone", "+01:00").rows("time"))
        .containsExactly("2021-06-21T08:00:00+01:00");
    assertThat(reading.with("zone", "europe/amsterdam").rows("time"))
        .containsExactly("2021-06-21T08:00:00+02:00");
    assertThat(reading.with("zone", "CET").refusal()).contains("--zone", "Europe/Amsterdam");
  }

  @Test
  void aTimeThatTheClockSkippedIsRefused() {
    assertThat(
            stamped("2021-03-28 01:30", "2021-03-28 02:30")
                .settled()
                .with("zone", "Europe/Amsterdam")
                .refusal())
        .contains("line 3", "2021-03-28 02:30 does not exist", "+01:00");
  }

  @Test
  void theRepeatedHourIsResolvedByRowOrder() {
    List<String> clock = List.of("01:30", "02:00", "02:30", "02:00", "02:30", "03:00");
    Reading forwards = stamped(clock.stream().map(t -> "2021-10-31 " + t).toArray(String[]::new));
    Reading backwards =
        stamped(
            IntStream.range(0, 6)
                .mapToObj(i -> "2021-10-31 " + clock.get(5 - i))
                .toArray(String[]::new));
    assertThat(forwards.settled().with("zone", "Europe/Amsterdam").rows("time", "ghi"))
        .containsExactly(
            "2021-10-31T01:30:00+02:00 1",
            "2021-10-31T02:00:00+02:00 2",
            "2021-10-31T02:30:00+02:00 3",
            "2021-10-31T02:00:00+01:00 4",
            "2021-10-31T02:30:00+01:00 5",
            "2021-10-31T03:00:00+01:00 6");
    assertThat(forwards.warnings).isEmpty();
    assertThat(backwards.settled().with("zone", "Europe/Amsterdam").rows("ghi"))
        .containsExactly("6", "5", "4", "3", "2", "1");
    assertThat(forwards.with("zone", "+01:00").refusal())
        .contains("2021-10-31 02:00", "line 3", "line 5", "--zone", "--repeated");
  }

  @Test
  void aRepeatedHourThatOccursOnceIsReported() {
    Reading reading = stamped("2021-10-31 01:00", "2021-10-31 02:00", "2021-10-31 03:00");
    assertThat(reading.settled().with("zone", "Europe/Amsterdam").rows()).hasSize(3);
    assertThat(reading.warnings)
        .singleElement()
        .asString()
        .contains("2021-10-31 02:00", "standard time");
  }

  @Test
  void daysOfARegionLastTwentyThreeToTwentyFiveHours() {
    assertThat(
            stamped("2021-03-27", "2021-03-28", "2021-10-31")
                .with("unit", "W/m2")
                .with("zone", "Europe/Amsterdam")
                .rows("time", "interval_s"))
        .containsExactly(
            "2021-03-27T00:00:00+01:00 86400",
            "2021-03-28T00:00:00+01:00 82800",
            "2021-10-31T00:00:00+02:00 90000");
  }

  @Test
  void hourTwentyFourEndsItsDayAndTheLeapDayIsKept() {
    assertThat(
            stamped("02/28/1996 23:00", "02/28/1996 24:00", "02/29/1996 01:00")
                .with("zone", "-5")
                .rows("time"))
        .containsExactly(
            "1996-02-28T22:00:00-05:00", "1996-02-28T23:00:00-05:00", "1996-02-29T00:00:00-05:00");
  }

  @Test
  void stampsOffTheHourKeepTheirMinutes() {
    Reading reading = stamped("2021-06-21 16:59", "2021-06-21 17:59", "2021-06-21 19:00").settled();
    assertThat(reading.rows("time", "interval_s"))
        .containsExactly(
            "2021-06-21T16:59:00Z 3600", "2021-06-21T17:59:00Z 3600", "2021-06-21T19:00:00Z 3600");
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void solarNoonIsWhenTheSunCrossesTheMeridian() {
    // The equation of time is +16 min 26 s on 3 November 2021, and 5 E is 20 minutes ahead of UTC.
    Reading reading = stamped("2021-11-03 12:00").with("time-label", "instant");
    long noon = Instant.parse("2021-11-03T11:23:34Z").toEpochMilli();
    assertThat(reading.with("zone", "solar").table().times("time").millis()[0])
        .isBetween(noon - 3000, noon + 3000);
    assertThat(reading.with("zone", "mean-solar").rows("time"))
        .containsExactly("2021-11-03T12:00:00+00:20");
  }

  @Test
  void aShiftMendsAClockThatAZoneCannot() {
    Reading reading =
        stamped("2021-06-21 08:00Z").with("time-label", "instant").with("zone", "+09:00");
    assertThat(reading.with("time-shift", -30).rows("time"))
        .containsExactly("2021-06-21T07:30:00Z");
    assertThat(reading.findings).anyMatch(finding -> finding.contains("--zone) is not used"));
  }

  @Test
  void theOrderOfDayAndMonthIsSettledByAnyRowOrAsked() {
    String[] days =
        IntStream.range(0, 13 * 48)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT, "06/%02d/2021 %02d:%02d", 1 + i / 48, i % 48 / 2, i % 2 * 30))
            .toArray(String[]::new);
    assertThat(stamped(days).settled().rows("time")).startsWith("2021-06-01T00:00:00Z");
    Reading open = stamped("01/02/2021 10:00", "01/02/2021 11:00").settled();
    assertThat(open.refusal()).contains("line 2", "'01/02/2021 10:00'", "--date-order");
    assertThat(open.with("date-order", "mdy").rows("time")).startsWith("2021-01-02T10:00:00Z");
    assertThat(stamped("01.02.2021 10:00", "01.02.2021 11:00").settled().rows("time"))
        .startsWith("2021-02-01T10:00:00Z");
    assertThat(stamped("13/02/2021 10:00", "02/14/2021 11:00").settled().refusal())
        .contains("line 3", "day, month, year");
  }

  @Test
  void twoDigitYearsAreToldFromDaysByTheSpanTheyGive() {
    assertThat(stamped("14/06/21", "15/06/21").with("unit", "W/m2").rows("time"))
        .startsWith("2021-06-14T00:00:00Z");
    assertThat(stamped("21/06/14", "21/06/15").with("unit", "W/m2").rows("time"))
        .startsWith("2021-06-14T00:00:00Z");
    assertThat(stamped("14/06/21 10:00", "14/06/21 11:00").settled().refusal())
        .contains("--date-order");
  }

  @Test
  void otherFilesOfAFolderSettleTheOrder() {
    Reading reading =
        Reading.folder(
            Map.of("a.csv", "date,ghi\n01/02/2021,2\n", "b.csv", "date,ghi\n31/01/2021,1\n"));
    assertThat(reading.sited().with("unit", "W/m2").rows("time", "ghi"))
        .containsExactly("2021-01-31T00:00:00Z 1", "2021-02-01T00:00:00Z 2");
  }

  @Test
  void aChangeOfIntervalIsRefusedWithinAFileAndKeptBetweenFiles() {
    String tens = steps(LocalDateTime.of(2021, 6, 1, 0, 0), 10);
    String ones = steps(LocalDateTime.of(2021, 6, 2, 0, 0), 1);
    assertThat(Reading.of("time,ghi\n" + tens + ones).settled().refusal())
        .contains("2021-06-01", "10 minutes", "--interval");
    List<String> seconds =
        Reading.folder(Map.of("a", "time,ghi\n" + tens, "b", "time,ghi\n" + ones))
            .settled()
            .rows("interval_s");
    assertThat(seconds).startsWith("600").endsWith("60");
  }

  @Test
  void repeatedStampsFollowTheirSetting() {
    Reading reading = stamped("2021-06-21 09:00", "2021-06-21 08:00", "2021-06-21 09:00").settled();
    assertThat(reading.with("repeated", "first").rows("ghi")).containsExactly("2", "1");
    assertThat(reading.with("repeated", "last").rows("ghi")).containsExactly("2", "3");
    Reading copies =
        Reading.of("time,ghi\n2021-06-21 08:00,\n2021-06-21 08:00,\n2021-06-21 09:00,5\n")
            .settled();
    assertThat(copies.rows("ghi")).containsExactly("-", "5");
    assertThat(copies.warnings).singleElement().asString().contains("repeat", "line 3", ": 1.");
  }

  @Test
  void aSpoiltStampIsNeverPassedOver() {
    for (String stamp :
        List.of(
            "2021-02-30 08:00",
            "2021-06-21 25:00",
            "2021-06-21 08:6x",
            "21 Junk 2021 08:00",
            "2021-06-21 08:00 EST")) {
      assertThat(stamped("2021-06-21 06:00", "2021-06-21 07:00", stamp).settled().refusal())
          .contains("line 4", stamp);
    }
  }

  private static String steps(LocalDateTime from, int minutes) {
    return IntStream.range(0, 100)
        .mapToObj(i -> from.plusMinutes((long) i * minutes) + ",1\n")
        .collect(Collectors.joining());
  }
}
