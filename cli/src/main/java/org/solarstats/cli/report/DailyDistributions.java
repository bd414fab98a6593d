package org.solarstats.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Parameter;
import org.solarstats.engine.table.Names;

/**
 * Several families fitted to daily values, and ranked.
 *
 * @param families empty for the Distribution Fitter's default
 */
record DailyDistributions(
    String name, String column, String quantity, String families, String method)
    implements Analysis {
  static final DailyDistributions IRRADIATION =
      new DailyDistributions(
          "irradiation",
          "h_kwh",
          "daily irradiation",
          "",
          "Chang’s (2010) four families and the gamma are fitted by maximum likelihood to the"
              + " irradiation of all days, in kWh/m², so the seasons are part of the spread.");

  static final DailyDistributions CLEARNESS =
      new DailyDistributions(
          "daily-kt",
          Names.KT,
          "daily clearness",
          "beta,bendt,hollands-huget",
          "A Beta is compared with the classic distributions of Bendt and of Hollands and Huget,"
              + " which follow from the mean alone. Those were made for the days of one month; here"
              + " they meet all days together.");

  @Override
  public String title() {
    return "Distribution of " + quantity;
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    return record
        .withoutClearness()
        .or(() -> record.coarserThan(StationRecord.DAY))
        .or(() -> record.shorterThan(28));
  }

  @Override
  public void run(StationRecord record, Section section) {
    Call distribution =
        Call.of("distribution")
            .with("column", column)
            .with("by", record.by())
            .with("family", families);
    Results fit = section.run(name, "", record.daily(), distribution);
    List<Row> models = fit.rows("model");
    List<Row> tests = new ArrayList<>(section.test(fit, "Test", record.daily(), Call.of("gof")));
    tests.sort(Comparator.comparing(Row::station).thenComparing(Row.by("rank")));

    section.conclude(Sentences.forEachStation(tests, DailyDistributions::best));
    section.say(method);
    section.figure(fit, "density", title(), Sentences.forEachStation(models, this::spread));
    Cell family = Cell.words("Family", row -> familyOf(row).label());
    section.table(
        "The parameters of each family. "
            + Sentences.forEachStation(models, DailyDistributions::likeliest),
        models,
        family,
        Cell.count("n", "n"),
        Cell.count("Left out", "n_excluded"),
        Cell.words("Parameters", DailyDistributions::parameters),
        Cell.number("AIC", "aic", aic -> Rounded.decimals(aic, 1)),
        Cell.status());
    Verdicts.show(
        section,
        "The families from best to worst, by a bootstrap that refits them.",
        tests,
        family);
  }

  private static String best(List<Row> tests) {
    Row best = tests.get(0);
    return Double.isNaN(best.number("rank"))
        ? "No family could be tested."
        : "The %s distribution fits best. %s"
            .formatted(familyOf(best).label(), Verdicts.sentence(List.of(best), "It", ""));
  }

  private static String likeliest(List<Row> all) {
    List<Row> models = Sentences.having("aic", all);
    if (models.stream().map(row -> row.number("n")).distinct().count() != 1) {
      return "They cannot be compared by AIC, which needs fits to the same values.";
    }
    return "Of those with an AIC, the %s has the lowest."
        .formatted(familyOf(Collections.min(models, Row.by("aic"))).label());
  }

  private String spread(List<Row> models) {
    return Sentences.having("sample_sd", models).stream()
        .max(Row.by("n"))
        .map(
            row ->
                "The %s have a mean of %s, a standard deviation of %s and a skewness of %s."
                    .formatted(
                        Rounded.counted(row.number("n"), "day"),
                        Rounded.significant(row.number("sample_mean")),
                        Rounded.significant(row.number("sample_sd")),
                        Rounded.decimals(row.number("sample_skewness"), 2)))
        .orElse("No day is complete enough.");
  }

  private static Family familyOf(Row row) {
    return Arrays.stream(Family.values())
        .filter(family -> family.spelling().equals(row.text("family")))
        .findFirst()
        .orElseThrow();
  }

  private static String parameters(Row model) {
    StringJoiner text = new StringJoiner(", ");
    for (Parameter parameter : familyOf(model).parameters()) {
      if (model.table().schema().has(parameter.column())
          && !Double.isNaN(model.number(parameter.column()))) {
        text.add(parameter.column() + " " + Rounded.significant(model.number(parameter.column())));
      }
    }
    return text.toString();
  }
}
