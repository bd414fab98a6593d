package org.solarstats.engine.station;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solarstats.engine.station.FormatSamples.AMERIFLUX;
import static org.solarstats.engine.station.FormatSamples.APSIM;
import static org.solarstats.engine.station.FormatSamples.CAMS;
import static org.solarstats.engine.station.FormatSamples.DAYMET;
import static org.solarstats.engine.station.FormatSamples.DSSAT;
import static org.solarstats.engine.station.FormatSamples.DWD_HOURLY;
import static org.solarstats.engine.station.FormatSamples.DWD_TEN_MINUTES;
import static org.solarstats.engine.station.FormatSamples.MIDC;
import static org.solarstats.engine.station.FormatSamples.OPEN_METEO;
import static org.solarstats.engine.station.FormatSamples.PANGAEA;
import static org.solarstats.engine.station.FormatSamples.POWER_MONTHLY;
import static org.solarstats.engine.station.FormatSamples.SAM;
import static org.solarstats.engine.station.FormatSamples.SOLRAD;
import static org.solarstats.engine.station.FormatSamples.TMY2;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected rows are worked out from each format's description. */
class ServiceFormatsTest {
  @Test
  void camsGivesTheAllSkyIrradiationOfEachPeriod() {
    assertThat(Reading.of(CAMS).rows())
        .containsExactly(
            "12.5S 30E -12.5 30 1100 2020-06-01T10:00:00Z 900 800 700 200",
            "12.5S 30E -12.5 30 1100 2020-06-01T10:15:00Z 900 - 400 100");
  }

  /** The equation of time is +2 min on 1 June. */
  @Test
  void camsInTrueSolarTimeIsConverted() {
    String solar = CAMS.replace("Universal time (UT)", "True solar time (TST)");
    assertThat(Reading.of(solar).rows("time").get(0)).matches("2020-06-01T09:57:\\d\\d\\+02:00");
  }

  @Test
  void samHoursAreMeansUnlessMinutesAreGiven() {
    assertThat(Reading.of(SAM).rows())
        .startsWith("Synthetic Bay -34.5 -58.5 20 1988-01-01T11:00:00-03:00 3600 800 120 25.5 60");
    String minutes = SAM.replace("Hour,", "Hour,Minute,").replaceAll(",(1[12]),8", ",$1,30,8");
    assertThat(Reading.of(minutes).rows("time", "interval_s"))
        .startsWith("1988-01-01T11:30:00-03:00 0");
    assertThat(Reading.of(SAM.replace("1,12,", "1,24,")).rows("time"))
        .containsExactly("1988-01-01T10:00:00-03:00", "1988-01-01T23:00:00-03:00");
  }

  @Test
  void tmy2HasFixedColumnsAndItsSiteInDegreesAndMinutes() {
    Reading reading = Reading.of(TMY2);
    assertThat(reading.rows())
        .containsExactly(
            "SYNTHETIC CITY 25.75 -80.25 12 1970-06-01T11:00:00-05:00 3600 800 600 200 25.5 4 73",
            "SYNTHETIC CITY 25.75 -80.25 12 1965-12-31T23:00:00-05:00 3600 0 0 0 -1.2 - -");
    assertThat(reading.warnings).isEmpty();
    assertThat(Reading.of(TMY2.substring(0, TMY2.length() - 30)).refusal()).contains("truncated");
  }

  @Test
  void solradIsInUtcAndNotInTheZoneOfItsHeader() {
    assertThat(Reading.of(SOLRAD).rows())
        .containsExactly(
            "Synthetic Plain 35 -106.5 1600 2019-02-25T19:00:00Z 60 700.5 900 90",
            "Synthetic Plain 35 -106.5 1600 2019-02-25T19:01:00Z 60 - 901 91");
  }

  @Test
  void midcTakesItsZoneFromTheHeadingAndTheReferenceInstrument() {
    assertThat(Reading.of(MIDC).refusal()).contains("--latitude");
    Reading reading = Reading.of(MIDC).sited();
    assertThat(reading.rows("time", "ghi", "dni", "t_mean"))
        .containsExactly(
            "2018-06-01T12:00:00-07:00 900 800 21.5", "2018-06-01T12:01:00-07:00 - 801 21.6");
    assertThat(reading.findings).anyMatch(text -> text.contains("Several instruments"));
    String raw =
        MIDC.replace("DATE (MM/DD/YYYY),MST", ",Year,DOY,PST")
            .replace("06/01/2018,12:", "0,2018,152,12");
    assertThat(Reading.of(raw).sited().rows("time", "ghi"))
        .startsWith("2018-06-01T12:00:00-08:00 900");
  }

  @Test
  void ameriFluxAsksForItsZoneAndPrefersWhatWasMeasured() {
    assertThat(Reading.of(AMERIFLUX).sited().refusal()).contains("--zone");
    assertThat(Reading.of(AMERIFLUX).sited().with("zone", "+1").rows())
        .containsExactly(
            "XX-Syn 52 5 - 2011-06-01T12:00:00+01:00 1800 800 21.5 50 0.25",
            "XX-Syn 52 5 - 2011-06-01T12:30:00+01:00 1800 - 22 - 0");
  }

