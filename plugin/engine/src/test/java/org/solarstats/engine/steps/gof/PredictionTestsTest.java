package org.solarstats.engine.steps.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solarstats.engine.steps.SyntheticIndices.first;
import static org.solarstats.engine.steps.SyntheticIndices.firstText;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.goodness.Synthetic;
import org.solarstats.engine.steps.SyntheticIndices;
import org.solarstats.engine.table.Table;

class PredictionTestsTest {
  private static Run gof() {
    return Run.step("gof").with("column", "kt");
  }

  private static Table withErrors(double[] errors) {
    double[] observed = Synthetic.values(Synthetic.BETA, Synthetic.scores(errors.length, 0, 9));
    double[] predicted = new double[errors.length];
    Arrays.setAll(predicted, i -> observed[i] + errors[i]);
    return SyntheticIndices.with(Tables.of("kt", observed), "predicted", predicted);
  }

  /** SciPy 1.10: ttest_rel, whose t is Stone's, t.interval and ks_2samp. */
  @Test
  void agreesWithSciPy() {
    Table data =
        SyntheticIndices.with(
            Tables.of("kt", .12, .31, .33, .45, .45, .52, .61, .68, .74, .93, Double.NaN),
            "predicted",
            new double[] {.2, .3, .4, .4, .55, .5, .7, .7, .7, .99, .5});
    Table found = gof().with("dependence", "none").on(data).table();
    Map.of(
            "n", 10.0,
            "n_missing", 1.0,
            "mbe", 0.03,
            "rmse", 0.061644140029689765,
            "t", 1.6712580435934654,
            "mbe_p", 0.12900546984828534,
            "mbe_ci_lower", -0.010606963803333449,
            "r2", 0.9239756722151089,
            "ks", 0.2)
        .forEach(
            (column, value) ->
                assertThat(first(found, column)).as(column).isCloseTo(value, within(1e-9)));
  }

  @Test
  void correlatedErrorsFoolStonesTButNotTheVerdict() {
    int byStone = 0;
    int byVerdict = 0;
    for (int seed = 0; seed < 200; seed++) {
      double[] errors =
          Arrays.stream(Synthetic.scores(400, 0.8, seed)).map(z -> 0.05 * z).toArray();
      Table found = gof().with("t-significance", 0.05).on(withErrors(errors)).table();
      byStone += first(found, "t") > first(found, "t_critical") ? 1 : 0;
      byVerdict += firstText(found, "verdict").startsWith("no detectable") ? 0 : 1;
    }
    assertThat(byStone).isGreaterThan(80);
    assertThat(byVerdict).isBetween(3, 19);
  }

  @Test
  void aBiasMattersByItsShareOfTheMean() {
    double[] errors =
        Arrays.stream(Synthetic.scores(2000, 0, 1)).map(z -> 0.02 * z - 0.01).toArray();
    Table found = gof().on(withErrors(errors)).table();
    assertThat(firstText(found, "verdict"))
        .isEqualTo("detectably different, but too little to matter");
    assertThat(firstText(found, "explanation")).contains("too low");
    assertThat(firstText(gof().with("tolerance", 0.01).on(withErrors(errors)).table(), "verdict"))
        .isEqualTo("different enough to matter");
  }

  @Test
  void aRegressionOnItsOwnDataGetsNoVerdict() {
    Table data =
        SyntheticIndices.with(
            Tables.of("kt", Synthetic.scores(50, 0, 1)), "x", Synthetic.scores(50, 0, 2));
    Table predictions =
        Run.step("regression")
            .with("target", "kt")
            .with("predictors", "x")
            .on(data)
            .tables()
            .get(2);
    Table found = gof().on(predictions).table();
    assertThat(firstText(found, "verdict")).isEmpty();
    assertThat(firstText(found, "status")).contains("least-squares");
  }

  @Test
  void anEmptyTableGetsAStatus() {
    assertThat(firstText(gof().on(withErrors(new double[0])).table(), "status"))
        .isEqualTo("no values");
  }
}
