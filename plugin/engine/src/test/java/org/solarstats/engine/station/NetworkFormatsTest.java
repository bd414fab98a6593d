package org.solarstats.engine.station;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Expected rows are worked out from each format's description. */
class NetworkFormatsTest {
  @Test
  void tmy3HourTwentyFourStaysInItsMonthAndTheYearInCalendarOrder() {
    Reading reading = Reading.of(Samples.TMY3);
    assertThat(reading.rows())
        .containsExactly(
            "SYNTHETIC FIELD, NORTH 36 -80 250 1988-01-31T23:00:00-05:00 3600 0 0 0 1.5",
            "SYNTHETIC FIELD, NORTH 36 -80 250 1996-02-28T12:00:00-05:00 3600 600 - 110 9",
            "SYNTHETIC FIELD, NORTH 36 -80 250 1996-02-28T23:00:00-05:00 3600 0 0 0 -",
            "SYNTHETIC FIELD, NORTH 36 -80 250 1980-12-31T23:00:00-05:00 3600 0 0 0 2");
    assertThat(reading.warnings).isEmpty();
    assertThat(reading.findings).contains("format TMY3 -", "missing dni, a missing-value code 1");
  }

  @Test
  void epwIgnoresTheMinuteOfHourlyRows() {
    assertThat(Reading.of(Samples.EPW).rows())
        .containsExactly(
            "Synthetic Town 28.5 77.25 200 2005-01-01T00:00:00+05:30 3600 0 0 0 9 0 81",
            "Synthetic Town 28.5 77.25 200 2005-01-01T12:00:00+05:30 3600 560 - 120 - 0 40",
            "Synthetic Town 28.5 77.25 200 1999-12-31T23:00:00+05:30 3600 0 0 0 13 7.2 94");
  }

  @Test
  void epwCountsMinutesWithinTheHour() {
    String halves =
        Samples.EPW.replace("PERIODS,1,1,", "PERIODS,1,2,").replace(",13,60,", ",13,30,");
    assertThat(Reading.of(halves).rows("time", "interval_s", "ghi"))
        .containsExactly(
            "2005-01-01T00:30:00+05:30 1800 0",
            "2005-01-01T12:00:00+05:30 1800 560",
            "1999-12-31T23:30:00+05:30 1800 0");
  }

  @Test
  void epwFromPvgisIsInUtcWhateverItsHeaderSays() {
    String pvgis =
        Samples.EPW.replace("COMMENTS 2,", "COMMENTS 2,Irradiance Time Offset (h):-0.75");
    assertThat(Reading.of(pvgis).rows("time", "interval_s", "ghi"))
        .contains("2005-01-01T12:15:00Z 0 560");
  }

  @Test
  void aSettingOverrulesAHeaderAndSaysSo() {
    Reading reading = Reading.of(Samples.EPW).with("zone", "+06:00").with("longitude", -77.25);
    assertThat(reading.rows("longitude", "time")).startsWith("-77.25 2005-01-01T00:00:00+06:00");
    assertThat(reading.warnings)
        .anyMatch(text -> text.contains("+05:30"))
        .anyMatch(text -> text.contains("indicates 77.25"));
  }

  @Test
  void bsrnJoinsTwoLinesAndShiftsTheSite() {
    assertThat(Reading.of(Samples.BSRN).rows())
        .containsExactly(
            "BSRN 99 -30.665 -78.992 100 2024-02-29T17:00:00Z 60 800 700 150 23.6 35",
            "BSRN 99 -30.665 -78.992 100 2024-02-29T17:01:00Z 60 - 705 151 - -");
  }

  @Test
  void bsrnThatLostALineIsRefused() {
    assertThat(Reading.of(Samples.BSRN.replaceFirst(" +150 .*\n", "")).refusal())
        .contains("line 14", "truncated");
  }

  @Test
  void surfradIsWestWithOrWithoutASignAndKeepsToItsFlags() {
    for (String text : List.of(Samples.SURFRAD, Samples.SURFRAD.replace(" 106.00", "-106.00"))) {
      Reading reading = Reading.of(text);
      assertThat(reading.rows())
          .containsExactly(
              "Synthetic Mesa 38 -106 2300 2016-02-29T23:56:00Z 60 150 400 60 -7.5 1",
              "Synthetic Mesa 38 -106 2300 2016-02-29T23:57:00Z 60 - 398 59 -7.5 1",
              "Synthetic Mesa 38 -106 2300 2016-02-29T23:58:00Z 60 - 396 -1 -7.5 1");
      assertThat(reading.findings).contains("missing ghi, flagged as bad by the network 1");
      assertThat(reading.warnings).singleElement().asString().contains("dni", "doubtful");
    }
  }

