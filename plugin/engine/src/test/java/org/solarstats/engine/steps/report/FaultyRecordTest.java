package org.solarstats.engine.steps.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.report.page.ResultRow;
import org.solarstats.engine.table.Table;

/** The report of a record that has faults. */
class FaultyRecordTest {
  private static final Table JANUARY = ReportRun.station("A", Duration.ofDays(1), 31);
  private static final double[] GHI = JANUARY.numbers("ghi");

  private static double meanIrradiation(Run.Done report) {
    return ResultRow.allOf(report.table()).stream()
        .filter(
            row ->
                row.text("section").equals("monthly-means")
                    && row.text("quantity").equals("mean_daily_irradiation"))
        .mapToDouble(row -> row.number("value"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void anErrorCodeAndAnOutageAreLeftOutAsIfTheyWereMissing() {
    Table spoilt =
        Records.with(JANUARY, "ghi", row -> row == 10 ? 32_767 : row == 20 ? 0 : GHI[row]);
    Table gaps =
        Records.with(JANUARY, "ghi", row -> row == 10 || row == 20 ? Double.NaN : GHI[row]);
    ReportRun report = ReportRun.of(spoilt);
    ReportRun expected = ReportRun.of(gaps);
    assertThat(report.values("monthly-means", "mean_daily_irradiation"))
        .hasSize(1)
        .isEqualTo(expected.values("monthly-means", "mean_daily_irradiation"));
    assertThat(report.values("site-and-data", "mean_kt"))
        .hasSize(1)
        .isEqualTo(expected.values("site-and-data", "mean_kt"));
    assertThat(report.text())
        .containsPattern(
            "Warnings about the data</h2><ul>\\s*<li>Every analysis leaves out 2 faulty readings")
        .doesNotContain("--");
  }

  @Test
  void theyAreKeptOnRequest() {
    Table spoilt = Records.with(JANUARY, "ghi", row -> row == 10 ? 32_767 : GHI[row]);
    Run.Done report = Run.step("report").with("keep-faulty", true).on(spoilt);
    assertThat(meanIrradiation(report))
        .isCloseTo(Records.sum(spoilt, "ghi") / 31 * 0.024, within(1e-6));
    assertThat(report.warnings().get(0)).startsWith("Every analysis includes 1 faulty reading");
  }

  @Test
  void aChangeOfLevelIsTheFirstWarning() {
    Table spoilt = Records.with(JANUARY, "ghi", row -> GHI[row] / (row < 15 ? 1 : 1000));
    assertThat(Run.step("report").on(spoilt).warnings().get(0)).contains("falls", "2021-01-16");
  }

  private static List<String> warningsWithDiffuseAboveGlobal(int[] days, double clearness) {
    double[] g0 = Run.step("sun").on(JANUARY).table().numbers("g0");
    Table table =
        Records.with(
            JANUARY,
            "ghi",
            row -> IntStream.of(days).anyMatch(day -> day == row) ? clearness * g0[row] : GHI[row]);
    double[] ghi = table.numbers("ghi");
    return Run.step("report")
        .on(
            Records.with(
                table,
                "dhi",
                row -> ghi[row] * (IntStream.of(days).anyMatch(day -> day == row) ? 1.2 : 0.8)))
        .warnings();
  }

  @Test
  void failedRowsDrawAWarningIfTheyAreCommonOrMoveAnIndex() {
    assertThat(
            warningsWithDiffuseAboveGlobal(IntStream.range(0, 11).map(i -> 3 * i).toArray(), 0.5))
        .singleElement()
        .asString()
        .contains("11 daytime rows", "35.5 %");
    assertThat(warningsWithDiffuseAboveGlobal(new int[] {7, 17, 27}, 0.75))
        .singleElement()
        .asString()
        .contains("9.7 %", "diffuse fraction of January would be 0.800");
    assertThat(warningsWithDiffuseAboveGlobal(new int[] {17}, 0.5)).isEmpty();
  }
}
