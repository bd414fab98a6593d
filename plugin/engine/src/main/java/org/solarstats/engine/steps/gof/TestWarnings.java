package org.solarstats.engine.steps.gof;

import java.util.List;
import java.util.function.Predicate;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.model.ModelSelector;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.serial.Persistence;
import org.solarstats.engine.serial.SerialDependence;
import org.solarstats.engine.steps.gof.TestedGroup.Trial;
import org.solarstats.engine.text.NumberText;

/** What a user must know of the tests: a message for each kind of trouble, not for each group. */
record TestWarnings(List<TestedGroup> groups, boolean timed, Monitor monitor) {
  private static final int WEAK_WORTH = 10;
  private static final int LONG_SERIES = 100;

  void give() {
    groups(
        group -> group.trials().isEmpty() && group.data().sample().size() > 0,
        "Groups with no model",
        "To test one group's model on them, name that group in " + ModelSelector.USE + ".");
    groups(
        group ->
            group.trials().stream()
                .flatMap(t -> t.findings().stream())
                .anyMatch(f -> f.outside() > 0),
        "Groups with values that a model has no place for",
        "The column 'n_outside' counts them, and they count against the model in 'max_error', the rank and the verdict.");
    groups(
        TestWarnings::ignoresCorrelation,
        "Groups of correlated values that were taken as independent",
        "Their p-values are too small and their intervals too narrow. Set "
            + GoodnessSettings.DEPENDENCE
            + " to auto.");
    groups(
        group ->
            group.dependence().isEmpty()
                && group.trials().stream().anyMatch(t -> t.findings().isPresent()),
        "Frequency tables",
        "If the counted values were independent, set "
            + GoodnessSettings.DEPENDENCE
            + " to none to get p-values.");

    groups(
        group ->
            !timed
                && isCorrelated(group)
                && group
                    .dependence()
                    .filter(d -> d.method() != SerialDependence.Method.NONE)
                    .isPresent(),
        "Correlated series with no time column",
        "If a day has several rows, the p-values may be too small. Set "
            + GoodnessSettings.TIME
            + ", so that whole days are resampled.");
    groups(
        TestWarnings::isWeak,
        "Long series that are worth fewer than " + WEAK_WORTH + " independent values",
        "Even a poor model may pass the test, so judge by 'max_error' and the figures. A seasonal cycle or a trend counts as dependence; if there is one, group by month.");
    // A group with no values, such as a month of polar night, has its status and needs no warning.
    List<TestedGroup> filled =
        groups.stream().filter(group -> group.data().sample().size() > 0).toList();
    if (filled.isEmpty() && !groups.isEmpty()) {
      monitor.warn("The data have no values to test.");
    }
    List<Trial> trials = filled.stream().flatMap(group -> group.trials().stream()).toList();
    filled.stream()
        .filter(group -> group.trials().stream().anyMatch(TestWarnings::isDoubtful))
        .findFirst()
        .ifPresent(
            group ->
                monitor.warn(
                    "Tests that could not be made or are doubtful: %s of %s (%s: %s). See the column 'status'."
                        .formatted(
                            NumberText.count(
                                trials.stream().filter(TestWarnings::isDoubtful).count()),
                            NumberText.count(trials.size()),
                            group.data().key(),
                            group.trials().stream()
                                .filter(TestWarnings::isDoubtful)
                                .findFirst()
                                .orElseThrow()
                                .status())));
    if (trials.stream().anyMatch(trial -> trial.findings().isPresent())) {
      monitor.note(
          "No verdict rests on mbe or t: over bins of frequency or density they are zero, or nearly, for any model.");
    }
  }

  private static boolean isDoubtful(Trial trial) {
    return !trial.status().equals(Fit.OK);
  }

  private static boolean ignoresCorrelation(TestedGroup group) {
    return group.dependence().filter(d -> d.method() == SerialDependence.Method.NONE).isPresent()
        && isCorrelated(group);
  }

  private static boolean isWeak(TestedGroup group) {
    return group.data().sample().n() >= LONG_SERIES
        && group.dependence().filter(d -> d.effectiveSize() < WEAK_WORTH).isPresent()
        && group.trials().stream()
            .flatMap(trial -> trial.findings().stream())
            .anyMatch(found -> !Double.isNaN(found.p()));
  }

  private static boolean isCorrelated(TestedGroup group) {
    return Persistence.isEvident(group.persistence().correlation(), group.data().sample().n());
  }

  private void groups(Predicate<TestedGroup> troubled, String kind, String advice) {
    List<TestedGroup> found = groups.stream().filter(troubled).toList();
    if (!found.isEmpty()) {
      monitor.warn(
          "%s: %s of %s (%s%s). %s"
              .formatted(
                  kind,
                  NumberText.count(found.size()),
                  NumberText.count(groups.size()),
                  found.size() > 1 ? "first, " : "",
                  found.get(0).data().key(),
                  advice));
    }
  }
}