  @Test
  void nsrdbIsInTheZoneOfItsStampsAndNotTheLocalOne() {
    assertThat(Reading.of(Samples.NSRDB).rows())
        .containsExactly(
            "NSRDB 999003 40.5 -108.5 2100 2017-06-01T19:00:00Z 0 999 940 100 21.5",
            "NSRDB 999003 40.5 -108.5 2100 2017-06-01T19:30:00Z 0 980 930 105 22");
  }

  @Test
  void pvgisYearTakesItsTimeOffset() {
    assertThat(Reading.of(Samples.PVGIS_YEAR).rows())
        .containsExactly(
            "45N 8W 45 -8 250 2018-01-31T12:15:00Z 0 400 700 80 5.5 70",
            "45N 8W 45 -8 250 2007-02-01T12:15:00Z 0 300 0 300 6.5 71");
  }

  @Test
  void pvgisSeriesIsHorizontalOnlyAtNoSlope() {
    assertThat(Reading.of(Samples.PVGIS_SERIES).rows("time", "ghi", "dhi"))
        .containsExactly("2016-06-01T10:10:00Z 750 150", "2016-06-01T11:10:00Z 780 160");
    for (String plane : List.of("Slope: 30 deg.", "Slope: - deg.", "Slope: 0.5 deg.")) {
      assertThat(Reading.of(Samples.PVGIS_SERIES.replace("Slope: 0 deg.", plane)).refusal())
          .contains("tilted");
    }
  }

  @Test
  void nasaPowerTakesUnitAndTimeStandardFromItsHeader() {
    assertThat(Reading.of(Samples.POWER_DAILY).rows())
        .containsExactly(
            "12.5S 38.4W -12.5 -38.4 55.5 2020-02-28T00:00:00-03:00 86400 250 31.5",
            "12.5S 38.4W -12.5 -38.4 55.5 2020-02-29T00:00:00-03:00 86400 - 30.5");
    assertThat(Reading.of(Samples.POWER_HOURLY).rows("time", "interval_s", "ghi"))
        .containsExactly("2020-06-01T06:00:00Z 3600 750", "2020-06-01T07:00:00Z 3600 1000");
    assertThat(Reading.of(Samples.POWER_HOURLY.replace("UTC", "LST")).rows("time"))
        .startsWith("2020-06-01T06:00:00+05:00");
  }

  @Test
  void inmetReadsAlikeInBothItsSpellings() {
    String old =
        Samples.INMET
            .replace("ESTACAO", "ESTAÇÃO")
            .replace("Data;Hora UTC", "DATA (YYYY-MM-DD);HORA (UTC)")
            .replace("2024/01/01", "2024-01-01")
            .replace("00 UTC", ":00");
    for (String text : List.of(Samples.INMET, old)) {
      assertThat(Reading.of(text.getBytes(ISO_8859_1)).rows())
          .containsExactly(
              "SÃO SINTÉTICO -13.25 -38.5 47.5 2023-12-31T23:00:00Z 3600 - 26.9 26.6 26.8",
              "SÃO SINTÉTICO -13.25 -38.5 47.5 2024-01-01T14:00:00Z 3600 500 30.5 29.1 30",
              "SÃO SINTÉTICO -13.25 -38.5 47.5 2024-01-01T15:00:00Z 3600 - - - 0.5");
    }
  }

  @Test
  void knmiSunshineOfMinusOneIsZeroAndMinus99IsATemperature() {
    assertThat(Reading.of(Samples.KNMI_DAILY).sited().rows())
        .containsExactly(
            "999 52 5 - 1996-02-28T00:00:00Z 86400 100 0 0.5 -9.9 -2.3",
            "999 52 5 - 1996-02-29T00:00:00Z 86400 - 2.3 2.3 -0.8 0.9");
  }

  @Test
  void knmiHoursEndAtTheirNumberAndEachStationHasItsSite() {
    assertThat(Reading.of(Samples.KNMI_HOURLY).rows())
        .containsExactly(
            "Oost Synthetisch 51.5 5.5 22 2021-06-30T11:00:00Z 3600 750 1 21.5",
            "Oost Synthetisch 51.5 5.5 22 2021-06-30T23:00:00Z 3600 0 0 12",
            "West 52.75 4.25 -3.3 2021-06-30T11:00:00Z 3600 250 0 19.5");
  }

