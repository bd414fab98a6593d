package org.solarstats.engine.steps.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Table;

/** The default equation is the best one that the table's columns allow. */
class AutomaticEquationTest {
  /** Here kt = 0.16 + 0.64 s = 0.16 √(t_max − t_min). */
  private static final Table ALL =
      Tables.csv(
          "kt,sunshine_fraction,t_max,t_min\n.16,0,11,10\n.32,.25,14,10\n.48,.5,19,10\n.64,.75,26,10");

  @Test
  void isAngstromPrescottWhereThereIsSunshine() {
    assertThat(Run.step("regression").on(ALL).table().numbers("estimate"))
        .containsExactly(new double[] {.16, .64}, within(1e-9));
  }

  @Test
  void isHargreavesSamaniWhereThereAreOnlyTemperatures() {
    Run.Done done =
        Run.step("regression")
            .on(Tables.csv("kt,t_max,t_min\n.16,11,10\n.32,14,10\n.48,19,10\n.64,26,10"));

    assertThat(done.table().numbers("estimate")).containsExactly(new double[] {.16}, within(1e-9));
    assertThat(done.tables().get(1).texts("form")).containsExactly("hargreaves-samani");
  }

  @Test
  void itsPredictionsAreTestedAgainstKtOnlyIfTheyAreOfKt() {
    Table ofKt = Run.step("regression").on(ALL).tables().get(2);
    Table ofTemperature = Run.step("regression").with("target", "t_max").on(ALL).tables().get(2);

    assertThat(Run.step("gof").on(ofKt).table().numbers("rmse")[0]).isCloseTo(0, within(1e-9));
    assertThatThrownBy(() -> Run.step("gof").on(ofTemperature))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("not of the clearness index", "--column");
  }

  @Test
  void saysWhatToDoWhereThereIsNeither() {
    assertThatThrownBy(() -> Run.step("regression").on(Tables.csv("kt,zenith\n.5,30")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Irradiance Aggregator", "--predictors");
  }
}