  @Test
  void fluxnetMonthsAreMeansOfIrradianceAndOfDailyRain() {
    assertThat(
            Reading.of(
                    "TIMESTAMP,TA_F,SW_IN_POT,SW_IN_F,P_F\n201901,5,190,100,2\n201902,6,250,150,1\n")
                .sited()
                .rows("time", "ghi", "t_mean", "precipitation_mm"))
        .containsExactly("2019-01-01T00:00:00Z 100 5 2", "2019-02-01T00:00:00Z 150 6 1");
  }

  @Test
  void nasaPowerMonthsTakeTheirUnitFromTheHeader() {
    Reading reading = Reading.of(POWER_MONTHLY);
    assertThat(reading.rows())
        .hasSize(12)
        .startsWith(
            "7.5N 4E 7.5 4 200 2019-01-01T00:00:00Z 2678400 250 35 2",
            "7.5N 4E 7.5 4 200 2019-02-01T00:00:00Z 2419200 - 36 3");
    assertThat(reading.warnings).singleElement().asString().contains("T2M_MAX", "extreme");
  }

  /** The table gives a mean per day, so a total is divided by 31 or 28 days. */
  @ParameterizedTest
  @CsvSource({
    "PRECTOTCORR, auto, 62, 84",
    "PRECTOT, auto, 62, 84",
    "PRECTOTCORR_SUM, auto, 2, 3",
    "PRECTOTCORR (mm), auto, 2, 3",
    "PRECTOTCORR, mm, 2, 3"
  })
  void nasaPowerMonthsWithoutTheirHeaderGivePrecipitationPerDay(
      String parameter, String unit, String january, String february) {
    String synthetic =
        """
        PARAMETER,YEAR,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,ANN
        ALLSKY_SFC_SW_DWN,2019,5,5,5,5,5,5,5,5,5,5,5,5,5
        NAME,2019,62,84,1,1,1,1,1,1,1,1,1,1,12.6
        """;
    Reading reading =
        Reading.of(synthetic.replace("NAME", parameter))
            .sited()
            .with("unit", "MJ/m2/day")
            .with("precipitation-unit", unit);
    assertThat(reading.rows("precipitation_mm")).startsWith(january, february);
  }

  @Test
  void nasaPowerClimatologyNeedsNoYear() {
    String climatology = POWER_MONTHLY.replace("YEAR,", "").replace(",2019,", ",");
    assertThat(Reading.of(climatology).rows("time", "ghi")).startsWith("2001-01-01T00:00:00Z 250");
    assertThat(Reading.of(climatology).with("year", 2010).rows("time"))
        .startsWith("2010-01-01T00:00:00Z");
  }

  @Test
  void nasaPowerRegionsHaveAStationForEachCell() {
    String region =
        POWER_MONTHLY
            .replaceFirst("Location.*", "Location: Regional")
            .replace("YEAR,", "YEAR,LAT,LON,")
            .replaceAll("(\\w+,2019,)(.*)", "$17.5,4.5,$2\n$18.5,4.5,$2");
    assertThat(Reading.of(region).rows("station", "time", "ghi"))
        .hasSize(24)
        .contains("7.5N 4.5E 2019-01-01T00:00:00Z 250", "8.5N 4.5E 2019-01-01T00:00:00Z 250");
  }

  @Test
  void daymetRadiationIsAMeanOverDaylight() {
    assertThat(Reading.of(DAYMET).rows())
        .startsWith("36N 84.25W 36 -84.25 280 2000-02-29T00:00:00-06:00 86400 200 15 4 4");
    assertThat(Reading.of(DAYMET.replace("dayl (s),", "").replace("43200.0,", "")).refusal())
        .contains("dayl");
  }

  @Test
  void dssatValuesStandUnderTheirHeadings() {
    assertThat(Reading.of(DSSAT).rows())
        .containsExactly(
            "SYNT 3.5 -76.5 - 1999-12-31T00:00:00-05:00 86400 100 30 -10.5 80 1.5",
            "SYNT 3.5 -76.5 - 2000-01-01T00:00:00-05:00 86400 - 31 - - 0");
    assertThat(Reading.of(DSSAT.replace("-76.500", "-99.000")).refusal()).contains("--longitude");
  }

  @Test
  void apsimAsksForALongitudeOfZero() {
    assertThat(Reading.of(APSIM).rows())
        .containsExactly(
            "Synthetic Downs -27.5 151.25 - 2000-02-29T00:00:00+10:00 86400 200 30 18 2.5",
            "Synthetic Downs -27.5 151.25 - 2000-03-01T00:00:00+10:00 86400 100 29 17 0");
    assertThat(Reading.of(APSIM.replace("151.25", "0")).refusal()).contains("--longitude");
  }

