package org.solarstats.engine.steps.apply;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solarstats.engine.steps.ResultCells.assertCells;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Table;

/** Expected values are closed forms: Beta(2, 1) has the density 2x, and Beta(1, 1) is uniform. */
class ModelApplierTest {
  private static final Table BY_MONTH =
      Tables.csv("month,variable,family,alpha,beta\n1,kt,beta,2,1\n2,kt,beta,1,1");

  private static Run apply() {
    return Run.step("apply");
  }

  @Test
  void evaluatesEachRowsOwnModel() {
    Run.Done done = apply().on(Tables.csv("month,kt\n1,.5\n2,.5\n1,\n3,.5\n2,1.2"), BY_MONTH);
    Table rows = done.table();
    assertCells(rows, "density", 1, 1, NaN, NaN, 0);
    assertCells(rows, "probability", 0.25, 0.5, NaN, NaN, 1);
    assertCells(rows, "exceedance", 0.75, 0.5, NaN, NaN, 0);
    assertCells(rows, "utilizability", 5.0 / 16, 0.25, NaN, NaN, 0);
    assertCells(rows, "p90", Math.sqrt(0.1), 0.1, Math.sqrt(0.1), NaN, 0.1);
    assertThat(done.warnings()).singleElement().asString().contains("month 3");
  }

  @Test
  void keepsPointMassesApartFromTheDensity() {
    Table model = Tables.csv("family,weight,location,alpha,beta\npoint-mass,.4,0,,\nbeta,.6,,1,1");
    Table rows =
        apply()
            .with("column", "kb")
            .with("probability-column", "u")
            .on(Tables.csv("kb,u\n0,.3\n.5,.7"), model)
            .table();
    assertCells(rows, "point_mass", 0.4, 0);
    assertCells(rows, "density", 0.6, 0.6);
    assertCells(rows, "probability", 0.4, 0.7);
    assertCells(rows, "utilizability", 1, 0.25);
    assertCells(rows, "quantile", 0, 0.5);
    assertCells(rows, "p90", 0, 0);
  }

  @Test
  void describesModelsWithoutData() {
    Run.Done done = apply().with("quantiles", "0.25").with("at", "0.2").on(BY_MONTH);
    assertCells(done.table(), "p50", Math.sqrt(0.5), 0.5);
    assertCells(done.tables().get(1), "quantile_0.25", 0.5, 0.25);
    assertCells(done.tables().get(1), "model_mean", 2.0 / 3, 0.5);
    assertCells(done.tables().get(2), "exceedance", 0.96, 0.8);
    assertThat(apply().on(BY_MONTH).tables().get(2).size()).isEqualTo(102);
  }

  @Test
  void asksWhichOfSeveralModelsIsMeant() {
    Table models =
        Tables.csv(
            "station,family,alpha,beta,mean,sd\nA,beta,2,1,,\nA,normal,,,.5,.1\nB,beta,1,1,,");
    Table data = Tables.csv("kt\n.5");
    assertThatThrownBy(() -> apply().on(data, models)).hasMessageContaining("station=VALUE");
    assertThatThrownBy(() -> apply().with("use", "station=C").on(data, models))
        .hasMessageContaining("the station 'A' or 'B' (--use station=A)");
    assertThatThrownBy(() -> apply().with("use", "station=A").on(data, models))
        .hasMessageContaining("the family 'beta' or 'normal' (--use family=beta)");
    assertThatThrownBy(() -> apply().with("use", "site=A").on(data, models))
        .hasMessageContaining("refers to 'site'");
    Run picked = apply().with("use", "Station=a, family=beta").with("column", "kt");
    assertCells(picked.on(data, models).table(), "probability", 0.25);
  }

  @Test
  void takesTheModelOfTheChosenColumnAndWarnsOfAnother() {
    Table models = Tables.csv("variable,family,alpha,beta\nkt,beta,2,1\nkd,beta,1,1");
    Table data = Tables.csv("kt,kd\n.5,.3");
    assertCells(apply().with("column", "kd").on(data, models).table(), "probability", 0.3);
    assertThat(apply().with("column", "kd").with("use", "variable=kt").on(data, models).warnings())
        .singleElement()
        .asString()
        .contains("same unit");
  }

