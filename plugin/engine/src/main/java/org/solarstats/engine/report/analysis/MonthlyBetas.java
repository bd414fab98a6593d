package org.solarstats.engine.report.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.solarstats.engine.report.page.ReportSection;
import org.solarstats.engine.report.page.ReportedQuantity;
import org.solarstats.engine.report.page.ResultRow;
import org.solarstats.engine.report.page.Statement;
import org.solarstats.engine.report.page.StepCall;
import org.solarstats.engine.report.page.TableColumn;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.text.NumberText;

/** A Beta distribution of an hourly index for each month, after Bashahu and Ntirandekura. */
record MonthlyBetas(String column, String quantity, String definition) implements Analysis {
  static final MonthlyBetas CLEARNESS = new MonthlyBetas(Names.KT, "clearness index", "");
  static final MonthlyBetas DIFFUSE =
      new MonthlyBetas(
          Names.KD,
          "diffuse index",
          "The diffuse index kd is the diffuse irradiance divided by the extraterrestrial"
              + " irradiance, both on a horizontal surface. ");

  /** Fewer days have too few hours for a distribution, so their rows are taken as they are. */
  private static final int DAYS_FOR_HOURS = 7;

  private static final String MEAN = "sample_mean";

  @Override
  public String key() {
    return "beta-" + column;
  }

  @Override
  public String title() {
    return "Beta distributions of the " + quantity + " by month";
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    if (equals(DIFFUSE) && !record.has(Names.DHI) && !record.hasBeamAndDiffuse()) {
      return StationRecord.lacking("diffuse radiation, or both global and direct radiation");
    }
    return (equals(CLEARNESS) ? record.withoutClearness() : Optional.<String>empty())
        .or(() -> record.coarserThan(StationRecord.DAY));
  }

  @Override
  public void run(StationRecord record, ReportSection section) {
    double step =
        record.days() < DAYS_FOR_HOURS ? record.step() : record.stepNear(StationRecord.HOUR);
    String values = record.describe(step);
    DerivedSeries indices = record.indices(step, "");
    StepCall beta = record.call("beta").with("column", column).with("by", record.by(Names.MONTH));
    StepResults fit = indices.run(section, key(), beta, section.monitor(""));
    var unused =
        indices.run(
            section, key() + "-binned", beta.with("method", "binned-moments"), section.monitor(""));
    List<ResultRow> tests =
        indices.test(section, fit, record.call("gof"), section.monitor(FitTestResults.SUBJECT));
    List<ResultRow> models = fit.rows("model");

    section.conclude(tests, own -> findings(values, own, own.get(0).ofSameStation(models)));
    section.say(
        definition
            + "For each calendar month, one Beta distribution is fitted by maximum likelihood to the values of %s (%s%s). If the report is saved in a folder, the files named “binned” also give the estimates by the method of Bashahu and Ntirandekura (moments of ten bins)."
                .formatted(
                    column,
                    values,
                    step <= 3 * StationRecord.HOUR ? ", solar zenith angle below 85°" : ""));
    section.figure(
        fit.figure(
            "density",
            "Distribution of the %s by month (%s)".formatted(quantity, values),
            section.forEachStation(
                tests, own -> FitTestResults.worst(own, MonthlyMeans.MONTH.text()))));
    section.table(
        "Sample statistics of %s and shape parameters α and β of the fitted Beta distributions. The confidence intervals (CI) account for autocorrelation. Values that do not lie strictly between 0 and 1 are excluded, also from the mean."
            .formatted(column),
        models,
        MonthlyMeans.MONTH,
        TableColumn.count("n", "n"),
        TableColumn.count("Excluded", "n_excluded"),
        TableColumn.decimals("Mean", MEAN, 3),
        TableColumn.decimals("Standard deviation", "sample_sd", 3),
        TableColumn.interval("α", "alpha", NumberText::significant),
        TableColumn.interval("β", "beta", NumberText::significant),
        TableColumn.status());
    FitTestResults.show(
        section, "Goodness of fit of the Beta distributions.", tests, MonthlyMeans.MONTH);
  }

  private List<Statement> findings(String values, List<ResultRow> tests, List<ResultRow> models) {
    List<ResultRow> months = ResultRow.having(MEAN, models);
    if (months.isEmpty()) {
      return List.of(Statement.of("No month has values of the %s %s.".formatted(quantity, column)));
    }
    ResultRow lowest = Collections.min(months, ResultRow.by(MEAN));
    ResultRow highest = Collections.max(months, ResultRow.by(MEAN));
    List<Statement> findings = new ArrayList<>();
    findings.add(
        Statement.of(
            "For %s, the average %s %s %s."
                .formatted(
                    values,
                    quantity,
                    column,
                    months.size() == 1
                        ? "is " + mean(highest)
                        : "ranges from " + mean(lowest) + " to " + mean(highest)),
            ReportedQuantity.LOWEST_MONTHLY_INDEX
                .is(lowest.number(MEAN))
                .in(lowest.title(Names.MONTH)),
            ReportedQuantity.HIGHEST_MONTHLY_INDEX
                .is(highest.number(MEAN))
                .in(highest.title(Names.MONTH))));
    findings.addAll(
        FitTestResults.findings(
            tests, "A single Beta distribution", "months", MonthlyMeans.MONTH.text()));
    return findings;
  }

  private static String mean(ResultRow month) {
    return NumberText.index(month.number(MEAN)) + " in " + month.title(Names.MONTH);
  }
}
