package org.solarstats.engine.steps.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.figure.Layer;
import org.solarstats.engine.table.Table;

class IrradianceQualityCheckTest {
  private static Table row(String time, int seconds, String readings) {
    return Tables.csv(
        "latitude,longitude,time,interval_s,ghi,dni,dhi\n45,0,2021-%sZ,%s,%s"
            .formatted(time, seconds, readings.replace(' ', ',').replace("_", "")));
  }

  /**
   * By pvlib the zenith angle at noon is 21.567° with 1317.8 W/m² facing the sun, and on the winter
   * morning 83.226°. Long and Shi's limits at noon are then 1912, 1318 and 1198 (possible), and
   * 1499, 1244 and 936 (rare), for global, direct and diffuse.
   */
  @ParameterizedTest
  @CsvSource({
    "06-21T12:00, 1910 _ _, physical, pass",
    "06-21T12:00, 1914 _ _, physical, fail",
    "06-21T12:00, _ 1316 _, physical, pass",
    "06-21T12:00, _ 1320 _, physical, fail",
    "06-21T12:00, _ _ 1196, physical, pass",
    "06-21T12:00, _ _ 1200, physical, fail",
    "06-21T12:00, 1497 _ _, rare, pass",
    "06-21T12:00, 1501 _ _, rare, fail",
    "06-21T12:00, _ 1242 _, rare, pass",
    "06-21T12:00, _ 1246 _, rare, fail",
    "06-21T12:00, _ _ 934, rare, pass",
    "06-21T12:00, _ _ 938, rare, fail",
    "06-21T00:00, -3 _ _, physical, pass",
    "06-21T00:00, -3 _ _, rare, fail",
    "06-21T00:00, -5 _ _, physical, fail",
    "06-21T00:00, 101 _ _, physical, fail",
    "06-21T12:00, _ _ _, physical, not testable",
    "06-21T12:00, 1105 1000 100, closure, pass",
    "06-21T12:00, 1120 1000 100, closure, fail",
    "12-21T08:30, 114 0 100, closure, pass",
    "12-21T08:30, 84 0 100, closure, fail",
    "06-21T12:00, 500 0 0, closure, fail",
    "06-21T12:00, 20 0 40, closure, not testable",
    "06-21T12:00, 500 _ 100, closure, not testable",
    "06-21T12:00, 100 _ 104, diffuse_ratio, pass",
    "06-21T12:00, 100 _ 106, diffuse_ratio, fail",
    "12-21T08:30, 100 _ 109, diffuse_ratio, pass",
    "12-21T08:30, 100 _ 111, diffuse_ratio, fail",
    "06-21T00:00, 100 _ 200, diffuse_ratio, not testable"
  })
  void eachLimitFromBothSides(String time, String readings, String test, String verdict) {
    assertThat(Run.step("quality").on(row(time, 0, readings)).table().texts("qc_" + test))
        .containsExactly(verdict);
  }

  @Test
  void aRatioInTheDarkIsNoFailure() {
    Table found = Run.step("quality").on(row("06-21T12:00", 60, "20 _ 23")).table();
    assertThat(found.texts("qc_diffuse_ratio")).containsExactly("not testable");
    assertThat(found.texts("quality")).containsExactly("pass");
  }

  /** That day's g0 is 483 W/m². */
  @ParameterizedTest
  @CsvSource({"380 500 60, pass, none", "500 500 60, fail, ghi"})
  void aDayIsHeldToTheIrradianceAboveTheAtmosphere(String readings, String verdict, String faulty) {
    Table found = Run.step("quality").on(row("06-21T00:00", 86_400, readings)).table();
    assertThat(Records.cells(found).get(0))
        .endsWith(verdict, "not testable", "not testable", "pass", "pass", verdict, faulty);
  }

  @Test
  void failuresAtNightAreCountedApart() {
    Table rows =
        Records.with(
            Records.times(45, 0, "2021-06-21T00:00Z", Duration.ofHours(1), 8),
            "ghi",
            row -> row < 3 ? -3 : row);
    Run.Done done = Run.step("quality").on(rows);
    assertThat(Records.cells(done.tables().get(1)))
        .endsWith(
            List.of("45, 0", "all", "ghi", "5", "3", "0", "0.375"),
            List.of("45, 0", "all, sun up", "ghi", "4", "0", "4", "0"));
    assertThat(done.notes()).singleElement().asString().contains("3 of the 8", "in daylight is 0.");
  }

