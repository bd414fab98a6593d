package org.solarstats.engine.steps.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.table.Table;

class IndexBuilderTest {
  private static final double NONE = Double.NaN;

  /** One minute with the sun 30° high, in round numbers. */
  private static Table minute(String columns, String cells) {
    return Tables.csv("interval_s,zenith,g0,g0_normal," + columns + "\n60,60,700,1400," + cells);
  }

  private static Table geometry(String csv) {
    return Run.step("sun").on(Tables.csv("latitude,longitude,time,interval_s," + csv)).table();
  }

  private static double first(Table table, String column) {
    return table.numbers(column)[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ghi,dni,dhi|490,700,140",
        "ghi,dni|490,700",
        "ghi,dhi|490,140",
        "dni,dhi|700,140",
        "bhi,dni,dhi|350,1,140"
      })
  void anyTwoComponentsGiveEveryIndex(String columns, String cells) {
    Table found = Run.step("index").on(minute(columns + ",ghi_clear", cells + ",560")).table();
    assertThat(Records.cells(found).get(0))
        .endsWith("0.7", "0.2", "0.5", String.valueOf(2.0 / 7), "0.875", "0.625", "0.25", "ok");
    assertThat(found.schema().names())
        .endsWith(
            "kt", "kd", "kb", "diffuse_fraction", "kc", "kc_beam", "kc_diffuse", "index_status");
  }

  @Test
  void aGapIsFilledOnlyOnRequest() {
    Table row = minute("ghi,dni,dhi", ",700,140");
    Table plain = Run.step("index").on(row).table();
    assertThat(first(plain, "kt")).isNaN();
    assertThat(first(plain, "kb")).isEqualTo(0.5);
    assertThat(plain.texts("index_status")).containsExactly("global missing");
    Run.Done filled = Run.step("index").with("derive-missing", true).on(row);
    assertThat(first(filled.table(), "kt")).isEqualTo(0.7);
    assertThat(filled.notes()).singleElement().asString().contains("1 row", "derived");
  }

  /** g0 is pvlib's, by quadrature. */
  @Test
  void theSunriseHourHasAnIndexOnlyWithoutTheLimit() {
    Table hour = geometry("ghi\n45,-8,2021-03-20T06:00Z,3600,8");
    assertThat(first(hour, "zenith")).isGreaterThan(90);
    assertThat(first(hour, "g0")).isCloseTo(14.57, within(0.01));
    assertThat(first(Run.step("index").with("max-zenith", "none").on(hour).table(), "kt"))
        .isCloseTo(0.549, within(0.0005));
    Table limited = Run.step("index").on(hour).table();
    assertThat(first(limited, "kt")).isNaN();
    assertThat(limited.texts("index_status")).containsExactly("low sun");
  }

