package org.solarstats.suite.knime;

import java.util.List;

/** The chains of docs/guides/papers.md, as workflows. */
final class PaperExamples {
  private static final String[] SPENCER = {"geometry=spencer", "solar-constant=1367"};

  private PaperExamples() {}

  static void bashahu(Canvas canvas) throws Exception {
    canvas.explain(
        "Bashahu and Ntirandekura: a Beta distribution for each month",
        "Hourly clearness (kt = G/G0) and diffuse (kd = D/G0) indices, fitted by the paper's moments of"
            + " ten bins. Your file needs global and diffuse radiation, hourly or finer, for a year.",
        "The paper's p and q are <em>alpha</em> and <em>beta</em> in each fitter's first table, and its"
            + " figures are in the fitter's view. Its t test cannot fail, so read the <em>verdict</em>."
            + " The lowest row tests the paper's own Betas for Dakar on your station.");
    Node hours = canvas.add(1, 0, "To hours", "aggregate", canvas.reader(1, 60, 1)).set("to=1h");
    Node sun = canvas.add(2, 0, "The paper's geometry", "sun", hours).set(SPENCER);
    Node index = canvas.add(3, 0, "Sun up at mid-hour", "index", sun).set("max-zenith=90");
    int row = 0;
    for (String column : List.of("kt", "kd")) {
      Node beta =
          canvas
              .add(4.6, row + 0.3, column + " by month", "beta", index)
              .set("column=" + column, "by=month", "method=binned-moments", "bins=10");
      canvas
          .add(5.5, row++, "MBE, RMSE, t\nand verdict", "gof", index, beta)
          .set("bins=10", "binned=frequencies");
    }
    Node dakar = canvas.add(4.6, row + 0.3, "Dakar's kt", "published").set("model=dakar-kt");
    canvas.add(5.5, row, "Does Dakar's\nmodel hold here?", "gof", index, dakar);
  }

  static void assuncao(Canvas canvas) throws Exception {
    canvas.explain(
        "Assunção, Escobedo and Oliveira (2003): Beta mixtures by air mass",
        "Five-minute indices in classes of air mass: two peaks for kt, three parts for kb and one peak"
            + " for kd. Your file needs global, and beam or diffuse, at five minutes or finer.",
        "The models are fitted on the first three quarters of the record and tested on the last, so four"
            + " years are best: with one year, the test measures the season. The paper's tables are each"
            + " fitter's <em>peaks</em> and <em>quadratics</em>.");
    Node five =
        canvas.add(1, 0, "To five minutes", "aggregate", canvas.reader(1, 5, 5)).set("to=5min");
    Node sun =
        canvas.add(2, 0, "The paper's air mass", "sun", five).set(SPENCER).set("air-mass=assuncao");
    Node index = canvas.add(3, 0, "Zenith under 75°", "index", sun).set("max-zenith=75");
    List<String> columns = List.of("kt", "kb", "kd");
    List<String> methods = List.of("two-peak", "three-part", "one-peak");
    for (int row = 0; row < columns.size(); row++) {
      Node mixture =
          canvas
              .add(4.6, row + 0.3, columns.get(row) + ", " + methods.get(row), "mixture", index)
              .set("column=" + columns.get(row), "method=" + methods.get(row), "by=air_mass_class")
              .set("bins=50", "period=first", "air-masses=1,1.5,2,3");
      canvas
          .add(5.5, row, "On the last quarter", "gof", index, mixture)
          .set("period=last", "bins=50", "binned=densities", "t-significance=0.05");
    }
  }

  static void chang(Canvas canvas) throws Exception {
    canvas.explain(
        "Chang (2010): four families for daily irradiation",
        "Weibull, logistic, normal and lognormal distributions by the paper's moment formulas, ranked."
            + " Your file needs global radiation, daily or finer, for some years.",
        "The paper averages its years by day of the year. Such means scatter less than single days: to"
            + " size a system, aggregate to 1d instead."
            + " Intervals and p-values are off, as they would take the seasons for dependence."
            + " The paper's maximum error is <em>ks</em>.");
    Node days =
        canvas
            .add(1, 0, "Mean of each\nday of the year", "aggregate", canvas.reader(2, 60, 1))
            .set("to=day-of-year", "irradiation=kWh/m2");
    Node fits =
        canvas
            .add(2, 0.5, "Four families", "distribution", days)
            .set(
                "column=h_kwh",
                "family=weibull,logistic,normal,lognormal",
                "method=moments",
                "confidence=none");
    canvas
        .add(3, 0, "Errors and ranks", "gof", days, fits)
        .set("binned=densities", "bins=20", "figure=cdf", "resamples=0");
  }

  static void falayi(Canvas canvas) throws Exception {
    canvas.explain(
        "Falayi and Rabiu (2008): clearness from temperature",
        "Lines from the monthly maximum and mean temperature to the clearness index, on twelve long-term"
            + " monthly means. Your file needs global radiation and temperature, for some years.",
        "The paper's a and b are in each model's first table, and its r, R², MBE and RMSE in the second."
            + " The Model Applier shows how a line predicts radiation at a station without a pyranometer.");
    Node months =
        canvas
            .add(1, 0, "Mean of each\nmonth of the year", "aggregate", canvas.reader(2, 60, 1))
            .set("to=month-of-year");
    Node sun =
        canvas
            .add(2, 0, "On the month's\nmean day", "sun", months)
            .set("geometry=cooper", "solar-constant=1367", "mean-day=true");
    Node index = canvas.add(3, 0, "kt", "index", sun);
    canvas.add(4.3, 0, "On mean temperature", "regression", index).set("form=t-mean", "by=station");
    Node line =
        canvas
            .add(4.3, 1.3, "On maximum\ntemperature", "regression", index)
            .set("form=t-max", "by=station");
    canvas.add(5.3, 1, "Predicted radiation", "apply", index, line);
  }

  static void munkhammar(Canvas canvas) throws Exception {
    canvas.explain(
        "Munkhammar and Widén: beam and diffuse convolved",
        "The clear-sky index as a gamma-distributed diffuse part plus a beam that is on or off, and the"
            + " generalized Ångström equation. Your file needs two of global, beam and diffuse, by the minute.",
        "The terms scale with the clear sky, so set your site's Linke turbidity. They are in the"
            + " convolution's second table, and the sweep of thresholds in its third. The test is our addition.");
    Node sun =
        canvas
            .add(1, 0, "Your site's\nLinke turbidity", "sun", canvas.reader(1, 1, 25))
            .set("linke=3");
    Node index = canvas.add(2, 0, "Sun above 20°", "index", sun).set("max-zenith=70");
    Node model = canvas.add(3, 0.5, "Beam above 0.01", "convolution", index).set("threshold=0.01");
    canvas.add(4, 0, "Against the measured kc", "gof", index, model).set("bins=50");
  }
}
