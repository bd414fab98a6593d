package org.solarstats.engine.steps.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.figure.Layer;
import org.solarstats.engine.figure.Panel;
import org.solarstats.engine.fit.mixture.ComponentCountComparison;
import org.solarstats.engine.fit.mixture.ComponentCountComparison.Candidate;
import org.solarstats.engine.fit.mixture.ComponentCountComparison.Criterion;
import org.solarstats.engine.model.ModelColumns;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;
import org.solarstats.engine.text.NumberText;

/**
 * How each group's number of components was chosen, as a table, a figure and warnings.
 *
 * @param byGroup sorted by key
 */
record ComponentCountResults(GroupFitting frame, Map<GroupKey, ComponentCountComparison> byGroup) {
  /** A size that was passed over is worth a warning when it leads by this many standard errors. */
  private static final double CLEAR_LEAD = 2;

  /** A second peak gains 0.1 to 0.4 for each value, so a standard error this large can hide one. */
  private static final double ROUGH_COMPARISON = 0.05;

  static Schema schema(List<Field> groups) {
    List<Field> fields = new ArrayList<>(groups);
    fields.addAll(
        List.of(
            Field.text(ModelColumns.VARIABLE),
            Field.integer("components"),
            Field.text("chosen"),
            Field.text("criterion"),
            Field.number("held_out_log_likelihood"),
            Field.number("gain"),
            Field.number("gain_std_error"),
            Field.number("log_likelihood"),
            Field.number("bic"),
            Field.text(ModelColumns.STATUS)));
    return Schema.of(fields);
  }

  Table table() {
    TableBuilder table = new TableBuilder(schema(frame.groupFields()));
    byGroup.forEach(
        (key, sizes) -> {
          boolean heldOut = sizes.criterion() != Criterion.BIC;
          for (Candidate size : sizes.candidates()) {
            table.addFor(
                key,
                frame.input().variable(),
                size.size(),
                size.size() == sizes.size() ? "yes" : "no",
                sizes.criterion().label(),
                heldOut ? size.score() : Double.NaN,
                size.gain(),
                heldOut ? size.standardError() : Double.NaN,
                size.logLikelihood(),
                size.bic(),
                size.status());
          }
        });
    return table.build();
  }

  Figure figure() {
    List<GroupKey> drawable = groupsWhere(unused -> true);
    List<Panel> panels =
        byGroup.entrySet().stream()
            .filter(group -> !group.getValue().candidates().isEmpty())
            .limit(Figure.MOST_PANELS)
            .map(group -> panel(group.getKey(), group.getValue()))
            .toList();
    return new Figure(
        "sizes",
        "Choice of the number of components for " + frame.input().variable(),
        "The cross-validated log-likelihood of each number of components, relative to"
            + " the best number. The smallest number whose band of one standard error "
            + "reaches zero is chosen. If BIC is the criterion, the curve is the "
            + "log-likelihood of all values minus the penalty of BIC.",
        "Number of components",
        "Log-likelihood per value, relative to the best",
        panels,
        drawable.size() - panels.size());
  }

  private Panel panel(GroupKey key, ComponentCountComparison sizes) {
    List<Candidate> all = sizes.candidates();
    double[] x = each(all, Candidate::size);
    String label = "Difference ± standard error";
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Line("", x, new double[x.length], Layer.Stroke.GUIDE));
    layers.add(
        new Layer.Band(
            label,
            x,
            each(all, size -> size.gain() - size.standardError()),
            each(all, size -> size.gain() + size.standardError())));
    layers.add(new Layer.Line(label, x, each(all, Candidate::gain), Layer.Stroke.MODEL));
    layers.add(points("Chosen", List.of(all.get(sizes.size() - 1))));
    List<Candidate> barred = all.stream().filter(size -> !size.eligible()).toList();
    if (!barred.isEmpty()) {
      layers.add(points("Excluded: a component collapses", barred));
    }
    return new Panel(
        Panel.titleOf(frame.input().by(), key),
        NumberText.counted(sizes.size(), "component") + ", chosen by " + sizes.criterion().label(),
        layers);
  }

  private static Layer points(String label, List<Candidate> sizes) {
    return new Layer.Points(label, each(sizes, Candidate::size), each(sizes, Candidate::gain));
  }

  private static double[] each(List<Candidate> sizes, ToDoubleFunction<Candidate> quantity) {
    return sizes.stream().mapToDouble(quantity).toArray();
  }

  void warn(boolean dependent, int most, Monitor monitor) {
    where(sizes -> dependent && sizes.criterion() == Criterion.BIC)
        .ifPresent(
            groups ->
                monitor.warn(
                    ("The number of components was chosen by BIC %s. Cross-validation was not "
                            + "possible, because the values come from a frequency table, are sorted by size"
                            + " or are too few. If they are autocorrelated, BIC may choose too many "
                            + "components. Supply the rows with their timestamps, or set %s.")
                        .formatted(groups, MixtureSettings.COMPONENTS)));
    where(ComponentCountResults::passedOverABetterSize)
        .ifPresent(
            groups ->
                monitor.warn(
                    ("A mixture with more components predicts clearly better %s, but it was not "
                            + "chosen because one component is extremely narrow or has almost no weight "
                            + "(see the output 'sizes'). Look for a repeated value or for outliers. If the "
                            + "peak is real, lower %s or %s.")
                        .formatted(
                            groups, MixtureSettings.LEAST_SPREAD, MixtureSettings.LEAST_WEIGHT)));
    where(sizes -> sizes.candidates().get(sizes.size() - 1).standardError() > ROUGH_COMPARISON)
        .ifPresent(
            groups ->
                monitor.note(
                    ("The record is too short to determine the number of components %s. The "
                            + "smaller number was chosen, so a real peak may be missing. If you know the "
                            + "number of peaks, set %s.")
                        .formatted(groups, MixtureSettings.COMPONENTS)));
    where(sizes -> sizes.size() == most)
        .ifPresent(
            groups ->
                monitor.note(
                    ("The largest number of components that was tried was chosen %s. To try more "
                            + "components, raise %s.")
                        .formatted(groups, MixtureSettings.MOST)));
  }

  private static boolean passedOverABetterSize(ComponentCountComparison sizes) {
    return sizes.candidates().stream()
        .anyMatch(size -> !size.eligible() && size.gain() > CLEAR_LEAD * size.standardError());
  }

  /** "in 2 of 12 groups (the first is month 3)"; empty if in none. */
  private Optional<String> where(Predicate<ComponentCountComparison> condition) {
    List<GroupKey> found = groupsWhere(condition);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        found.size() == 1
            ? "for " + found.get(0)
            : "in %s of %s groups (the first is %s)"
                .formatted(
                    NumberText.count(found.size()),
                    NumberText.count(byGroup.size()),
                    found.get(0)));
  }

  private List<GroupKey> groupsWhere(Predicate<ComponentCountComparison> condition) {
    return byGroup.entrySet().stream()
        .filter(group -> !group.getValue().candidates().isEmpty())
        .filter(group -> condition.test(group.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
