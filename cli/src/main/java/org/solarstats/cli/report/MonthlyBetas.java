package org.solarstats.cli.report;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.solarstats.engine.table.Names;

/** A Beta distribution of an hourly index for each month, after Bashahu and Ntirandekura. */
record MonthlyBetas(String column, String quantity) implements Analysis {
  static final MonthlyBetas CLEARNESS = new MonthlyBetas(Names.KT, "clearness index");
  static final MonthlyBetas DIFFUSE = new MonthlyBetas(Names.KD, "diffuse index");

  /** Fewer days have too few hours for a distribution, so their rows are taken as they are. */
  private static final int DAYS_FOR_HOURS = 7;

  @Override
  public String title() {
    return "Monthly Betas of the " + quantity;
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    if (equals(DIFFUSE) && !record.has(Names.DHI) && !record.hasBeamAndDiffuse()) {
      return Optional.of("It needs diffuse radiation, or global and beam, which the file lacks.");
    }
    return (equals(CLEARNESS) ? record.withoutClearness() : Optional.<String>empty())
        .or(() -> record.coarserThan(StationRecord.DAY));
  }

  @Override
  public void run(StationRecord record, Section section) {
    double step =
        record.days() < DAYS_FOR_HOURS ? record.step() : record.stepNear(StationRecord.HOUR);
    Series indices = record.indices(step, "");
    Call beta = Call.of("beta").with("column", column).with("by", record.by(Names.MONTH));
    Results fit = section.run("beta-" + column, "", indices, beta);
    section.run("beta-" + column + "-binned", "", indices, beta.with("method", "binned-moments"));
    List<Row> tests = section.test(fit, "Test", indices, Call.of("gof"));
    List<Row> models = fit.rows("model");

    section.conclude(
        Sentences.forEachStation(
            tests,
            own ->
                means(record.describe(step), Sentences.ofStation(own.get(0), models))
                    + " "
                    + Verdicts.sentence(own, "One Beta", "months")));
    section.say(
        "One Beta distribution is fitted by maximum likelihood to each calendar month’s %s of %s. The files named “binned” hold Bashahu and Ntirandekura’s own estimate, from the moments of ten bins."
            .formatted(record.describe(step), column));
    section.figure(
        fit,
        "density",
        "Distribution of the %s by month, %s".formatted(quantity, record.describe(step)),
        Verdicts.worst(tests, Names.MONTH));
    Cell month = Cell.words("Month", row -> row.title(Names.MONTH));
    section.table(
        "The values of each month and their Beta. "
            + Sentences.forEachStation(models, MonthlyBetas::widest)
            + " The intervals allow for the likeness of neighbouring values.",
        models,
        month,
        Cell.count("n", "n"),
        Cell.count("Left out", "n_excluded"),
        Cell.index("Mean", "sample_mean"),
        Cell.index("SD", "sample_sd"),
        Cell.interval(
            "α (95 % interval)", "alpha", "alpha_ci_lower", "alpha_ci_upper", Rounded::significant),
        Cell.interval(
            "β (95 % interval)", "beta", "beta_ci_lower", "beta_ci_upper", Rounded::significant),
        Cell.status());
    Verdicts.show(
        section, "Whether one Beta is enough, by a bootstrap that refits it.", tests, month);
  }

  private String means(String series, List<Row> models) {
    List<Row> months = Sentences.having("sample_mean", models);
    if (months.isEmpty()) {
      return "No month has values of " + column + ".";
    }
    String highest = mean(Collections.max(months, Row.by("sample_mean")));
    return months.size() == 1
        ? "In %s, %s averages %s.".formatted(series, column, highest)
        : "In %s, %s averages from %s to %s."
            .formatted(
                series, column, mean(Collections.min(months, Row.by("sample_mean"))), highest);
  }

  private static String widest(List<Row> models) {
    return Sentences.having("sample_sd", models).stream()
        .max(Row.by("sample_sd"))
        .map(
            month ->
                "The standard deviation reaches %s in %s."
                    .formatted(Rounded.index(month.number("sample_sd")), month.title(Names.MONTH)))
        .orElse("No month has enough values.");
  }

  private static String mean(Row month) {
    return Rounded.decimals(month.number("sample_mean"), 2) + " in " + month.title(Names.MONTH);
  }
}