  @Test
  void openMeteoHoursEndAtTheirStampAndKeepOneOffsetInWinter() {
    assertThat(Reading.of(OPEN_METEO).rows())
        .containsExactly(
            "52.5N 13.5E 52.5 13.5 38 2024-01-15T12:00:00+02:00 3600 150 220 10 4",
            "52.5N 13.5E 52.5 13.5 38 2024-01-15T13:00:00+02:00 3600 - 0 0 8");
  }

  @Test
  void openMeteoGivesTheTableThatHasRadiation() {
    assertThat(
            Reading.of(OPEN_METEO.replace("shortwave_radiation (", "terrestrial_radiation ("))
                .rows("time", "interval_s", "ghi", "sunshine_h"))
        .containsExactly(
            "2024-01-15T00:00:00+02:00 86400 50 2.5", "2024-01-16T00:00:00+02:00 86400 100 5");
  }

  @Test
  void openMeteoTellsItsLocationsApart() {
    String two =
        """
        location_id,latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
        0,52.5,13.5,38.0,0,GMT,GMT
        1,48.0,11.5,520.0,0,GMT,GMT

        location_id,time,shortwave_radiation_instant (W/m²)
        0,2024-06-15T11:00,700.0
        1,2024-06-15T11:00,800.0
        """;
    assertThat(Reading.of(two).rows())
        .containsExactly(
            "0 52.5 13.5 38 2024-06-15T11:00:00Z 0 700",
            "1 48 11.5 520 2024-06-15T11:00:00Z 0 800");
  }

  @Test
  void pangaeaTakesItsSiteFromTheEvent() {
    assertThat(Reading.of(PANGAEA).rows())
        .containsExactly(
            "SYN 46.5 7 490 2020-06-01T11:00:00Z 60 900 850 110 21.5",
            "SYN 46.5 7 490 2020-06-01T11:01:00Z 60 - 851 111 21.6");
  }

  /** At 5° E on 3 November, true noon is at 11:24 UTC, which is 11:44 in mean solar time. */
  @Test
  void dwdHoursAreThoseOfTrueSolarTime() {
    Reading reading = Reading.of(DWD_HOURLY).sited();
    assertThat(reading.rows("time", "ghi", "dhi", "sunshine_h").get(0))
        .matches("2021-11-03T10:43:\\d\\d\\+00:20 300 100 0.5");
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void dwdTenMinutesWereInCentralEuropeanTimeBefore2000() {
    assertThat(Reading.of(DWD_TEN_MINUTES).sited().rows("time", "interval_s", "ghi", "dhi"))
        .containsExactly("2000-06-01T11:50:00Z 600 800 100", "2000-06-01T12:00:00Z 600 - 200");
    assertThat(Reading.of(DWD_TEN_MINUTES.replace(";2000", ";1999")).sited().rows("time"))
        .startsWith("1999-06-01T11:50:00+01:00");
  }

  @ParameterizedTest
  @CsvSource({"30,60", "0,30", "15,45", "30,0", "60,60", "0,0"})
  void epwHalfHoursAreTheSameHoweverTheirMinutesAreNumbered(int first, int second) {
    String row = ",?9,9.0,6.0,81,98400,0,0,289,%s,0,0,0,0,0,0,156,0.0,0,0\n";
    String epw =
        Samples.EPW.replaceFirst("(?s)DATA PERIODS.*", "DATA PERIODS,1,2,Data,Sunday,1/1,1/1\n")
            + ("2005,1,1,13," + first + row.formatted("500"))
            + ("2005,1,1,13," + second + row.formatted("600"));
    assertThat(Reading.of(epw).rows("time", "interval_s", "ghi"))
        .containsExactly(
            "2005-01-01T12:00:00+05:30 1800 500", "2005-01-01T12:30:00+05:30 1800 600");
  }

  /** Read as ordinary tables, these would give wrong radiation or none. */
  @Test
  void columnsMayBeMoved() {
    for (String text : List.of(DAYMET, CAMS, AMERIFLUX)) {
      String moved = text.replaceAll("(?m)^(# )?([^,;\\n]+)([,;])(.*[,;].*[,;].*)$", "$1$4$3$2");
      assertThat(moved).isNotEqualTo(text);
      assertThat(Reading.of(moved).sited().with("zone", "UTC").rows())
          .isEqualTo(Reading.of(text).sited().with("zone", "UTC").rows());
    }
  }

  @Test
  void everyFormatSurvivesAnotherEncodingLineBreakAndPacking() {
    for (String text : FormatSamples.ALL) {
      List<String> rows = Reading.of(text).sited().with("zone", "UTC").rows();
      byte[] resaved = Reading.gzip(text.replace("\n", "\r\n").getBytes(UTF_16));
      assertThat(Reading.of(resaved).sited().with("zone", "UTC").rows()).hasSize(2).isEqualTo(rows);
    }
  }
}
