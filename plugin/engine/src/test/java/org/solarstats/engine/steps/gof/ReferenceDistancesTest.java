package org.solarstats.engine.steps.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.Run;
import org.solarstats.engine.Shared;
import org.solarstats.engine.table.Table;

/** Real records, against SciPy's distances. */
class ReferenceDistancesTest {
  private static void assertAgree(
      Table found, Table expected, int row, List<String> keys, double percent) {
    int own =
        IntStream.range(0, found.size())
            .filter(
                i ->
                    keys.stream()
                        .allMatch(
                            key ->
                                found.column(key).text(i).equals(expected.column(key).text(row))))
            .findFirst()
            .orElseThrow();
    for (String column : List.of("n", "ks", "cvm", "ad")) {
      assertThat(found.numbers(column)[own])
          .as("%s of row %s", column, row)
          .isCloseTo(expected.numbers(column)[row], withinPercentage(percent));
    }
  }

  @Test
  void greensborosMonthlyBetas() {
    Table data = Shared.reference("greensboro-hourly-indices.csv");
    Table expected = Shared.reference("greensboro-beta-fits.csv");
    assertThat(expected.size()).isPositive();
    for (int row = 0; row < expected.size(); row++) {
      Table model =
          Run.step("beta")
              .with("column", expected.column("variable").text(row))
              .with("method", expected.column("method").text(row))
              .with("by", "month")
              .with("confidence", "none")
              .on(data)
              .table();
      assertAgree(
          Run.step("gof").with("resamples", 0).on(data, model).table(),
          expected,
          row,
          List.of("month"),
          1e-4);
    }
  }

  @Test
  void mannheimsFiveFamilies() {
    Table data = Shared.reference("mannheim-daily-indices.csv");
    Table expected = Shared.reference("mannheim-distributions.csv");
    Table models =
        Run.step("distribution")
            .with("column", "h_kwh")
            .with("family", "weibull,logistic,normal,lognormal,gamma")
            .with("method", "mle")
            .on(data)
            .table();
    Table found = Run.step("gof").with("resamples", 0).on(data, models).table();
    for (int row = 0; row < 5; row++) {
      assertAgree(found, expected, row, List.of("family"), 1e-3);
    }
    assertThat(found.numbers("rank")).containsExactly(1, 5, 4, 3, 2);
  }

  @Test
  void oneBetaFailsOnQiqiharsFiveMinuteValues() {
    Table data = Shared.reference("qiqihar-5min-indices.csv");
    Table model = Run.step("beta").with("by", "air_mass_class").on(data).table();
    Table found = Run.step("gof").with("resamples", 199).on(data, model).table();
    assertThat(found.texts("verdict"))
        .hasSize(4)
        .allMatch(verdict -> verdict != null && verdict.endsWith("enough to matter"));
    assertThat(found.texts("dependence")).containsOnly("days");
  }
}
