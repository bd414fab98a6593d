package org.solarstats.engine.steps.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.Shared;
import org.solarstats.engine.Tables;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.figure.Layer;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Table;

class BetaFitterTest {
  private static final Table WITH_ENDS = Tables.of("kt", 0, 0.2, 0.4, 0.5, 0.7, 0.9, 1, 1);

  private static double first(Table table, String column) {
    return table.numbers(column)[0];
  }

  /** Synthetic values in interleaved groups. */
  private static Table groups(int count, int size) {
    SplittableRandom random = new SplittableRandom(1);
    return Tables.csv(
        IntStream.range(0, count * size)
            .mapToObj(i -> i % count + "," + random.nextDouble())
            .collect(Collectors.joining("\n", "site,kt\n", "")));
  }

  /** SciPy's {@code beta.fit} with the bounds fixed, here and below. */
  @Test
  void theBoundsAreNotFitted() {
    Table model =
        Run.step("beta").on(Tables.of("kt", .21, .23, .24, .25, .26, .28, .31, .35)).table();
    assertThat(first(model, "alpha")).isCloseTo(29.443, within(5e-4));
    assertThat(first(model, "beta")).isCloseTo(81.111, within(5e-4));
  }

  @Test
  void exactZerosAndOnesAreLeftOutAndCounted() {
    Run.Done done = Run.step("beta").on(WITH_ENDS);
    Table model = done.table();
    assertThat(first(model, "alpha")).isCloseTo(1.9325, within(5e-5));
    assertThat(first(model, "beta")).isCloseTo(1.6020, within(5e-5));
    assertThat(model.numbers("n")).containsExactly(5);
    assertThat(model.numbers("n_excluded")).containsExactly(3);
    assertThat(first(model, "aic")).isCloseTo(4 - 2 * 0.4905477242, within(1e-8));
    assertThat(first(model, "bic")).isCloseTo(2 * Math.log(5) - 2 * 0.4905477242, within(1e-8));
    assertThat(done.warnings())
        .singleElement()
        .asString()
        .contains("3 of 8 values of kt were left out: 1 exactly 0, 2 exactly 1.");
  }

  @Test
  void exactZerosAndOnesCanBePointMasses() {
    Run.Done done = Run.step("beta").with("ends", "mass").with("bins", 2).on(WITH_ENDS);
    Table model = done.table();
    assertThat(model.texts("family")).containsExactly("point-mass", "beta", "point-mass");
    assertThat(model.numbers("weight")).containsExactly(0.125, 0.625, 0.25);
    assertThat(model.numbers("alpha")[1]).isCloseTo(1.9325, within(5e-5));
    double masses = Math.log(0.125) + 5 * Math.log(0.625) + 2 * Math.log(0.25);
    assertThat(first(model, "aic")).isCloseTo(8 - 2 * (masses + 0.4905477242), within(1e-8));
    assertThat(done.warnings()).isEmpty();

    Table frequencies = done.tables().get(1);
    assertThat(frequencies.numbers("count")).containsExactly(2, 3, 1, 2);
    assertThat(frequencies.numbers("fitted"))
        .containsExactly(
            new double[] {0.625 * 0.4214458235, 0.625 * 0.5785541765, 0.125, 0.25}, within(1e-8));
    assertThat(done.figures().get(0).panels().get(0).note())
        .isEqualTo("n = 8, α = 1.93, β = 1.6, 12.5 % at 0, 25 % at 1");
  }

  @Test
  void valuesBeyondABoundJoinItsMassOnlyByChoice() {
    Table data = Tables.of("kt", 0.2, 0.4, 0.5, 1, 1.02);
    assertThat(Run.step("beta").with("ends", "mass").on(data).table().numbers("weight"))
        .containsExactly(0.75, 0.25);
    Run.Done clipped = Run.step("beta").with("ends", "clip").on(data);
    assertThat(clipped.table().numbers("weight")).containsExactly(0.6, 0.4);
    assertThat(clipped.warnings()).singleElement().asString().contains("on a bound: 1 above 1");
  }

