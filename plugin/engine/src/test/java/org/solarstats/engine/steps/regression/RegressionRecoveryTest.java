package org.solarstats.engine.steps.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solarstats.engine.steps.ResultCells.assertCells;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.model.Predictor;
import org.solarstats.engine.model.Term;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

/** Regressions on synthetic days whose equations are known. */
class RegressionRecoveryTest {
  private static final Schema DAYS =
      Schema.of(
          Stream.of("run", "sunshine_fraction", "t_max", "t_min", "kt")
              .map(Field::number)
              .toList());

  private interface Truth {
    double kt(double sunshine, double max, double min);
  }

  private static Arguments form(String name, Truth truth, double... coefficients) {
    return Arguments.of(name, truth, coefficients);
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        form("angstrom-prescott", (s, max, min) -> 0.25 + 0.5 * s, 0.25, 0.5),
        form("angstrom-quadratic", (s, max, min) -> 0.17 + 0.8 * s - 0.3 * s * s, 0.17, 0.8, -0.3),
        form(
            "angstrom-cubic",
            (s, max, min) -> 0.16 + s - 0.9 * s * s + 0.45 * s * s * s,
            0.16,
            1,
            -0.9,
            0.45),
        form("t-max", (s, max, min) -> -0.4 + 0.03 * max, -0.4, 0.03),
        form("t-mean", (s, max, min) -> -0.4 + 0.035 * (max + min) / 2, -0.4, 0.035),
        form("hargreaves-samani", (s, max, min) -> 0.16 * Math.sqrt(max - min), 0.16),
        form("hargreaves", (s, max, min) -> -0.1 + 0.19 * Math.sqrt(max - min), -0.1, 0.19),
        form(
            "bristow-campbell",
            (s, max, min) -> 0.7 * (1 - Math.exp(-0.007 * Math.pow(max - min, 2.4))),
            0.7,
            0.007,
            2.4));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void recoversEachFormAndItsTableAppliesElsewhere(String form, Truth truth, double[] expected) {
    Random random = new Random(1);
    TableBuilder days = new TableBuilder(DAYS);
    for (int day = 0; day < 2000; day++) {
      double sunshine = random.nextDouble();
      double min = random.nextDouble(15, 22);
      double max = min + random.nextDouble(0, 18);
      days.add(1, sunshine, max, min, truth.kt(sunshine, max, min) + 0.002 * random.nextGaussian());
    }
    Table table = days.build();
    Run.Done done = Run.step("regression").with("form", form).with("by", "run").on(table);
    double[] estimates = done.table().numbers("estimate");
    assertThat(estimates).hasSameSizeAs(expected);
    for (int term = 0; term < expected.length; term++) {
      assertThat(estimates[term])
          .isCloseTo(expected[term], within(0.01 * Math.abs(expected[term])));
    }
    assertCells(
        Run.step("apply").on(table, done.table()).table(),
        "predicted",
        done.tables().get(2).numbers("predicted"));
  }

  /**
   * The limits are 95 % less three binomial sds of 400 runs, and what textbook errors cannot reach.
   */
  @ParameterizedTest
  @CsvSource({"0,auto,0.917,0.983", "0.8,auto,0.90,0.983", "0.8,none,0.5,0.75"})
  void intervalsCoverTheSlope(double correlation, String dependence, double least, double most) {
    int runs = 400;
    Random random = new Random(2);
    double innovation = Math.sqrt(1 - correlation * correlation);
    TableBuilder days = new TableBuilder(DAYS);
    for (int run = 0; run < runs; run++) {
      double weather = random.nextGaussian();
      double error = random.nextGaussian();
      for (int day = 0; day < 365; day++) {
        weather = correlation * weather + innovation * random.nextGaussian();
        error = correlation * error + innovation * random.nextGaussian();
        double sunshine = 0.5 + 0.15 * weather;
        days.add(run, sunshine, null, null, 0.25 + 0.5 * sunshine + 0.03 * error);
      }
    }
    Table slopes =
        Run.step("regression")
            .with("by", "run")
            .with("dependence", dependence)
            .on(days.build())
            .table();
    IntToDoubleFunction covers =
        row ->
            slopes.numbers("ci_lower")[row] < 0.5 && slopes.numbers("ci_upper")[row] > 0.5 ? 1 : 0;
    double covered = 0;
    for (int run = 0; run < runs; run++) {
      covered += covers.applyAsDouble(2 * run + 1) / runs;
    }
    assertThat(covered).isBetween(least, most);
  }

  @Property(seed = "1", tries = 300)
  void aTermSurvivesItsSpelling(
      @ForAll @AlphaChars @Chars({'^', '2', '('}) @StringLength(min = 1, max = 5) String column,
      @ForAll Predictor.Temperatures temperatures,
      @ForAll @IntRange(min = 1, max = 6) int power) {
    for (String name : new String[] {column, column + "^2", "intercept"}) {
      Term term = Term.of(new Predictor.Variable(name), power);
      assertThat(Term.spelled(term.spelling())).isEqualTo(term);
    }
    Term derived = Term.of(temperatures, power);
    assertThat(Term.spelled(derived.spelling())).isEqualTo(derived);
  }
}