  @Test
  void aDayIsNeverLowSunButAPolarNightHasNoIndex() {
    Table days =
        geometry(
            "ghi,sunshine_h\n70,0,2021-12-21T00:00Z,86400,0.2,0\n70,180,2021-06-21T00:00Z,86400,246.3,6\n65,0,2021-12-21T00:00Z,86400,2,0");
    Table found = Run.step("index").on(days).table();
    assertThat(found.texts("index_status")).containsExactly("night", "ok", "ok");
    assertThat(found.numbers("kt")[1]).isCloseTo(0.5, within(0.001));
    assertThat(found.numbers("sunshine_fraction")).containsExactly(NONE, 0.25, 0);
    assertThat(Run.step("index").with("min-g0", 10).on(days).table().texts("index_status"))
        .containsExactly("night", "ok", "low sun");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, NaN, global not above zero",
    "-1.0, -1.4, NaN, global not above zero",
    "20, 23, 1.15, ok"
  })
  void aDiffuseFractionNeedsLight(double ghi, double dhi, double expected, String status) {
    Table found = Run.step("index").on(minute("ghi,dhi", ghi + "," + dhi)).table();
    assertThat(found.numbers("diffuse_fraction")).containsExactly(expected);
    assertThat(found.texts("index_status")).containsExactly(status);
  }

  @Test
  void cloudEnhancementIsKeptAndCounted() {
    Run.Done done = Run.step("index").on(minute("ghi", "770\n60,60,700,1400,140"));
    assertThat(done.table().numbers("kt")).containsExactly(1.1, 0.2);
    assertThat(done.notes())
        .containsExactly(
            "The clearness index kt is above 1 in 1 row. These values were not changed.");
    assertThat(done.warnings()).isEmpty();
  }

  @Test
  void aDaysMeanDniGivesNoBeam() {
    Run.Done alone =
        Run.step("index").on(geometry("ghi,dni\n45,0,2021-06-21T00:00Z,86400,300,400"));
    assertThat(first(alone.table(), "kb")).isNaN();
    assertThat(alone.warnings()).singleElement().asString().contains("more than one hour");
    Table found =
        Run.step("index")
            .on(geometry("ghi,dni,dhi\n45,0,2021-06-21T00:00Z,86400,300,400,100"))
            .table();
    assertThat(first(found, "kb")).isEqualTo(200 / first(found, "g0"));
  }

  @Test
  void theMonthIsThatOfTheIntervalByItsOwnClock() {
    Table stamps = Tables.csv("time,ghi\n1988-02-01T00:00,0\n1988-02-01T01:00,0");
    Table placed =
        Run.step("sun")
            .with("latitude", 36)
            .with("longitude", -80)
            .with("zone", "-05:00")
            .with("interval", "1h")
            .with("time-label", "end")
            .on(stamps)
            .table();
    assertThat(Run.step("index").on(placed).table().numbers("month")).containsExactly(1, 2);
  }

  @Test
  void airMassClasses() {
    Table rows = Tables.csv("g0,air_mass\n1,1.05\n1,1.2\n1,1.6\n1,2\n1,2.7\n1,");
    assertThat(Run.step("index").on(rows).table().numbers("air_mass_class"))
        .containsExactly(1, NONE, 1.5, 2, 3, NONE);
    assertThat(
            Run.step("index")
                .with("air-mass-classes", "1-1.2, 2=1.2-2.5")
                .on(rows)
                .table()
                .numbers("air_mass_class"))
        .containsExactly(1.1, 2, 2, 2, NONE, NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1-2,1.5-3", "2-1", "low"})
  void classesThatMakeNoSenseAreRefused(String classes) {
    assertThatThrownBy(
            () -> Run.step("index").with("air-mass-classes", classes).on(minute("ghi", "1")))
        .hasMessageContaining("--air-mass-classes");
  }

  @Test
  void failedRowsAreLeftOutOnRequest() {
    Table rows = minute("ghi,quality", "350,fail\n60,60,700,1400,350,not testable");
    assertThat(
            Run.step("index").with("leave-out-failed", true).on(rows).table().texts("index_status"))
        .containsExactly("failed quality check", "ok");
    assertThat(Run.step("index").on(rows).warnings())
        .singleElement()
        .asString()
        .contains("--leave-out-failed");
    assertThatThrownBy(
            () -> Run.step("index").with("leave-out-failed", true).on(minute("ghi", "1")))
        .hasMessageContaining("Quality Check");
  }

  @Test
  void aDailyTableOfTheUsersOwnMustNameItsUnit() {
    Table day =
        Run.step("sun")
            .with("latitude", 45)
            .with("longitude", 0)
            .on(Tables.csv("date,ghi\n2021-06-21,2000"))
            .table();
    assertThatThrownBy(() -> Run.step("index").on(day)).hasMessageContaining("--unit");
    assertThat(
            first(Run.step("index").with("unit", "J/cm2").on(day).table(), "kt") * first(day, "g0"))
        .isCloseTo(231.5, within(0.05));
  }

  @Test
  void aWrongUnitAndImpossibleSunshineAreWarnedOf() {
    assertThat(Run.step("index").on(geometry("ghi\n45,0,2021-03-20T11:00Z,3600,2500")).warnings())
        .singleElement()
        .asString()
        .contains("Is the radiation in kJ/m² rather than W/m²?");
    assertThat(
            Run.step("index")
                .on(geometry("sunshine_h\n45,0,2021-06-01T00:00Z,2592000,250"))
                .warnings())
        .singleElement()
        .asString()
        .contains("mean per day");
  }

  @Test
  void lightAtNightIsWarnedOf() {
    assertThat(
            Run.step("index")
                .on(
                    geometry(
                        "ghi\n45,0,2021-03-20T11:00Z,3600,100\n45,0,2021-03-20T20:00Z,3600,300"))
                .warnings())
        .singleElement()
        .asString()
        .startsWith("75 % of the radiation falls while the sun is down.");
  }

  @Test
  void cellsDoNotDependOnBatches() {
    Table times = Records.times(52, 5, "2021-05-31T00:00+01:00", Duration.ofMinutes(10), 288);
    Table rows =
        Run.step("sun")
            .on(Records.with(Records.with(times, "ghi", r -> r % 7 == 0 ? NONE : r), "dni", r -> r))
            .table();
    Run.Done whole = Run.step("index").on(rows);
    Run.Done streamed = Run.step("index").on(Records.rowByRow(rows));
    assertThat(Records.cells(streamed.table())).isEqualTo(Records.cells(whole.table()));
    assertThat(streamed.notes()).isNotEmpty().isEqualTo(whole.notes());
  }

  @Test
  void aTableWithoutGeometryIsSentToTheStepBefore() {
    assertThatThrownBy(() -> Run.step("index").on(Tables.of("ghi", 1)))
        .hasMessageContaining("Extraterrestrial Irradiance");
  }
}
