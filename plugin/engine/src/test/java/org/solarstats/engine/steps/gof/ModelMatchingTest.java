package org.solarstats.engine.steps.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solarstats.engine.steps.SyntheticIndices.firstText;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.figure.Drawing;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.goodness.Synthetic;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.steps.SyntheticIndices;
import org.solarstats.engine.table.Table;

/** Which model is tested on which rows, and what becomes of rows and models that cannot be. */
class ModelMatchingTest {
  private static final Table BETA = Tables.csv("family,alpha,beta\nbeta,4,3");
  private static final Table DATA = grouped(120, 40);

  private static Table grouped(int rows, int rowsInAGroup) {
    return SyntheticIndices.with(
        Tables.of("kt", Synthetic.values(Synthetic.BETA, Synthetic.scores(rows, 0, 1))),
        "month",
        IntStream.range(0, rows).map(row -> 1 + row / rowsInAGroup).asDoubleStream().toArray());
  }

  private static Run gof() {
    return Run.step("gof").with("resamples", 19);
  }

  @Test
  void groupsComeFromTheModelTable() {
    Run.Done done =
        gof().on(DATA, Tables.csv("month,family,alpha,beta\n2,beta,40,3\n1,beta,4,3\n7,beta,4,3"));
    assertThat(done.table().numbers("month")).containsExactly(1, 2, 3);
    assertThat(done.table().texts("status")).containsExactly("ok", "ok", "no model for this group");
    assertThat(done.table().numbers("ks")[0]).isLessThan(0.25);
    assertThat(done.table().numbers("ks")[1]).isGreaterThan(0.8);
    assertThat(done.warnings())
        .anyMatch(warning -> warning.contains("no model") && warning.contains("month 3"));
    assertThat(done.notes()).anyMatch(note -> note.contains("month 7"));
  }

  @Test
  void aModelWithoutGroupsAppliesToAllRowsOrToEachOfTheUsersGroups() {
    assertThat(gof().on(DATA, BETA).table().numbers("n")).containsExactly(120);
    assertThat(gof().with("by", "month").on(DATA, BETA).table().numbers("n"))
        .containsExactly(40, 40, 40);
  }

  @Test
  void anotherStationsModelIsPickedByName() {
    Table models = Tables.csv("station,family,alpha,beta\nDakar,beta,4,3\nIkeja,beta,1,9");
    assertThatThrownBy(() -> gof().on(DATA, models)).hasMessageContaining("station=VALUE");
    assertThat(gof().with("use", "station=Ikeja").on(DATA, models).table().numbers("ks")[0])
        .isGreaterThan(0.7);
  }

  @Test
  void eachModelIsTestedOnItsOwnVariable() {
    Table models = Tables.csv("variable,family,alpha,beta\nkt,beta,4,3\nkd,beta,4,3\nkb,beta,1,1");
    Run.Done done = gof().on(SyntheticIndices.with(DATA, "kd", DATA.numbers("kt")), models);
    assertThat(done.table().texts("variable")).containsExactly("kt", "kd");
    assertThat(done.figures()).extracting(Figure::name).contains("density-kt", "density-kd");
    assertThat(done.warnings()).anyMatch(warning -> warning.contains("'kb'"));
    assertThatThrownBy(() -> gof().on(Tables.of("x", 0.5), models))
        .hasMessageContaining("--column");
    assertThatThrownBy(() -> gof().with("column", "x").on(Tables.of("x", 0.5), models))
        .hasMessageContaining("variable=kt");
  }

  @Test
  void emptyTinyAndConstantGroupsGetAStatus() {
    assertThat(firstText(gof().on(Tables.of("kt"), BETA).table(), "status")).isEqualTo("no values");
    assertThat(firstText(gof().on(Tables.of("kt", 0.4, 0.2), BETA).table(), "status"))
        .isEqualTo("too few values for a test");
    Table constant = Tables.of("kt", 0.5, 0.5, 0.5, 0.5, 0.5, 0.5);
    assertThat(
            firstText(gof().on(constant, Run.step("beta").on(constant).table()).table(), "status"))
        .isEqualTo("no model: all values are equal");
    Run.Done typed = gof().on(constant, BETA);
    assertThat(firstText(typed.table(), "status")).isEqualTo("all values are equal");
    typed.figures().forEach(figure -> assertThat(Drawing.svg(figure)).contains("<svg"));
    assertThat(gof().on(DATA, BETA.take(new int[0])).figures()).hasSize(1);
  }

  @Test
  void contradictorySettingsAreRefused() {
    assertThatThrownBy(() -> gof().with("resamples", 10).on(DATA, BETA))
        .hasMessageContaining("at least 19");
    assertThatThrownBy(() -> gof().with("predicted", "month").on(DATA, BETA))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> gof().on(DATA)).hasMessageContaining("--model");
    assertThatThrownBy(
            () ->
                gof()
                    .with("count-column", "rows")
                    .with("dependence", "none")
                    .on(Tables.csv("kt,rows\n0.4,9e9\n0.6,9e9"), BETA))
        .hasMessageContaining("too many for the bootstrap");
    assertThatThrownBy(
            () ->
                gof()
                    .with("by", "rank")
                    .on(SyntheticIndices.with(DATA, "rank", DATA.numbers("month")), BETA))
        .hasMessageContaining("Two columns would be named 'rank'");
  }

  @Test
  void tenThousandGroupsGiveAFigureOfAStatedSubset() {
    Run.Done done = gof().with("resamples", 0).with("by", "month").on(grouped(60_000, 6), BETA);
    assertThat(done.table().size()).isEqualTo(10_000);
    assertThat(done.figures().get(0).omitted()).isEqualTo(10_000 - Figure.MOST_PANELS);
  }

  @Test
  void aGroupColumnMatchesInAnyLetterCase() {
    Table models = Tables.csv("Month,Family,Alpha,Beta\n1,Beta,4,3\n2,Beta,4,3\n3,Beta,4,3");
    assertThat(gof().on(DATA, models).table().texts("status")).containsExactly("ok", "ok", "ok");
    Table day = Tables.csv("time,interval_s,g0\n2021-02-01T00:00Z,86400,100");
    assertThat(Run.step("sample").on(models, day).table().numbers("irradiance")[0])
        .isBetween(0.0, 100.0);
  }
}
