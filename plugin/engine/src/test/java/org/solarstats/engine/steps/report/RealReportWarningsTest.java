package org.solarstats.engine.steps.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.solarstats.engine.RealStation;
import org.solarstats.engine.Run;

/** The report warns of the two real files that have a fault, and of no other. */
class RealReportWarningsTest {
  @ParameterizedTest
  @EnumSource
  void noFalseAlarm(RealStation station) {
    Run.Done report = Run.step("report").on(station.read());
    List<String> warnings = report.warnings();
    switch (station) {
      case PIEDMONT ->
          assertThat(warnings).singleElement().asString().contains("leaves out", "outage");
      case NEW_DELHI ->
          assertThat(warnings)
              .satisfiesExactly(
                  text -> assertThat(text).contains("+05:30"),
                  text -> assertThat(text).contains("failed a quality test"));
      default -> assertThat(warnings).isEmpty();
    }
    assertThat(report.table().texts("sentence"))
        .noneMatch(
            text ->
                text != null
                    && text.matches(".*(physically impossible:|cannot exceed 1|usual values).*"));
  }
}