  @Test
  void onlyTheChosenTestsFailARow() {
    Table found =
        Run.step("quality").with("tests", "physical").on(row("06-21T12:00", 0, "1600 _ _")).table();
    assertThat(found.texts("qc_rare")).containsExactly("fail");
    assertThat(found.texts("quality")).containsExactly("pass");
  }

  @Test
  void aStuckRunFailsFromItsFirstRowEvenAmongAnotherStationsRows() {
    Table times =
        Records.with(
            Records.times(45, 0, "2021-06-21T08:00Z", Duration.ofMinutes(10), 40), "dni", row -> 0);
    Table stuck =
        Records.with(
            times,
            "ghi",
            row -> row >= 3 && row < 15 ? 300 : row >= 20 && row < 31 ? 200 : 400 + row);
    Table sound = Records.with(Records.with(times, "ghi", row -> 400 + row), "latitude", row -> 44);
    Run.Done done = Run.step("quality").on(Records.rowByRow(Records.interleaved(stuck, sound)));
    for (int row = 0; row < 80; row++) {
      assertThat(done.table().texts("quality")[row])
          .isEqualTo(row % 2 == 0 && row >= 6 && row < 30 ? "fail" : "pass");
    }
    assertThat(Records.cells(done.tables().get(1)))
        .contains(
            List.of("45, 0", "stuck", "ghi", "28", "12", "0", "0.3"),
            List.of("45, 0", "stuck", "dni", "0", "0", "40", ""),
            List.of("45, 0", "all", "ghi, dni", "28", "12", "0", "0.3"),
            List.of("44, 0", "all", "ghi, dni", "40", "0", "0", "0"));
  }

  @Test
  void theHeatMapIsOnALocalClockWithTheSunDrawnOn() {
    Table times = Records.times(0, 120, "2021-04-14T16:00Z", Duration.ofHours(1), 48);
    Run.Done done =
        Run.step("quality").on(Records.with(times, "ghi", row -> row == 36 ? 5000 : row));
    List<Layer> layers = done.figures().get(0).panels().get(0).layers();
    double[][] cells = ((Layer.HeatMap) layers.get(0)).values();
    assertThat(cells).hasDimensions(2, 96);
    assertThat(cells[1]).startsWith(24, 24, 24, 24, 25);
    // The equation of time is nearly 0 in mid-April.
    assertThat(((Layer.Line) layers.get(1)).y()[0]).isCloseTo(6, within(0.02));
    assertThat(((Layer.Line) layers.get(2)).y()[0]).isCloseTo(18, within(0.02));
    double[][] failures =
        ((Layer.HeatMap) done.figures().get(1).panels().get(0).layers().get(0)).values();
    assertThat(failures[1][48]).isEqualTo(100);
    assertThat(failures[1][47]).isZero();
  }

  @Test
  void aLongRecordsHeatMapStaysSmall() {
    Table days =
        Records.with(
            Records.times(45, 0, "1990-01-01T00:00Z", Duration.ofDays(1), 5000),
            "ghi",
            row -> 50 + row % 2 * 20);
    Layer.HeatMap map =
        (Layer.HeatMap)
            Run.step("quality").on(days).figures().get(0).panels().get(0).layers().get(0);
    assertThat(map.values().length).isBetween(500, 1101);
    assertThat(map.values()[100]).containsOnly(60);
  }

  @Test
  void emptyAndUnplacedRows() {
    Table one = row("06-21T12:00", 0, "500 _ _");
    Run.Done empty = Run.step("quality").on(one.take(new int[0]));
    assertThat(empty.tables()).allMatch(table -> table.size() == 0);
    assertThat(empty.figures().get(0).panels()).isEmpty();
    Run.Done unplaced = Run.step("quality").on(Records.with(one, "latitude", row -> Double.NaN));
    assertThat(unplaced.table().texts("quality")).containsExactly("not testable");
    assertThat(unplaced.warnings()).singleElement().asString().contains("1 row");
    assertThatThrownBy(
            () ->
                Run.step("quality").on(Records.times(0, 0, "2021-01-01T00:00Z", Duration.ZERO, 1)))
        .hasMessageContaining("--ghi-column");
  }
}
