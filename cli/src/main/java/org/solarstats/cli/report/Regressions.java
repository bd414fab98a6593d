package org.solarstats.cli.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Forms of the Regression Model, fitted to one series and shown side by side. */
final class Regressions {
  /** A form's spelling in the Regression Model, and its name on the page. */
  record Form(String spelling, String label) {}

  private final Section section;
  private final Map<Form, Results> fits = new HashMap<>();
  private final Map<Row, String> labels = new HashMap<>();
  private final List<Row> summaries = new ArrayList<>();
  private final List<Row> coefficients = new ArrayList<>();

  Regressions(StationRecord record, Section section, Series series, List<Form> forms) {
    this.section = section;
    for (Form form : forms) {
      Call call = Call.of("regression").with("form", form.spelling()).with("by", record.by());
      Results fit = section.run(form.spelling(), form.label(), series, call);
      fits.put(form, fit);
      if (form.equals(forms.get(0))) {
        section.save(form.spelling() + "-predictions", fit.table("predictions"));
      }
      collect(form, fit.rows("summary"), summaries);
      collect(form, fit.rows("coefficients"), coefficients);
    }
  }

  private void collect(Form form, List<Row> rows, List<Row> all) {
    rows.forEach(row -> labels.put(row, form.label()));
    all.addAll(rows);
  }

  /** "kt = 0.191 + 0.552 n/N, with R² = 0.93" for each station, given a straight form. */
  String line(Form form, String predictor) {
    return Sentences.forEachStation(
        results(form).rows("summary"),
        own -> {
          Row summary = own.get(0);
          if (!summary.isOk()) {
            return "%s could not be fitted: %s.".formatted(form.label(), summary.text("status"));
          }
          List<Row> terms = Sentences.ofStation(summary, results(form).rows("coefficients"));
          double slope = terms.get(terms.size() - 1).number("estimate");
          String start =
              terms.size() == 1
                  ? Rounded.significant(slope)
                  : Rounded.index(terms.get(0).number("estimate"))
                      + (slope < 0 ? " − " : " + ")
                      + Rounded.significant(Math.abs(slope));
          return "kt = %s %s, with R² = %s.%s"
              .formatted(
                  start,
                  predictor,
                  Rounded.decimals(summary.number("r2"), 2),
                  doubt(summary, terms));
        });
  }

  private static String doubt(Row summary, List<Row> terms) {
    if (summary.number("r2") <= 0) {
      return " It predicts no better than the mean.";
    }
    return terms.get(terms.size() - 1).number("p_value") > 0.05 ? " The slope may be chance." : "";
  }

  void figure(Form form, String title) {
    section.figure(
        results(form),
        "regression",
        title,
        Sentences.forEachStation(
            Sentences.having("radiation_rmse", results(form).rows("summary")),
            own ->
                "It predicts the irradiation with a root mean square error of %s of the mean."
                    .formatted(
                        Rounded.percent(own.get(0).number("radiation_rmse_percent") / 100))));
  }

  void tables() {
    Cell form = Cell.words("Form", row -> String.valueOf(labels.get(row)));
    String unit =
        summaries.stream()
            .map(row -> row.text("radiation_unit"))
            .filter(u -> !u.isEmpty())
            .findFirst()
            .orElse("")
            .replace("m2", "m²");
    section.table(
        "How well each form predicts. " + Sentences.forEachStation(summaries, this::best),
        summaries,
        form,
        Cell.count("n", "n"),
        Cell.index("R²", "r2"),
        Cell.number("RMSE of kt", "rmse", rmse -> Rounded.decimals(rmse, 4)),
        Cell.index("MBE (" + unit + ")", "radiation_mbe"),
        Cell.index("RMSE (" + unit + ")", "radiation_rmse"),
        Cell.index("RMSE in years left out (" + unit + ")", "cv_radiation_rmse"),
        Cell.status());
    section.table(
        "The coefficients, of which %s of %s differ from zero at the 5 %% level. %s"
            .formatted(
                coefficients.stream().filter(row -> row.number("p_value") <= 0.05).count(),
                Sentences.having("estimate", coefficients).size(),
                assumption()),
        Sentences.having("estimate", coefficients),
        form,
        Cell.words("Term", row -> row.text("term")),
        Cell.interval(
            "Estimate (95 % interval)", "estimate", "ci_lower", "ci_upper", Rounded::significant),
        Cell.number("p", "p_value", Rounded::pValue));
  }

  private String assumption() {
    List<Row> terms = Sentences.having("estimate", coefficients);
    long ordinary =
        terms.stream().filter(row -> row.text("interval_method").equals("ordinary")).count();
    if (ordinary == 0) {
      return "The intervals allow for the likeness of neighbouring rows.";
    }
    return (ordinary == terms.size()
            ? "There are too few rows to measure the likeness of neighbours, so the intervals"
            : "Where a form has fewer than 30 rows beyond its coefficients, its intervals")
        + " take the rows as independent, and may be too narrow.";
  }

  private String best(List<Row> own) {
    boolean heldOut = !Sentences.having("cv_rmse", own).isEmpty();
    String error = heldOut ? "cv_rmse" : "rmse";
    return Sentences.having(error, own).stream()
        .min(Row.by(error))
        .map(
            row ->
                "“%s” has the smallest error of kt, %s."
                    .formatted(
                        labels.get(row),
                        heldOut
                            ? "in years left out of the fit"
                            : "but on the data that it was fitted to, which favours more terms"))
        .orElse("No form could be fitted.");
  }

  private Results results(Form form) {
    return Objects.requireNonNull(fits.get(form));
  }
}