  @Test
  void aHigherUpperBoundStretchesTheBeta() {
    Table data = Tables.of("kt", 0.3, 0.6, 0.75, 1.05, 1.35);
    Table model = Run.step("beta").with("upper", 1.5).on(data).table();
    assertThat(first(model, "alpha")).isCloseTo(1.9325, within(5e-5));
    assertThat(first(model, "log_likelihood"))
        .isCloseTo(0.4905477242 - 5 * Math.log(1.5), within(1e-8));
    assertThat(Run.step("beta").on(data).warnings()).singleElement().asString().contains("--upper");
  }

  /** Midpoints 0.25, 0.45, 0.45 and 0.65 have mean 0.45 and variance 0.02, so A is 11.375. */
  @Test
  void binnedMomentsUseTheMidpoints() {
    Run.Done done =
        Run.step("beta").with("method", "binned-moments").on(Tables.of("kt", .21, .4, .49, .68));
    Table model = done.table();
    assertThat(first(model, "alpha")).isCloseTo(11.375 * 0.45, within(1e-12));
    assertThat(first(model, "beta")).isCloseTo(11.375 * 0.55, within(1e-12));
    assertThat(first(model, "cv")).isCloseTo(Math.sqrt(0.02) / 0.45, within(1e-12));
    assertThat(first(model, "modal_bin")).isEqualTo(0.45);
    assertThat(done.tables().get(1).numbers("observed"))
        .containsExactly(0, 0, .25, 0, .5, 0, .25, 0, 0, 0);
    Layer bars = done.figures().get(0).panels().get(0).layers().get(0);
    assertThat(((Layer.Bars) bars).heights()).containsExactly(0, 0, 2.5, 0, 5, 0, 2.5, 0, 0, 0);
  }

  @Test
  void anEmptyOrConstantGroupGetsAStatusAndTheRestGoOn() {
    Run.Done done =
        Run.step("beta")
            .with("by", "month")
            .on(Tables.csv("month,kt\n1,.5\n1,.5\n2,\n3,.2\n3,.6\n3,\n"));
    assertThat(done.table().texts("status"))
        .containsExactly("all values are equal", "no values", "ok");
    assertThat(done.table().numbers("n_missing")).containsExactly(0, 1, 1);
    assertThat(done.table().column("alpha").isMissing(0)).isTrue();
    assertThat(done.warnings())
        .singleElement()
        .asString()
        .contains("(all values are equal). This applies to 1 of 3 fits (month 1)");
    assertThat(done.notes()).singleElement().asString().contains("no model, in 1 group (month 2)");
  }

  @Test
  void anEmptyTableGivesAFigureWithoutPanels() {
    Run.Done done = Run.step("beta").on(Tables.of("kt"));
    assertThat(done.table().texts("status")).containsExactly("no values");
    assertThat(done.warnings()).singleElement().asString().contains("no values");
    assertThat(done.figures().get(0).panels()).isEmpty();
    assertThat(Run.step("beta").with("by", "month").on(Tables.csv("month,kt")).warnings())
        .containsExactly("The table has no rows to fit.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mle", "moments", "binned-moments"})
  void aFrequencyTableGivesTheTablesOfItsRows(String method) {
    Run run =
        Run.step("beta").with("method", method).with("ends", "mass").with("dependence", "none");
    Run.Done rows = run.on(Tables.of("kt", 0, 0, .2, .2, .2, .2, .43, .43, .43, .71, .71, .9, 1.1));
    Run.Done counted =
        run.with("count-column", "times")
            .on(Tables.csv("kt,times\n0,2\n.2,4\n.3,0\n.43,3\n.71,2\n.9,1\n1.1,1"));
    assertThat(counted.warnings()).isEqualTo(rows.warnings());
    assertThat(counted.table().numbers("alpha_ci_lower")[1]).isPositive();
    for (int port = 0; port < 2; port++) {
      Table expected = rows.tables().get(port);
      for (var field :
          expected.schema().fields().stream().filter(f -> f.type().isNumber()).toList()) {
        assertThat(counted.tables().get(port).numbers(field.name()))
            .containsExactly(expected.numbers(field.name()), within(1e-8));
      }
    }
  }

