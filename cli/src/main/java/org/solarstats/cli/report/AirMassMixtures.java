package org.solarstats.cli.report;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.solarstats.engine.table.Names;

/** Beta mixtures of the clearness index in classes of air mass, by maximum likelihood. */
final class AirMassMixtures implements Analysis {
  /** Assunção's time step, in seconds. */
  static final int FIVE_MINUTES = 300;

  private static final int FEW_VALUES = 200;

  static final Cell AIR_MASS = Cell.words("Air mass", row -> row.text(Names.AIR_MASS_CLASS));

  @Override
  public String title() {
    return "Mixtures by air mass";
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    return record
        .withoutClearness()
        .or(() -> record.coarserThan(StationRecord.HOUR))
        .or(() -> record.shorterThan(7));
  }

  @Override
  public void run(StationRecord record, Section section) {
    double step = record.stepNear(FIVE_MINUTES);
    Series indices = record.indices(step, StationRecord.HIGH_SUN);
    Call mixture =
        Call.of("mixture").with("column", Names.KT).with("by", record.by(Names.AIR_MASS_CLASS));
    Results fit = section.run("mixture-kt", "", indices, mixture);
    List<Row> tests = section.test(fit, "Test", indices, Call.of("gof"));
    List<Row> components = fit.rows("model");

    section.conclude(
        Sentences.forEachStation(
            tests, own -> finding(own, Sentences.ofStation(own.get(0), components))));
    section.say(
        "Over short intervals the sun is mostly either out or hidden, so kt tends to have a cloudy and a clear peak. A mixture of Betas is fitted to the %s in each of Assunção’s classes of air mass; rows between the classes are not used."
            .formatted(record.describe(step)));
    section.figure(
        fit,
        "density",
        "Distribution of the clearness index by air mass, " + record.describe(step),
        Verdicts.worst(tests, Names.AIR_MASS_CLASS));
    section.table(
        "The components, from cloudy to clear. A weight is the share of the time in that state. "
            + Sentences.forEachStation(components, AirMassMixtures::commonest),
        components,
        AIR_MASS,
        Cell.count("Component", "component"),
        Cell.interval(
            "Weight (95 % interval)",
            "weight", "weight_ci_lower", "weight_ci_upper", Rounded::index),
        Cell.interval(
            "Mean (95 % interval)", "mean", "mean_ci_lower", "mean_ci_upper", Rounded::index),
        Cell.index("SD", "sd"),
        Cell.significant("α", "alpha"),
        Cell.significant("β", "beta"),
        Cell.status());
    Verdicts.show(
        section, "How close the mixtures are, by a bootstrap that refits them.", tests, AIR_MASS);
    section.figure(
        fit,
        "sizes",
        "Choice of the number of components",
        Sentences.forEachStation(components, AirMassMixtures::sizes));
  }

  /** A class that the sun only just reaches would otherwise speak for the whole record. */
  private static String finding(List<Row> tests, List<Row> components) {
    List<String> small =
        tests.stream()
            .filter(test -> test.number("n") < FEW_VALUES)
            .map(test -> test.text(Names.AIR_MASS_CLASS))
            .toList();
    if (small.isEmpty() || small.size() == tests.size()) {
      return sizes(components) + " " + Verdicts.sentence(tests, "The mixture", "classes");
    }
    Predicate<Row> large = row -> !small.contains(row.text(Names.AIR_MASS_CLASS));
    return finding(
            tests.stream().filter(large).toList(), components.stream().filter(large).toList())
        + " This leaves aside air mass %s, with fewer than %s values."
            .formatted(Sentences.list(small), FEW_VALUES);
  }

  private static String commonest(List<Row> components) {
    return Sentences.having("weight", components).stream()
        .max(Row.by("n").thenComparing(Row.by("weight")))
        .map(
            row ->
                "At air mass %s, which has the most values, the commonest state has a mean kt of %s and holds %s of the time."
                    .formatted(
                        row.text(Names.AIR_MASS_CLASS),
                        Rounded.decimals(row.number("mean"), 2),
                        Rounded.percent(row.number("weight"))))
        .orElse("No class could be fitted.");
  }

  private static String sizes(List<Row> components) {
    IntSummaryStatistics sizes =
        Sentences.groups(
                Sentences.having("mean", components), row -> row.text(Names.AIR_MASS_CLASS))
            .values()
            .stream()
            .mapToInt(List::size)
            .summaryStatistics();
    if (sizes.getCount() == 0) {
      return "No class of air mass could be fitted.";
    }
    return "The clearness index calls for %s%s in a class of air mass."
        .formatted(
            sizes.getMin() == sizes.getMax() ? "" : sizes.getMin() + " to ",
            Rounded.counted(sizes.getMax(), "Beta component"));
  }
}