  @Test
  void dwdAsksForItsSiteUnlessItsDownloadHasIt() {
    assertThat(Reading.of(Samples.DWD).refusal()).contains("--latitude", "--longitude");
    String sites =
        """
        Stations_id;Stationshoehe;Geogr.Breite;Geogr.Laenge;von_datum;bis_datum;Stationsname
          9999;   90.00; 49.0000;  8.0000;19500101;19991231;Musterhöhe
          9999;   98.00; 49.5000;  8.5000;20000101;        ;Musterhöhe
        """;
    Reading reading =
        Reading.of(
            Reading.zip(
                Map.of(
                    "Metadaten_Geographie_09999.txt", sites.getBytes(ISO_8859_1),
                    "Metadaten_Parameter_09999.html", "<html></html>".getBytes(ISO_8859_1),
                    "produkt_st_tag_09999.txt", Samples.DWD.getBytes(ISO_8859_1))));
    assertThat(reading.rows())
        .containsExactly(
            "Musterhöhe 49.5 8.5 98 2020-02-28T00:00:00Z 86400 100 - 2.7",
            "Musterhöhe 49.5 8.5 98 2020-02-29T00:00:00Z 86400 150 50 -");
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void toa5TakesMeansAndNeitherMaximaNorATiltedPlane() {
    assertThat(Reading.of(Samples.TOA5).sited().refusal())
        .contains("--zone")
        .doesNotContain("--time-label");
    assertThat(Reading.of(Samples.TOA5).sited().with("zone", "+1").rows())
        .containsExactly(
            "Synthetic roof 52 5 - 2021-06-01T11:00:00+01:00 3600 750 22.5 21.5",
            "Synthetic roof 52 5 - 2021-06-01T12:00:00+01:00 3600 - - -");
    String totals = Samples.TOA5.replace("SlrkW_Avg", "NetkW_Avg");
    assertThat(Reading.of(totals).sited().with("zone", "+1").rows("ghi")).startsWith("750");
    assertThat(
            Reading.of(totals.replace("SlrMJ", "NetMJ"))
                .sited()
                .with("zone", "+1")
                .table()
                .schema()
                .has("ghi"))
        .isFalse();
  }

  @Test
  void toa5DaysEndAtMidnightAlsoWhereASpreadsheetDroppedTheTime() {
    String days =
        Samples.TOA5
            .replace("01 12:00:00", "02")
            .replace("01 13:00:00", "03")
            .replace("\n", "\n\n");
    assertThat(Reading.of(days).sited().rows("time", "ghi")).startsWith("2021-06-01T00:00:00Z 750");
  }

  @Test
  void aRowOfTotalsIsNoStationEvenIfItsSumReadsAsATime() {
    Reading reading = Reading.of(Samples.DWD + "Total;217691166;2;1501;-567;2160;-996;\n").sited();
    assertThat(reading.rows("station")).containsExactly("9999", "9999");
    assertThat(reading.warnings).singleElement().asString().contains("totals", "line 4");
  }

  @Test
  void everyFormatSurvivesAnotherEncodingLineBreakAndPacking() {
    for (String text : Samples.ALL) {
      List<String> rows = Reading.of(text).sited().with("zone", "UTC").rows();
      byte[] resaved = Reading.gzip(text.replace("\n", "\r\n").getBytes(UTF_16));
      assertThat(Reading.of(resaved).sited().with("zone", "UTC").rows()).isEqualTo(rows);
    }
  }

  @Test
  void commaFormatsSurviveASpreadsheetWithSemicolonsAndDecimalCommas() {
    for (String text :
        List.of(
            Samples.EPW,
            Samples.NSRDB,
            Samples.TOA5,
            Samples.POWER_DAILY,
            Samples.TMY3.replace("D, N", "D N"))) {
      String resaved = text.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2");
      assertThat(Reading.of(resaved).sited().with("zone", "UTC").rows())
          .isEqualTo(Reading.of(text).sited().with("zone", "UTC").rows());
    }
  }

  @Test
  void aFileThatEndsBeforeItsFormatSaysIsRefusedOrFlagged() {
    for (String text : List.of(Samples.TMY3, Samples.EPW, Samples.POWER_DAILY)) {
      String cut = text.substring(0, text.stripTrailing().lastIndexOf('\n'));
      assertThat(Reading.of(cut).refusal()).contains("truncated");
      Reading excerpt = Reading.of(cut + "\n");
      assertThat(excerpt.rows()).isNotEmpty();
      assertThat(excerpt.warnings).singleElement().asString().contains("truncated");
    }
  }
}
