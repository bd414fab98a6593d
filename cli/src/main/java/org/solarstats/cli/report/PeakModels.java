package org.solarstats.cli.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.solarstats.engine.table.Names;

/** Assunção, Escobedo and Oliveira's own estimators, fitted and tested on different periods. */
final class PeakModels implements Analysis {
  private record Model(String column, String method, String quantity) {}

  private static final List<Model> MODELS =
      List.of(
          new Model(Names.KT, "two-peak", "clearness index"),
          new Model(Names.KB, "three-part", "beam index"),
          new Model(Names.KD, "one-peak", "diffuse index"));

  @Override
  public String title() {
    return "Assunção’s models by air mass";
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    return record
        .withoutClearness()
        .or(() -> record.coarserThan(900))
        .or(() -> record.shorterThan(28));
  }

  @Override
  public void run(StationRecord record, Section section) {
    double step = record.stepNear(AirMassMixtures.FIVE_MINUTES);
    Series indices = record.indices(step, StationRecord.HIGH_SUN);
    section.say(
        "As in Assunção, Escobedo and Oliveira (2003), Betas are set by the mean and variance of each peak of the %s. The first three quarters of the record give the models and the last quarter tests them.%s"
            .formatted(
                record.describe(step),
                record.days() < 4 * 365
                    ? " In a record of under four years that quarter lacks some seasons, so part of the error is the change of season."
                    : ""));
    List<Row> tests = new ArrayList<>();
    for (Model model : MODELS.subList(0, record.hasBeamAndDiffuse() ? MODELS.size() : 1)) {
      Call mixture =
          Call.of("mixture")
              .with("column", model.column())
              .with("by", record.by(Names.AIR_MASS_CLASS))
              .with("method", model.method())
              .with("period", "first");
      Results fit = section.run("peaks-" + model.column(), model.column(), indices, mixture);
      Call gof =
          Call.of("gof").with("period", "last").with("bins", "50").with("binned", "densities");
      tests.addAll(section.test(fit, "Test of " + model.column(), indices, gof));
      section.figure(
          fit,
          "density",
          "The %s model of the %s, on the first three quarters"
              .formatted(model.method(), model.quantity()),
          Sentences.forEachStation(fit.rows("peaks"), own -> means(model, own)));
    }
    section.conclude(Sentences.forEachStation(tests, PeakModels::errors));
    Verdicts.show(
        section,
        "The models against the last quarter, to which they were not fitted. R² is that of the"
            + " densities in 50 bins.",
        tests,
        Cell.words("Index", row -> row.text("variable")),
        AirMassMixtures.AIR_MASS,
        Cell.number("R²", "r2", r2 -> Rounded.decimals(r2, 2)));
  }

  private static String means(Model model, List<Row> all) {
    List<Row> classes = Sentences.having("mean", all);
    if (classes.isEmpty()) {
      return "No class could be fitted.";
    }
    List<String> means =
        classes.stream()
            .map(
                row ->
                    Rounded.decimals(row.number("mean"), 2)
                        + " at "
                        + row.text(Names.AIR_MASS_CLASS))
            .toList();
    return "By air mass, the mean of %s is %s."
        .formatted(
            model.column().equals(Names.KB) ? "kb over its ceiling" : model.column(),
            Sentences.list(means));
  }

  private static String errors(List<Row> tests) {
    List<String> errors = new ArrayList<>();
    Sentences.groups(Verdicts.judged(tests), row -> row.text("variable"))
        .forEach(
            (column, own) ->
                errors.add(
                    Verdicts.points(Collections.max(own, Row.by(Verdicts.ERROR)))
                        + " for "
                        + column));
    return errors.isEmpty()
        ? "No model could be tested."
        : "On the last quarter of the record, the largest error in a probability, in percentage points, is "
            + Sentences.list(errors)
            + ".";
  }
}
