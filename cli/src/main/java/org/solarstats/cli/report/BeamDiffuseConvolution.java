package org.solarstats.cli.report;

import java.util.List;
import java.util.Optional;

/** Munkhammar and Widén's model of the clear-sky index, and their Ångström equation. */
final class BeamDiffuseConvolution implements Analysis {
  /** Of a longer record five-minute means are taken, so that the values fit in a small heap. */
  private static final int MOST_ROWS = 2_000_000;

  @Override
  public String title() {
    return "Beam and diffuse convolved";
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    return record.hasBeamAndDiffuse()
        ? record.coarserThan(StationRecord.HOUR)
        : Optional.of("It needs two of global, beam and diffuse radiation, which the file lacks.");
  }

  @Override
  public void run(StationRecord record, Section section) {
    double rows = record.stations().stream().mapToDouble(row -> row.number(Survey.ROWS)).sum();
    double step = rows > MOST_ROWS ? record.stepNear(AirMassMixtures.FIVE_MINUTES) : record.step();
    Series indices = record.indices(step, "70");
    Results fit =
        section.run("convolution", "", indices, Call.of("convolution").with("by", record.by()));
    // The model comes from two columns, so a bootstrap of kc could not refit it.
    List<Row> tests = section.test(fit, "Test", indices, Call.of("gof").with("resamples", "0"));
    List<Row> terms = fit.rows("terms");

    section.conclude(Sentences.forEachStation(terms, own -> equation(own.get(0))));
    section.say(
        "Munkhammar and Widén take the diffuse part of the clear-sky index as a gamma distribution, and the beam part as either 0 or a level β, with probability p. The model is fitted to the %s with the sun above 20°. It is meant for instants: longer means blur the two states. The clear sky is Ineichen and Perez’s at the default turbidity, not this site’s own."
            .formatted(record.describe(step)));
    section.figure(
        fit,
        "density",
        "Distribution of the clear-sky index, " + record.describe(step),
        Sentences.forEachStation(
            Sentences.having("correlation", terms),
            own ->
                "Here their correlation is %s. %s"
                    .formatted(
                        Rounded.decimals(own.get(0).number("correlation"), 2),
                        Verdicts.sentence(
                            Sentences.ofStation(own.get(0), tests), "The model", ""))));
    section.table(
        "The terms of the generalized Ångström equation H/Hc = γδ + βp, and the measured ratio, which"
            + " weighs each value by its clear-sky irradiance. "
            + Sentences.forEachStation(
                Sentences.having("equation_ratio", terms),
                own ->
                    "Diffuse radiation makes up "
                        + Rounded.percent(
                            own.get(0).number("diffuse_mean") / own.get(0).number("equation_ratio"))
                        + " of the sum."),
        terms,
        Cell.count("n", "n"),
        Cell.significant("γ", "diffuse_shape"),
        Cell.significant("δ", "diffuse_scale"),
        Cell.index("γδ", "diffuse_mean"),
        Cell.index("β", "beam_level"),
        Cell.index("p", "sunshine_probability"),
        Cell.index("γδ + βp", "equation_ratio"),
        Cell.index("Measured H/Hc", "measured_ratio"),
        Cell.status());
    section.figure(
        fit,
        "sweep",
        "Effect of the threshold for sunshine",
        Sentences.forEachStation(
            Sentences.having("sunshine_probability", terms),
            own ->
                "The table is for a threshold of %s, where p is %s."
                    .formatted(
                        own.get(0).text("threshold"),
                        Rounded.index(own.get(0).number("sunshine_probability")))));
  }

  private static String equation(Row terms) {
    if (Double.isNaN(terms.number("equation_ratio"))) {
      return "The model could not be fitted: " + terms.text("status") + ".";
    }
    return "Some beam arrives %s of the time with the sun above 20°. The generalized Ångström equation gives H/Hc = %s + %s × %s = %s, against %s measured."
        .formatted(
            Rounded.percent(terms.number("sunshine_probability")),
            Rounded.index(terms.number("diffuse_mean")),
            Rounded.index(terms.number("beam_level")),
            Rounded.index(terms.number("sunshine_probability")),
            Rounded.index(terms.number("equation_ratio")),
            Rounded.index(terms.number("measured_ratio")));
  }
}
