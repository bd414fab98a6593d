package org.solarstats.engine.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ways of writing time that a single cell does not explain. */
class TimeFormatsTest {
  private static Reading of(String header, String stamps) {
    return Reading.of(
            header
                + ",ghi\n"
                + Arrays.stream(stamps.split(";"))
                    .map(stamp -> stamp + ",1\n")
                    .collect(Collectors.joining()))
        .sited()
        .with("zone", "UTC")
        .with("unit", "W/m2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Month | Nov-11;Dec-11;Jan-12 | 2011-11-01T00:00:00Z 2592000
      Month | Jan-11;Feb-11;Mar-11 | 2011-01-01T00:00:00Z 2678400
      Mes | 11-nov;11-dic;12-ene | 2011-11-01T00:00:00Z 2592000
      Period | 2011M01;2011M02;2011M03 | 2011-01-01T00:00:00Z 2678400
      date | 83364;83365;84001 | 1983-12-30T00:00:00Z 86400
      date | 20365;20366;21001 | 2020-12-30T00:00:00Z 86400
      date | 44368;44369;44370 | 2021-06-21T00:00:00Z 86400
      date | 2021-172;2021-173;2021-174 | 2021-06-21T00:00:00Z 86400
      date | 210629;210630;210701 | 2021-06-29T00:00:00Z 86400
      date | 29062021;30062021;01072021 | 2021-06-29T00:00:00Z 86400
      年月 | 2021年6月;2021年7月 | 2021-06-01T00:00:00Z 2592000
      일시 | 2021년 6월 21일;2021년 6월 22일 | 2021-06-21T00:00:00Z 86400
      时间 | 2021年6月21日 15时30分;2021年6月21日 15时31分 | 2021-06-21T15:30:00Z 60
      年,月,日 | 2021,6,21;2021,6,22 | 2021-06-21T00:00:00Z 86400
      period | 2021-06-21T09:00Z/2021-06-21T09:15Z | 2021-06-21T09:00:00Z 900
      period | 2021-06-21T09:00Z/PT1H | 2021-06-21T09:00:00Z 3600
      date,time | 2021-06-21,09:00-10:00;2021-06-21,10:00-11:00 | 2021-06-21T09:00:00Z 3600
      year,doy,min | 2021,172,779;2021,172,780;2021,172,781 | 2021-06-21T12:59:00Z 60
      date,time | 2021-06-21,46740;2021-06-21,46800;2021-06-21,46860;2021-06-21,46920 | 2021-06-21T12:59:00Z 60
      id,AAAAMMJJ | 7,20210621;7,20210622 | 2021-06-21T00:00:00Z 86400
          time | Mon Jun 21 15:30:00 2021;Mon Jun 21 15:31:00 2021 | 2021-06-21T15:30:00Z 60
          A,B,C | 2021,6,21;2021,6,22;2021,6,23 | 2021-06-21T00:00:00Z 86400
      Year,Month,Date | 2021,6,21;2021,6,22;2021,6,23 | 2021-06-21T00:00:00Z 86400
      date | 29/02/2567;01/03/2567 | 2024-02-29T00:00:00Z 86400
      """)
  void isDetected(String header, String stamps, String first) {
    assertThat(of(header, stamps).rows("time", "interval_s"))
        .hasSize(stamps.split(";").length)
        .startsWith(first);
  }

  @Test
  void datesWithoutAYearAskForIt() {
    String days = "Jan-11;Jan-12;Jan-13";
    assertThat(of("date", days).refusal()).contains("--year");
    assertThat(of("date", days).with("year", 2019).rows("time")).startsWith("2019-01-11T00:00:00Z");
    assertThat(of("date", days).with("time-format", "MMM-yy").rows("time"))
        .endsWith("2013-01-01T00:00:00Z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      when | d21172;d21173 | 'd'yyDDD | 2021-06-21T00:00:00Z
      when | 2400 20 juin 2021;0001 21 juin 2021 | HHmm d MMMM yyyy | 2021-06-21T00:00:00Z
      a,b | 172/21,3:30PM;172/21,3:31PM | D/yy h:mma | 2021-06-21T15:30:00Z
      date,time | 21#06#21,15:30;21#06#21,15:31 | dd'#'MM'#'yy | 2021-06-21T15:30:00Z
      """)
  void anyOtherIsReadByAPattern(String header, String stamps, String pattern, String first) {
    assertThat(
            of(header, stamps)
                .with("time-format", pattern)
                .with("time-label", "start")
                .rows("time"))
        .hasSize(2)
        .startsWith(first);
  }

  @Test
  void aPatternThatCannotBeMeantIsRefused() {
    for (String pattern : List.of("yyyy-mm-dd", "YYYY-MM-DD", "dd/MM/yyyy hh:mm", "{")) {
      assertThat(of("date", "2021-06-21").with("time-format", pattern).refusal())
          .contains("--time-format", "pattern");
    }
  }

  @Test
  void aSpreadsheetsExchangeOfDayAndMonthIsReversedOnRequest() {
    String days = "2021-11-06;2021-12-06;13/06/2021;14/06/2021";
    assertThat(of("date", days).refusal()).contains("--swapped-dates yes");
    assertThat(of("date", days).with("swapped-dates", "yes").rows("time"))
        .map(time -> time.substring(5, 10))
        .containsExactly("06-11", "06-12", "06-13", "06-14");
    assertThat(of("date", days).with("swapped-dates", "no").rows("time"))
        .endsWith("2021-12-06T00:00:00Z");
  }

  @Test
  void theEraCanBeStated() {
    assertThat(of("date", "2564-06-21").with("era", "common").rows("time"))
        .containsExactly("2564-06-21T00:00:00Z");
  }
}
