package org.solarstats.engine.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solarstats.engine.steps.ResultCells.assertCells;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.table.Table;

/** Model and coefficient tables agree on what a column such as {@code source} means. */
class RemarkColumnsTest {
  private static final Table DAY = Tables.csv("kt,sunshine_fraction\n.5,.4");
  private static final Table EQUATIONS =
      Tables.csv(
          "source,term,estimate\nA,intercept,.25\nA,sunshine_fraction,.5\nB,intercept,.1\nB,sunshine_fraction,1");
  private static final Table TWO_SOURCES = Tables.csv("source,sunshine_fraction\nA,.4\nB,.4");

  @ParameterizedTest
  @ValueSource(strings = {"source", "Reference", "citation", "note", "comments"})
  void aRemarkIsNoGroupInEitherTable(String remark) {
    Table model = Tables.csv(remark + ",family,alpha,beta\nFAO,beta,2,1");
    Table equation =
        Tables.csv(remark + ",term,estimate\nFAO,intercept,.25\n,sunshine_fraction,.5");
    assertCells(Run.step("apply").with("column", "kt").on(DAY, model).table(), "probability", 0.25);
    assertCells(Run.step("apply").on(DAY, equation).table(), "predicted", 0.45);
  }

  @Test
  void aRemarkPicksFromEitherTable() {
    Table mixtures =
        Tables.csv(
            "source,family,weight,alpha,beta\nA,beta,.5,1,1\nA,beta,.5,1,2\nB,beta,.5,2,1\nB,beta,.5,3,1");
    Run apply = Run.step("apply").with("column", "kt").with("use", "source=B");
    assertCells(apply.on(DAY, mixtures).table(), "probability", (0.25 + 0.125) / 2);
    assertCells(apply.on(DAY, EQUATIONS).table(), "predicted", 0.5);
  }

  @Test
  void theTermsOfTwoSourcesAreNeverJoined() {
    Table parts = Tables.csv("source,term,estimate\nA,intercept,.25\nB,sunshine_fraction,.5");
    assertThatThrownBy(() -> Run.step("apply").on(DAY, parts)).hasMessageContaining("source=A");
  }

  @Test
  void equationsStillMeetTheDatasOwnSources() {
    assertCells(Run.step("apply").on(TWO_SOURCES, EQUATIONS).table(), "predicted", 0.45, 0.5);
  }

  @Test
  void aFittedGroupStaysAGroup() {
    Table days = Tables.csv("source,kt,sunshine_fraction\nA,.2,0\nA,.5,.5\nA,.6,1");
    Table fitted = Run.step("regression").with("by", "source").on(days).table();
    assertThatThrownBy(() -> Run.step("apply").on(DAY, fitted))
        .hasMessageContaining("source=VALUE");
  }
}
