package org.solarstats.engine.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.step.Guidance;

/** What the reader's dialog is told. */
class PreviewTest {
  private static final String UNTIDY =
      "Roof\nDate;Time;Pyranometer 1;Pyranometer 2\n;;W/m2;W/m2\n13.06.2021;10:00;0;0\n13.06.2021;11:00;500,5;490,5\n";

  @Test
  void asksAllQuestionsAtOnceAndOffersTheColumns() {
    Guidance guidance = Reading.of(UNTIDY).guidance();
    assertThat(guidance.notices().get(0).needsAction()).isTrue();
    assertThat(guidance.notices().get(0).text())
        .contains("--latitude", "--longitude", "--ghi-column", "--zone", "--time-label");
    assertThat(guidance.notices())
        .map(Guidance.Notice::text)
        .endsWith(
            "Date | Time | Pyranometer 1 | Pyranometer 2",
            "13.06.2021 | 10:00 | 0 | 0",
            "13.06.2021 | 11:00 | 500,5 | 490,5");
    assertThat(guidance.suggestions().get("ghi-column"))
        .contains(new Suggestion("Pyranometer 1", "Pyranometer 1 [W/m2], e.g. 500,5"));
    assertThat(guidance.suggestions().get("header-line"))
        .startsWith(new Suggestion("1", "Line 1: Roof"));
    assertThat(guidance.detected())
        .containsEntry("interval", "1 hour")
        .containsEntry("header-line", "line 2")
        .containsEntry("latitude", "not stated");
  }

  @Test
  void asksNothingOnceTheFileCanBeRead() {
    Reading reading = Reading.of(UNTIDY).settled().with("ghi-column", "Pyranometer 2");
    assertThat(reading.guidance().notices()).noneMatch(Guidance.Notice::needsAction);
    assertThat(reading.guidance().detected()).doesNotContainKeys("zone", "latitude", "ghi-column");
    assertThat(reading.rows("ghi")).containsExactly("0", "490.5");
  }

  @Test
  void theRefusalOfARunAlsoHoldsAllQuestions() {
    assertThat(Reading.of("date,time,ghi\n2021-06-21,10:00,1\n2021-06-21,11:00,2\n").refusal())
        .contains("--latitude", "--zone", "--time-label");
  }

  @Test
  void showsWhatANetworksFileStates() {
    assertThat(Reading.of(Samples.EPW).guidance().detected())
        .containsEntry("zone", "UTC+05:30")
        .containsEntry("longitude", "77.25")
        .containsEntry("time-label", "end of the interval");
  }

  @Test
  void whatLaterRowsSettleIsNotAsked() {
    StringBuilder text = new StringBuilder("time,ghi\n");
    DateTimeFormatter format = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss", Locale.ROOT);
    for (int row = 0; row < 120_000; row++) {
      text.append(LocalDateTime.of(2021, 6, 1, 0, 0).plusSeconds(10L * row).format(format))
          .append(",100\n");
    }
    Guidance guidance = Reading.of(text.toString()).settled().guidance();
    assertThat(guidance.notices()).noneMatch(Guidance.Notice::needsAction);
    assertThat(guidance.notices().get(0).title()).contains("first rows");
    assertThat(guidance.detected()).doesNotContainKey("date-order");
  }

  @Test
  void anyFaultBecomesANotice() {
    assertThat(Reading.of("").guidance().notices())
        .singleElement()
        .matches(notice -> notice.text().contains("is empty"));
    assertThat(Reading.of("").with("file", "absent.csv").guidance().notices())
        .singleElement()
        .matches(notice -> notice.text().contains("no file"));
    Random random = new Random(9);
    List<String> texts =
        List.of(
            UNTIDY,
            "Year,Jan,Feb,Mar\n2011,1,2,3\nSunshine\n2012,4,5,6\n",
            "date,variable,value\n2021-06-21,ghi,1\n",
            "Day Jan Feb Mar\n1 2 3 4\n2 5 6 7\n");
    for (int trial = 0; trial < 400; trial++) {
      StringBuilder damaged = new StringBuilder(texts.get(trial % texts.size()));
      for (int edit = 0; edit < 3; edit++) {
        int at = random.nextInt(damaged.length());
        damaged.replace(
            at, at + random.nextInt(4), String.valueOf(",;\n\" 0x-:".charAt(random.nextInt(9))));
      }
      assertThat(Reading.of(damaged.toString()).guidance().notices())
          .as("%s", damaged)
          .isNotEmpty()
          .hasSizeLessThanOrEqualTo(Guidance.MOST_NOTICES)
          .noneMatch(notice -> notice.text().contains("unexpectedly"));
    }
  }
}
