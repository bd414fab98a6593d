package org.solarstats.engine.steps.gof;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.solarstats.engine.figure.AxisLabels;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.figure.Layer;
import org.solarstats.engine.figure.Panel;
import org.solarstats.engine.goodness.Verdict;

/** The figures of tested models. */
enum GoodnessFigure {
  DENSITY(
      "Probability density of ",
      "The bars show the observed distribution, and the curves show the probability"
          + " densities of the models. Point masses are not drawn here; see the "
          + "cumulative distributions."),
  CDF(
      "Cumulative distribution of ",
      "The observed cumulative distribution and those of the models. The largest "
          + "vertical distance between the observations and a model is the maximum error "
          + "of that model."),
  QQ(
      "Quantile-quantile plot of ",
      "The observed quantiles are plotted against the quantiles of the models. The "
          + "points of a good model lie on the diagonal. Deviations at the ends show that"
          + " the tails of the model are too long or too short.");

  private final String title;
  private final String caption;

  GoodnessFigure(String title, String caption) {
    this.title = title;
    this.caption = caption;
  }

  List<GoodnessFigure> andTheOthers() {
    return Stream.concat(Stream.of(this), Stream.of(values())).distinct().toList();
  }

  /**
   * A panel for each tested group. The figures of several columns have the column in their names.
   */
  Figure of(
      String column,
      boolean oneOfSeveral,
      List<String> by,
      List<TestedGroup> groups,
      VerdictCriteria criteria) {
    List<TestedGroup> drawable = groups.stream().filter(group -> group.bins().isPresent()).toList();
    List<Panel> panels =
        drawable.stream()
            .limit(Figure.MOST_PANELS)
            .map(
                group -> {
                  GroupCurves curves = new GroupCurves(group);
                  return new Panel(
                      Panel.titleOf(by, group.data().key()), curves.note(), layers(curves));
                })
            .toList();
    String quantity = AxisLabels.of(column);
    return new Figure(
        name().toLowerCase(Locale.ROOT) + (oneOfSeveral ? "-" + column.replaceAll("\\W", "_") : ""),
        title + column,
        caption + verdicts(by, drawable.subList(0, panels.size()), criteria),
        this == QQ ? quantity + ", model" : quantity,
        switch (this) {
          case DENSITY -> "Probability density";
          case CDF -> "Cumulative probability";
          case QQ -> quantity + ", observed";
        },
        panels,
        drawable.size() - panels.size());
  }

  /** A sentence for each verdict, with the panels whose best model gets it. */
  private static String verdicts(
      List<String> by, List<TestedGroup> drawn, VerdictCriteria criteria) {
    Map<Verdict, StringJoiner> titles = new EnumMap<>(Verdict.class);
    for (TestedGroup group : drawn) {
      new TestExplanation(group.best().findings().orElseThrow(), criteria)
          .verdict()
          .ifPresent(
              verdict ->
                  titles
                      .computeIfAbsent(verdict, any -> new StringJoiner("; "))
                      .add(Panel.titleOf(by, group.data().key())));
    }
    boolean several = drawn.stream().anyMatch(group -> group.trials().size() > 1);
    StringBuilder text = new StringBuilder();
    titles.forEach(
        (verdict, panels) ->
            text.append(several ? " The verdict on the best model" : " The verdict")
                .append(by.isEmpty() ? "" : " for " + panels)
                .append(" is '")
                .append(verdict.phrase())
                .append("'."));
    return text.toString();
  }

  private List<Layer> layers(GroupCurves curves) {
    return switch (this) {
      case DENSITY -> curves.densities();
      case CDF -> curves.distributionFunctions();
      case QQ -> curves.quantiles();
    };
  }
}