  @Test
  void countsGiveNoIntervalsUnlessTakenAsIndependent() {
    Run.Done done =
        Run.step("beta").with("count-column", "c").on(Tables.csv("kt,c\n.3,9\n.4,9\n.41,9\n.8,9"));
    assertThat(done.table().texts("ci_method")).containsExactly("none: counts have no order");
    assertThat(done.notes()).singleElement().asString().contains("--dependence");
  }

  @Test
  void coarseRoundingIsWarnedOf() {
    Table data =
        Tables.of("kt", IntStream.range(0, 40).mapToDouble(i -> (4 + i % 3) / 10.0).toArray());
    assertThat(Run.step("beta").on(data).warnings())
        .singleElement()
        .asString()
        .contains("steps of 0.1");
  }

  @Test
  void valuesWithoutATimeAreCounted() {
    Table data = Tables.csv("time,kt\n2024-01-01,.2\n,.3\n2024-01-03,.6\n,\n");
    assertThat(Run.step("beta").on(data).warnings())
        .singleElement()
        .asString()
        .contains("left out where 'time' is missing (1 row).");
    assertThat(Run.step("beta").with("time-column", "none").on(data).table().numbers("n"))
        .containsExactly(3);
    assertThat(Run.step("beta").on(Tables.csv("time,kt\n9,.2\n10,.3")).table().numbers("n"))
        .containsExactly(2);
  }

  @Test
  void manyGroupsGiveAStatedSubsetAndTheSameNumbersOnAnyThreads() {
    Run run = Run.step("beta").with("by", "site");
    Run.Done done = run.onThreads(4).on(groups(100, 20));
    assertThat(done.figures().get(0).panels()).hasSize(Figure.MOST_PANELS);
    assertThat(done.figures().get(0).omitted()).isEqualTo(100 - Figure.MOST_PANELS);
    assertThat(done.table().numbers("alpha_ci_upper"))
        .doesNotContain(Double.NaN)
        .containsExactly(run.onThreads(1).on(groups(100, 20)).table().numbers("alpha_ci_upper"));
  }

  @Test
  void fitsTheChosenPeriodAtTheChosenConfidence() {
    Table data = groups(1, 200);
    assertThat(Run.step("beta").with("period", "first").on(data).table().numbers("n"))
        .containsExactly(150);
    assertThat(first(Run.step("beta").with("confidence", 0.5).on(data).table(), "alpha_ci_upper"))
        .isLessThan(first(Run.step("beta").on(data).table(), "alpha_ci_upper"));
    assertThat(
            Run.step("beta").with("confidence", "none").on(data).table().schema().has("ci_method"))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          column | kd | no column 'kd'
          column | sky | holds text
          upper | 0 | must be greater than 'Lower bound'
          by | kt | is the column to fit
          by | weight | name 'weight' is reserved
          by | bin | Two columns would be named 'bin'
          count-column | weight | Row 2 of column 'weight' holds 0.5
          time-column | sky | needs dates or times
          """)
  void refusesWithTheCause(String key, String value, String message) {
    Table data = Tables.csv("kt,sky,weight,bin\n.2,clear,1,1\n.3,dull,.5,2");
    assertThatThrownBy(() -> Run.step("beta").with(key, value).on(data))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void matchesSciPyOnGreensboro() {
    Table data = Shared.reference("greensboro-hourly-indices.csv");
    Table expected = Shared.reference("greensboro-beta-fits.csv");
    assertThat(expected.size()).isEqualTo(72);
    for (int row = 0; row < expected.size(); row++) {
      Table model =
          Run.step("beta")
              .with("column", expected.column("variable").text(row))
              .with("method", expected.column("method").text(row))
              .with("by", "month")
              .with("confidence", "none")
              .on(data)
              .table();
      for (String column : List.of("n", "alpha", "beta", "log_likelihood")) {
        assertThat(model.numbers(column)[(int) expected.numbers("month")[row] - 1])
            .as("%s in row %d", column, row)
            .isCloseTo(expected.numbers(column)[row], withinPercentage(1e-4));
      }
    }
  }
}
