package org.solarstats.engine.steps.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.RealStation;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.Shared;
import org.solarstats.engine.table.Table;

/** From real files to the indices that pvlib and pandas give. */
class ReferenceIndicesTest {
  /** Our rows at the reference's times, each of which we must have. */
  private static Table matched(Table found, Table expected, String time) {
    Map<Long, Integer> rows = new HashMap<>();
    for (int row = 0; row < found.size(); row++) {
      rows.put(found.times("time").millis()[row], row);
    }
    assertThat(expected.size()).isPositive();
    return found.take(
        Arrays.stream(expected.times(time).millis())
            .mapToInt(t -> rows.getOrDefault(t, -1))
            .toArray());
  }

  private static void assertClose(Table found, Table expected, String column, double tolerance) {
    assertThat(found.numbers(column))
        .as(column)
        .containsExactly(expected.numbers(column), within(tolerance));
  }

  @Test
  void greensborosHours() {
    Table expected = Shared.reference("greensboro-hourly-indices.csv");
    Table all =
        Run.step("index").on(Run.step("sun").on(RealStation.GREENSBORO.read()).table()).table();
    Table found = matched(all, expected, "time");
    assertClose(found, expected, "month", 0);
    assertClose(found, expected, "zenith", 1e-4);
    assertClose(found, expected, "g0", 0.05);
    assertClose(found, expected, "kt", 1e-4);
    assertClose(found, expected, "kd", 1e-4);
  }

  @Test
  void mannheimsDaysByCoopersGeometry() {
    Table expected = Shared.reference("mannheim-daily-indices.csv");
    Run sun =
        Run.step("sun")
            .with("geometry", "cooper")
            .with("solar-constant", 1367)
            .with("irradiation", "kWh/m2");
    Table found =
        matched(
            Run.step("index").on(sun.on(RealStation.MANNHEIM.read()).table()).table(),
            expected,
            "date");
    assertClose(found, expected, "h_kwh", 1e-6);
    assertClose(found, expected, "kt", 1e-6);
    assertClose(found, expected, "sunshine_fraction", 1e-6);
  }

  @Test
  void qiqiharsFiveMinutesByAssuncaosAirMass() {
    Table expected = Shared.reference("qiqihar-5min-indices.csv");
    Table means = Run.step("aggregate").with("to", "5min").on(RealStation.QIQIHAR.read()).table();
    Table all =
        Run.step("index")
            .with("max-zenith", 75)
            .on(Run.step("sun").with("air-mass", "assuncao").on(means).table())
            .table();
    Table found = matched(all, expected, "time");
    assertClose(found, expected, "air_mass", 1e-4);
    assertClose(found, expected, "air_mass_class", 0);
    assertClose(found, expected, "kt", 1e-4);
    assertClose(found, expected, "kb", 1e-4);
    assertClose(found, expected, "kd", 1e-4);
    // The reference has only the rows with every index, a class and a kt below 1.
    Table complete =
        Records.where(
            all,
            row ->
                all.column("index_status").text(row).equals("ok")
                    && !all.column("air_mass_class").isMissing(row)
                    && all.numbers("kt")[row] < 1);
    assertThat(complete.size()).isEqualTo(expected.size());
  }
}