  /** A g0 of 250 W/m² for a day is 21.6 MJ/m². */
  @Test
  void predictsRadiationFromATypedInEquation() {
    Table equation = Tables.csv("Term ,Estimate\nsunshine_fraction,.5\n,\nIntercept,.25");
    Table rows =
        apply()
            .with("sunshine-fraction-column", "s")
            .on(Tables.csv("s,g0,interval_s\n.5,250,86400\n,250,86400"), equation)
            .table();
    assertCells(rows, "predicted", 0.5, NaN);
    assertCells(rows, "predicted_irradiance", 125, NaN);
    assertCells(rows, "predicted_irradiation_mj", 10.8, NaN);
  }

  @Test
  void takesTypedHeadingsInAnyCaseAndOrder() {
    Table equation = Tables.csv("Estimate,Term,MONTH\n.01,T_max,1\n.002,RH,1\n.02,T_max,2");
    Table data = Tables.csv("month,t_max,rh\n1,30,50\n2,30,50");
    assertCells(apply().on(data, equation).table(), "predicted", 0.4, 0.6);
  }

  @Test
  void scalesAClearSkyIndexByTheClearSkyOnly() {
    Table equation = Tables.csv("term,estimate,target\nintercept,.5,kc");
    assertCells(
        apply().on(Tables.csv("g0,ghi_clear\n300,200"), equation).table(),
        "predicted_irradiance",
        100);
    Run.Done lacking = apply().on(Tables.csv("g0\n300"), equation);
    assertCells(lacking.table(), "predicted_irradiance", NaN);
    assertThat(lacking.warnings()).singleElement().asString().startsWith("Only the index kc");
  }

  @Test
  void warnsOfExtrapolationAndOfImpossibleIndices() {
    Table equation =
        Tables.csv("term,estimate,predictor_min,predictor_max\nintercept,-.5,,\nt_max,.03,28,35");
    Run.Done done = apply().on(Tables.csv("t_max,g0\n30,1\n25,1\n10,1"), equation);
    assertCells(done.table(), "predicted", 0.4, 0.25, -0.2);
    assertThat(done.warnings())
        .satisfiesExactly(
            w -> assertThat(w).contains("2 rows", "outside the range"),
            w -> assertThat(w).contains("outside its physical range"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "intercept,.2;intercept,.3 | row 2, column 'term'",
        "intercept,.2;t_max, | row 2, column 'estimate'",
        "intercept,n.a. | row 1, column 'estimate'",
        "intercept,.2;,.3 | row 2, column 'term'",
        "bristow_campbell_a,.7;t_max,1 | row 1, column 'term'",
        "humidity,.2 | 'humidity'"
      })
  void refusesAFaultyEquationByRowAndColumn(String rows, String message) {
    Table equation = Tables.csv("term,estimate\n" + rows.replace(';', '\n'));
    assertThatThrownBy(() -> apply().on(Tables.csv("t_max\n30"), equation))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void saysWhenTheInputsAreSwappedOrMissing() {
    Table data = Tables.csv("kt\n.5");
    assertThatThrownBy(() -> apply().on(BY_MONTH, data)).hasMessageContaining("swapped");
    assertThatThrownBy(() -> apply().on(data)).hasMessageContaining("no model to apply");
  }

  @Test
  void takesEmptyTables() {
    assertThat(apply().on(Tables.csv("month,kt\n"), BY_MONTH).table().size()).isZero();
    Run.Done done = apply().on(Tables.csv("kt,g0\n.5,1"), Tables.csv("term,estimate\n"));
    assertCells(done.table(), "predicted", NaN);
    assertThat(done.warnings()).singleElement().asString().contains("no equation");
  }

  @ParameterizedTest
  @CsvSource({"Intercept", "(Intercept)", "const"})
  void takesTheInterceptAsOtherProgramsNameIt(String name) {
    Table equation = Tables.csv("term,estimate\n" + name + ",.25\nsunshine_fraction,.5");
    assertCells(
        apply().on(Tables.csv("sunshine_fraction\n.5"), equation).table(), "predicted", 0.5);
  }
}
