package org.solarstats.engine.steps.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.TableBuilder;

class PhysicalRangesTest {
  /**
   * Fits kt = a + b·x, where x is the sunshine fraction and also the root of the temperature range.
   */
  private static List<String> warnings(String form, double a, double b, double largestX) {
    TableBuilder table =
        new TableBuilder(
            Schema.of(
                Field.number("kt"),
                Field.number("sunshine_fraction"),
                Field.number("t_max"),
                Field.number("t_min")));
    Random random = new Random(3);
    for (int row = 0; row < 300; row++) {
      double x = largestX * random.nextDouble();
      table.add(a + b * x + 0.005 * random.nextGaussian(), x, x * x, 0);
    }
    return Run.step("regression").with("form", form).on(table.build()).warnings();
  }

  @ParameterizedTest
  @CsvSource({
    "angstrom-prescott, -0.1, 0.8, 1, (a < 0)",
    "angstrom-prescott, 0.5, -0.1, 1, (b ≤ 0)",
    "angstrom-prescott, 0.25, 5.26, 0.1, (a + b > 1)",
    "angstrom-prescott, 0.25, 0.05, 10, cannot exceed 1",
    "angstrom-quadratic, 0.25, 0.05, 10, cannot exceed 1",
    "hargreaves-samani, 0, 0.045, 4, far from its usual values",
    "hargreaves-samani, 0, 0.58, 4, far from its usual values"
  })
  void impossibleCoefficients(String form, double a, double b, double largestX, String fault) {
    assertThat(warnings(form, a, b, largestX)).first().asString().contains(fault);
  }

  /** The values of FAO Irrigation and Drainage Paper 56. */
  @ParameterizedTest
  @CsvSource({"angstrom-prescott, 0.25, 0.5, 1", "hargreaves-samani, 0, 0.16, 4"})
  void usualCoefficients(String form, double a, double b, double largestX) {
    assertThat(warnings(form, a, b, largestX)).isEmpty();
  }
}
