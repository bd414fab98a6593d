package org.solarstats.engine.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic tables as people lay them out by hand. 8.64 MJ/m² in a day are 100 W/m². */
class LayoutsTest {
  private static final String MONTHS = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";

  private static String repeated(Object value, int times) {
    return ("," + value).repeat(times);
  }

  private static String numbered(String prefix, int from, int to) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(n -> "," + prefix + n)
        .collect(Collectors.joining());
  }

  private static List<String> rows(Reading reading, String... columns) {
    return reading
        .sited()
        .with("zone", "UTC")
        .rows(Stream.concat(Stream.of("time"), Arrays.stream(columns)).toArray(String[]::new))
        .stream()
        .map(row -> row.replace("T00:00:00Z", "").replaceAll("\\.0000000\\d+", ""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        MONTHS,
        "1,2,3,4,5,6,7,8,9,10,11,12",
        "J,F,M,A,M,J,J,A,S,O,N,D",
        "Ene,Feb,Mar,Abr,May,Jun,Jul,Ago,Sep,Oct,Nov,Dic",
        "Janv.,Févr.,Mars,Avril,Mai,Juin,Juil.,Août,Sept.,Oct.,Nov.,Déc.",
        "1月,2月,3月,4月,5月,6月,7月,8月,9月,10月,11月,12月"
      })
  void monthsAcrossInAnySpelling(String months) {
    String text =
        "Table 2. Monthly mean global solar radiation (MJ/m2/day)\nYear/Month,"
            + months
            + ",Mean\n2011,8.64"
            + repeated(17.28, 11)
            + ",16.56\n2012"
            + repeated(8.64, 13)
            + "\nMean"
            + repeated(12.96, 13)
            + "\n";
    assertThat(rows(Reading.of(text), "ghi"))
        .hasSize(24)
        .startsWith("2011-01-01 100", "2011-02-01 200")
        .endsWith("2012-12-01 100");
  }

  @Test
  void eachBlockIsTheQuantityThatItsTitleNames() {
    String text =
        "Latitude: 52\nLongitude: 5\nGlobal radiation\nUnit: MJ/m2/day\nYear,"
            + MONTHS
            + "\n2011"
            + repeated(8.64, 12)
            + "\n\nSunshine hours\nYear,"
            + MONTHS
            + "\n2011"
            + repeated(5, 12)
            + "\nMaximum temperature\n2011"
            + repeated(30, 12)
            + "\n";
    assertThat(rows(Reading.of(text), "ghi", "sunshine_h", "t_max"))
        .hasSize(12)
        .startsWith("2011-01-01 100 5 30");
    assertThat(Reading.of(text).rows("latitude", "longitude")).startsWith("52 5");
  }

  @Test
  void stationsAndQuantitiesDownTheRows() {
    String text =
        "Station,Lat,Lon,Variable,Unit,"
            + MONTHS
            + "\nA,10,5,Global radiation,MJ/m2/day"
            + repeated(8.64, 12)
            + "\n,,,Tmax,K"
            + repeated(273.15, 12)
            + "\nB,20,6,Global radiation,MJ/m2/day"
            + repeated(17.28, 12)
            + "\n";
    assertThat(Reading.of(text).with("year", 2001).rows("station", "latitude", "ghi", "t_max"))
        .hasSize(24)
        .startsWith("A 10 100 0")
        .endsWith("B 20 200 -");
  }

  @Test
  void quantitiesSideBySideUnderMergedHeadings() {
    String above =
        ",Global radiation (MJ/m2/day)"
            + ",".repeat(12)
            + "Sunshine (h)\nYear,"
            + MONTHS
            + ","
            + MONTHS
            + "\n2011"
            + repeated(8.64, 12)
            + repeated(5, 12)
            + "\n";
    String below =
        "Year,"
            + MONTHS.replace(",", ",,")
            + ",\n"
            + ",H (MJ/m2/day),n".repeat(12)
            + "\n2011"
            + ",8.64,5".repeat(12)
            + "\n";
    for (String text : List.of(above, below)) {
      assertThat(rows(Reading.of(text), "ghi", "sunshine_h"))
          .hasSize(12)
          .endsWith("2011-12-01 100 5");
    }
  }

  @Test
  void daysAcrossLeaveOutTheDaysThatAMonthLacks() {
    String text =
        "Year,Month"
            + numbered("D", 1, 31)
            + "\n2021,2"
            + repeated(8.64, 28)
            + repeated(-999, 3)
            + "\n,3"
            + repeated(17.28, 31)
            + "\n";
    assertThat(rows(Reading.of(text).with("unit", "MJ/m2"), "ghi"))
        .hasSize(59)
        .containsSequence("2021-02-28 100", "2021-03-01 200");
    assertThat(Reading.of(text.replaceFirst("-999", "5")).sited().with("unit", "MJ/m2").refusal())
        .contains("line 2", "2021 2 29");
  }

  @Test
  void blocksOfDaysTakeTheirYearFromTheirTitle() {
    String days =
        IntStream.rangeClosed(1, 28)
            .mapToObj(day -> day + repeated(8.64, 12) + "\n")
            .collect(Collectors.joining());
    String text =
        "Solar radiation (MJ/m2)\nYear: 2019\nDay,"
            + MONTHS
            + "\n"
            + days
            + "Year: 2020\nDay,"
            + MONTHS
            + "\n"
            + days;
    assertThat(rows(Reading.of(text), "ghi"))
        .hasSize(2 * 12 * 28)
        .startsWith("2019-01-01 100", "2019-01-02 100")
        .endsWith("2020-12-28 100");
  }

  @Test
  void yearsHoursAndDatesAcross() {
    String years =
        "Month,2011,2012,2013\n"
            + Arrays.stream(MONTHS.split(","))
                .map(month -> month + ",8.64,17.28,8.64\n")
                .collect(Collectors.joining());
    assertThat(rows(Reading.of(years).with("unit", "MJ/m2/day"), "ghi"))
        .hasSize(36)
        .contains("2012-03-01 200");
    String hours =
        "GHI (W/m2)\nDate"
            + numbered("", 1, 24)
            + "\n2021-06-21"
            + numbered("", 101, 124).replace(",102", ",7")
            + "\n2021-06-22"
            + repeated(3, 24)
            + "\n";
    assertThat(rows(Reading.of(hours), "ghi"))
        .hasSize(48)
        .startsWith("2021-06-21 101", "2021-06-21T01:00:00Z 7");
    String dates =
        "Parameter"
            + numbered("2021-06-", 20, 25)
            + "\nGHI (MJ/m2)"
            + repeated(8.64, 6)
            + "\nTmin"
            + repeated(9, 6)
            + "\n";
    assertThat(rows(Reading.of(dates), "ghi", "t_min")).hasSize(6).startsWith("2021-06-20 100 9");
  }

  @Test
  void alignedTextWithLabelsOfSeveralWords() {
    String text =
        ("Parameter,"
                + MONTHS
                + "\nGlobal radiation"
                + repeated(8.64, 12)
                + "\nSunshine"
                + repeated(5, 12)
                + "\n")
            .replace(',', ' ');
    assertThat(
            rows(
                Reading.of(text).with("year", 2001).with("unit", "MJ/m2/day"), "ghi", "sunshine_h"))
        .startsWith("2001-01-01 100 5");
  }

  @Test
  void labelsMayFollowThePeriods() {
    String text =
        "Jan,Feb,Mar,Year,Parameter\n8.64,8.64,8.64,2011,GHI (MJ/m2/day)\n5,5,5,2011,Sunshine\n";
    assertThat(rows(Reading.of(text), "ghi", "sunshine_h"))
        .hasSize(3)
        .startsWith("2011-01-01 100 5");
  }

  @Test
  void theLayoutCanBeStated() {
    String text = "Year,4,5,6\n2011,8.64,8.64,17.28\n";
    assertThat(
            rows(Reading.of(text).with("layout", "months-across").with("unit", "MJ/m2/day"), "ghi"))
        .containsExactly("2011-04-01 100", "2011-05-01 100", "2011-06-01 200");
    assertThat(Reading.of(text).sited().with("layout", "long").refusal()).contains("--layout");
    assertThat(
            Reading.of("Year," + MONTHS + "\n2011" + repeated(8, 12))
                .sited()
                .with("layout", "rows")
                .refusal())
        .contains("No column of dates", "[2011 | 8 | 8");
  }

  @Test
  void aLongTableKeepsStationsAndUnitsApart() {
    String text =
        """
        station,date,element,value,unit,flag
        A,2021-06-21,global radiation,8.64,MJ/m2,1
        A,2021-06-21,sunshine,90,min,2
        A,2021-06-21,wind,3,m/s,1
        B,2021-06-21,global radiation,17.28,MJ/m2,1
        """;
    assertThat(rows(Reading.of(text), "station", "ghi", "sunshine_h"))
        .containsExactly("2021-06-21 A 100 1.5", "2021-06-21 B 200 -");
    assertThat(Reading.of(text.replace("17.28", "x")).sited().refusal()).contains("line 5", "'x'");
  }

  @Test
  void aLongTableGivesWhatItsRowsGive() {
    Random random = new Random(11);
    for (int trial = 0; trial < 10; trial++) {
      StringBuilder wide = new StringBuilder("time,ghi,dhi\n");
      List<String> lines = new ArrayList<>();
      for (int minute = 10; minute < 40; minute++) {
        String time = "2021-06-21T10:" + minute + "Z,";
        int global = random.nextInt(900);
        int diffuse = random.nextInt(300);
        wide.append(time + global + "," + diffuse + "\n");
        lines.addAll(List.of(time + "ghi," + global, time + "dhi," + diffuse));
      }
      Collections.shuffle(lines, random);
      assertThat(Reading.of("time,variable,value\n" + String.join("\n", lines)).sited().rows())
          .isEqualTo(Reading.of(wide.toString()).sited().rows());
    }
  }

  @Test
  void headingsOfSeveralRows() {
    String text =
        "Date,Radiation,Temperature,\n,MJ/m2,Max,Min\n2021-06-21,8.64,30,20\n2021-06-22,8.64,31,21\n";
    Reading reading = Reading.of(text);
    assertThat(rows(reading, "ghi", "t_max", "t_min")).startsWith("2021-06-21 100 30 20");
    assertThat(reading.table().schema().has("t_mean")).isFalse();
  }

  @Test
  void namesBrokenOverTwoLines() {
    String text =
        ",,Temp,Hi,Solar,Hi Solar\nDate,Time,Out,Temp,Rad.,Rad.\n2021-06-21,10:00,20,21,500,900\n2021-06-21,11:00,20,21,500,900\n";
    assertThat(Reading.of(text).settled().rows("ghi", "t_mean", "t_max")).startsWith("500 20 21");
  }

  @Test
  void meanHoursOfEachMonthComeWithAWarning() {
    Reading reading =
        Reading.of(
                "Hour,"
                    + MONTHS
                    + IntStream.range(0, 24)
                        .mapToObj(hour -> "\n" + hour + repeated(5, 12))
                        .collect(Collectors.joining()))
            .settled()
            .with("year", 2001)
            .with("unit", "W/m2");
    assertThat(reading.rows("time")).startsWith("2001-01-01T00:00:00Z", "2001-01-01T01:00:00Z");
    assertThat(reading.warnings).anyMatch(warning -> warning.contains("no day"));
  }

  @Test
  void blankCellsRepeatTheDateAndTheStation() {
    String text =
        "station,date,time,ghi\nA,2021-06-21,10:00,1\n,,11:00,2\n,,12:00,3\nB,2021-06-22,10:00,4\n,,11:00,5\n";
    assertThat(Reading.of(text).settled().rows("station", "time"))
        .hasSize(5)
        .contains("A 2021-06-21T12:00:00Z", "B 2021-06-22T11:00:00Z");
  }

  @Test
  void filesOfOneQuantityEachAreJoined() {
    Reading reading =
        Reading.folder(
            Map.of(
                "a.csv",
                "date,sunshine\n2021-06-21,5\n2021-06-22,6\n",
                "b.csv",
                "date,GHI (MJ/m2)\n2021-06-21,8.64\n2021-06-22,17.28\n2021-06-23,8.64\n"));
    assertThat(rows(reading, "ghi", "sunshine_h"))
        .containsExactly("2021-06-21 100 5", "2021-06-22 200 6", "2021-06-23 100 -");
  }

  @Test
  void blocksAboveAndRemarksBeside() {
    String table = "date,GHI (MJ/m2)\n2021-06-21,8.64,,cleaned\n2021-06-22,8.64\n2021-06-23,8.64\n";
    assertThat(
            Reading.of("Name,Latitude,Longitude\nRoof,24.85,89.37\n" + table)
                .rows("latitude", "ghi"))
        .hasSize(3)
        .startsWith("24.85 100");
    String other = "date,level\n" + "2020-01-01,1\n".repeat(9);
    assertThat(rows(Reading.of(other + table).with("skip-lines", 10), "ghi")).hasSize(3);
  }

  @Test
  void unreadableRowsAreSkippedOnRequest() {
    String text =
        "date,ghi\n2021-02-27,1\n2021-02-28,x\n2021-02-29,3\n2021-03-01,4,4\n2021-03-02,5\n2021-03-03,6\n";
    assertThat(Reading.of(text).sited().refusal())
        .contains("line 3", "[2021-02-28 | x]", "--bad-rows skip");
    Reading reading = Reading.of(text).with("unit", "W/m2").with("bad-rows", "skip");
    assertThat(rows(reading, "ghi"))
        .containsExactly("2021-02-27 1", "2021-03-02 5", "2021-03-03 6");
    assertThat(reading.warnings).singleElement().asString().contains("line 3", ": 3.");
  }
}
