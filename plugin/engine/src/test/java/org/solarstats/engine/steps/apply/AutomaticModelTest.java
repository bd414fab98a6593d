package org.solarstats.engine.steps.apply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;
import org.solarstats.engine.table.Table;

/** Which model is applied when the user has chosen none. Each model's median tells it apart. */
class AutomaticModelTest {
  private static final String HEADER =
      "month,variable,family,mean,sd,location,scale,n,n_excluded,aic\n";
  private static final Table DATA = Tables.csv("month,kt,kd\n1,.5,.2\n2,.5,.2");
  private static final Table TWO_FAMILIES =
      Tables.csv(
          HEADER
              + """
              1,kt,normal,.3,.1,,,50,0,-10
              1,kt,logistic,,,.4,.1,50,0,-12
              2,kt,normal,.5,.1,,,50,0,-20
              2,kt,logistic,,,.6,.1,50,0,-15
              """);

  @Test
  void takesTheLowestAicOfEachGroupAndSaysSo() {
    Run.Done done = Run.step("apply").on(DATA, TWO_FAMILIES);

    assertThat(done.table().numbers("p50")).containsExactly(new double[] {.4, .5}, within(1e-9));
    assertThat(done.warnings())
        .singleElement()
        .asString()
        .contains("AIC", "logistic for 1 group", "normal for 1 group");
  }

  @Test
  void prefersAFamilyThatLeftNoValuesOut() {
    Table models =
        Tables.csv(HEADER + "1,kt,normal,.3,.1,,,50,0,-10\n1,kt,logistic,,,.4,.1,45,5,-99");

    assertThat(Run.step("apply").on(DATA, models).table().numbers("p50")[0])
        .isCloseTo(.3, within(1e-9));
  }

  @Test
  void doesNotCompareFitsToDifferentSamples() {
    Table models =
        Tables.csv(HEADER + "1,kt,normal,.3,.1,,,50,0,-10\n1,kt,logistic,,,.4,.1,80,0,-99");

    assertThatThrownBy(() -> Run.step("apply").on(DATA, models))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--use");
  }

  @Test
  void takesTheFirstOfSeveralVariablesAndSaysSo() {
    Table models = Tables.csv("variable,family,mean,sd\nkt,normal,.6,.1\nkd,normal,.2,.1");
    Run.Done done = Run.step("apply").on(DATA, models);

    assertThat(done.table().numbers("p50")[0]).isCloseTo(.6, within(1e-9));
    assertThat(done.warnings()).singleElement().asString().contains("kt and kd");
  }

  @Test
  void everyModelThatTheDialogListsCanBeChosen() {
    Step step = Steps.named("apply");
    List<Suggestion> listed =
        step.guidance(step.configure(Map.of()), Map.of("model", TWO_FAMILIES), FileAccess.local())
            .suggestions()
            .get("use");

    assertThat(listed)
        .map(Suggestion::label)
        .containsExactly("Family: normal", "Family: logistic", "Month: 1", "Month: 2");
    assertThat(listed)
        .map(each -> Run.step("apply").with("use", each.text()).on(DATA, TWO_FAMILIES))
        .map(done -> Math.round(10 * done.table().numbers("p50")[1]))
        .containsExactly(5L, 6L, 4L, 5L);
  }
}
