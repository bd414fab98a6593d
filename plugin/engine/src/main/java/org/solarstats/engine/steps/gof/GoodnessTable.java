package org.solarstats.engine.steps.gof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.solarstats.engine.goodness.Agreement;
import org.solarstats.engine.goodness.GoodnessResult;
import org.solarstats.engine.goodness.Verdict;
import org.solarstats.engine.model.ModelColumns;
import org.solarstats.engine.model.StoredModel;
import org.solarstats.engine.serial.SerialDependence;
import org.solarstats.engine.steps.common.ResultColumns;
import org.solarstats.engine.steps.gof.TestedGroup.Trial;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** The table of tested models. docs/reference/tables.md defines its permanent columns. */
final class GoodnessTable {
  /** A group without a model has a row too, with no trial. */
  private record Row(TestedGroup group, Optional<Trial> trial) {
    Optional<GoodnessResult> findings() {
      return trial.flatMap(Trial::findings);
    }
  }

  private final ResultColumns<Row> columns;

  GoodnessTable(Schema groups, VerdictCriteria criteria) {
    Function<Row, Optional<TestExplanation>> judged =
        row -> row.findings().map(found -> new TestExplanation(found, criteria));
    columns =
        new ResultColumns<Row>(groups)
            .text(ModelColumns.VARIABLE, row -> row.group().column())
            .text(ModelColumns.MODEL, label(StoredModel::name))
            .text(ModelColumns.FAMILY, label(StoredModel::family))
            .text(ModelColumns.METHOD, label(StoredModel::method))
            .integer("rank", row -> row.trial().map(row.group()::rank).orElse(Double.NaN))
            .text(
                "verdict",
                row ->
                    judged
                        .apply(row)
                        .flatMap(TestExplanation::verdict)
                        .map(Verdict::phrase)
                        .orElse(""))
            .integer(
                "n",
                row ->
                    row.findings().map(GoodnessResult::n).orElse(row.group().data().sample().n()))
            .integer("n_outside", found(GoodnessResult::outside))
            .integer("n_missing", row -> row.group().data().missing())
            .number("max_error", found(f -> f.probabilityError().observed()))
            .number("max_error_ci_lower", found(f -> f.probabilityError().low()))
            .number("max_error_ci_upper", found(f -> f.probabilityError().high()))
            .number("mean_error", found(GoodnessResult::meanError))
            .number("utilizability_error", found(GoodnessResult::utilizabilityError))
            .number("ks", found(f -> f.distances().ks()))
            .number("cvm", found(f -> f.distances().cvm()))
            .number("ad", found(f -> f.distances().ad()))
            .number("ks_p", found(f -> f.pValues().ks()))
            .number("cvm_p", found(f -> f.pValues().cvm()))
            .number("ad_p", found(f -> f.pValues().ad()))
            .number("ks_critical_05", found(GoodnessResult::ksCritical05))
            .number("ks_critical_01", found(GoodnessResult::ksCritical01))
            .number("mbe", binned(Agreement::mbe))
            .number("rmse", binned(Agreement::rmse))
            .number("t", binned(Agreement::t))
            .number("t_critical", binned(bins -> bins.tCritical(criteria.tSignificance())))
            .number("r2", binned(Agreement::r2))
            .number("correlation", row -> row.group().persistence().correlation())
            .number("day_share", row -> row.group().persistence().dayShare())
            .number("day_correlation", row -> row.group().persistence().dayCorrelation())
            .number(
                "n_effective",
                row ->
                    row.group()
                        .dependence()
                        .map(SerialDependence::effectiveSize)
                        .orElse(Double.NaN))
            .text(
                "dependence",
                row -> row.group().dependence().map(d -> d.method().spelling()).orElse(""))
            .text(
                "refitted",
                row ->
                    row.trial()
                        .filter(t -> t.findings().isPresent())
                        .map(t -> t.refitted() ? "yes" : "no")
                        .orElse(""))
            .number("rounding", row -> row.group().rounding())
            .text(
                ModelColumns.STATUS,
                row -> row.trial().map(Trial::status).orElse("no model for this group"))
            .text(
                "explanation",
                row -> judged.apply(row).map(TestExplanation::explanation).orElse(""));
  }

  Schema schema() {
    return columns.schema();
  }

  Table of(List<TestedGroup> groups) {
    List<Row> rows = new ArrayList<>();
    for (TestedGroup group : groups) {
      if (group.trials().isEmpty() && group.data().sample().size() > 0) {
        rows.add(new Row(group, Optional.empty()));
      }
      group.trials().forEach(trial -> rows.add(new Row(group, Optional.of(trial))));
    }
    return columns.table(rows, row -> row.group().data().key());
  }

  private static Function<Row, String> label(Function<StoredModel, String> cell) {
    return row -> row.trial().map(Trial::model).map(cell).orElse("");
  }

  private static Function<Row, Number> found(Function<GoodnessResult, Double> cell) {
    return row -> row.findings().map(cell).orElse(Double.NaN);
  }

  private static Function<Row, Number> binned(Function<Agreement, Double> cell) {
    return row -> cell.apply(row.trial().map(Trial::binned).orElse(Agreement.UNKNOWN));
  }
}
