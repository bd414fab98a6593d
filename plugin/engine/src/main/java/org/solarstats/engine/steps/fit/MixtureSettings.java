package org.solarstats.engine.steps.fit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.SingleFamily;
import org.solarstats.engine.fit.mixture.ComponentCountComparison;
import org.solarstats.engine.fit.mixture.ComponentLimits;
import org.solarstats.engine.fit.mixture.LikelihoodMixture;
import org.solarstats.engine.fit.mixture.PeakEstimator;
import org.solarstats.engine.fit.mixture.PeakMethod;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.ColumnChoice;
import org.solarstats.engine.settings.ColumnFilter;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.steps.common.FitterSettings;
import org.solarstats.engine.table.Names;

/** The Mixture Fitter's own settings. */
final class MixtureSettings {
  private static final String SEARCH = "Search";
  private static final String AIR_MASS = "Air mass";
  private static final String MLE = SingleFamily.MLE;
  private static final String[] PAPERS = {
    PeakMethod.TWO_PEAK.spelling(), PeakMethod.THREE_PART.spelling(), PeakMethod.ONE_PEAK.spelling()
  };
  private static final int MOST_AIR_MASSES = 1000;

  static final Setting<ColumnChoice> COLUMN = FitterSettings.column(Names.KT);

  /** Empty for maximum likelihood. */
  static final Setting<Optional<PeakMethod>> METHOD =
      Setting.choice(
              "method",
              "Method",
              List.of(
                  new Option<>(Optional.<PeakMethod>empty(), MLE, "Maximum likelihood"),
                  paper(PeakMethod.TWO_PEAK, "Two peaks, for kt (Assunção)"),
                  paper(PeakMethod.THREE_PART, "Three parts, for kb (Assunção)"),
                  paper(PeakMethod.ONE_PEAK, "One peak, for kd (Assunção)")))
          .described(
              "Maximum likelihood follows the values most closely. The other three are the Beta"
                  + " models of Assunção, Escobedo and Oliveira, made from the means and variances"
                  + " of binned peaks: a cloudy and a clear peak for the clearness index; a hidden"
                  + " sun, an even middle and a clear peak for the beam index; one peak for the"
                  + " diffuse index. Group by air-mass class for those.")
          .inSection(FitterSettings.MODEL);

  static final Setting<Family> FAMILY =
      Setting.choice("family", "Family", List.of(family(Family.BETA), family(Family.NORMAL)))
          .described(
              "Beta components stay between the bounds, as an index does. Normal components suit"
                  + " any quantity, and take every value unless you choose point masses.")
          .inSection(FitterSettings.MODEL)
          .shownWhen(METHOD, MLE);

  static final Setting<OptionalInt> COMPONENTS =
      Setting.optionalInteger(
              "components", "Components", "auto", "auto", 1, LikelihoodMixture.MOST_COMPONENTS)
          .described(
              "How many components, not counting point masses. With auto, each group gets the"
                  + " fewest that predict held-out days about as well as any number does.")
          .inSection(FitterSettings.MODEL)
          .shownWhen(METHOD, MLE);

  static final Setting<OptionalDouble> CUT =
      Setting.optionalNumber("cut", "Start of the clear peak", "auto", "auto", -1e9, 1e9)
          .described(
              "Values from here up belong to the clear peak. With auto it is where the deepest trough of"
                  + " each group's histogram begins to rise to that peak. The paper does not say where it cut.")
          .inSection(FitterSettings.MODEL)
          .shownWhen(METHOD, PeakMethod.TWO_PEAK.spelling(), PeakMethod.THREE_PART.spelling());

  static final Setting<Double> CEILING =
      Setting.number("ceiling", "Ceiling of the beam index", PeakMethod.CEILING_WITHOUT_AIR, 0.3, 1)
          .described(
              "The three-part model ends at this number less 0.07 times the air mass. The paper's"
                  + " 0.82 suits Botucatu; raise it where clearer air takes the beam index higher.")
          .inSection(FitterSettings.MODEL)
          .shownWhen(METHOD, PeakMethod.THREE_PART.spelling());

  static final Setting<Integer> BINS = FitterSettings.bins(50);

  static final Setting<ColumnChoice> CLASS =
      Setting.optionalColumn(
              "air-mass-column", "Air-mass class", ColumnFilter.ANY, Names.AIR_MASS_CLASS)
          .described(
              "The grouping column that holds each class's air mass, such as 1, 1.5, 2 and 3.")
          .inSection(AIR_MASS)
          .shownWhen(METHOD, PAPERS)
          .asAdvanced();

  static final Setting<List<Double>> AIR_MASSES =
      Setting.text("air-masses", "Models at air masses", "", MixtureSettings::airMasses)
          .described(
              "Air masses with commas between them, such as 1, 1.25, 2.5. The model table then"
                  + " holds the models that the quadratics in air mass give there, in place of"
                  + " each class's own. An air mass outside the fitted classes gets no model.")
          .inSection(AIR_MASS)
          .shownWhen(METHOD, PAPERS);

  static final Setting<Integer> MOST =
      search(
          Setting.integer(
              "max-components",
              "Most components",
              ComponentCountComparison.STANDARD_MOST,
              1,
              LikelihoodMixture.MOST_COMPONENTS),
          "The largest mixture that auto tries. It stops sooner once two sizes in a row predict worse than a smaller one.");

  private static final Setting<Integer> STARTS =
      search(
          Setting.integer("starts", "Starts", LikelihoodMixture.STANDARD_STARTS, 1, 1000),
          "A mixture's likelihood has several summits, so the search sets out from this many"
              + " places. They are the same on every run.");

  static final Setting<Double> LEAST_SPREAD =
      search(
          Setting.number(
              "min-spread", "Least spread", ComponentLimits.STANDARD.leastSpread(), 1e-4, 0.5),
          "A component's least standard deviation, as a share of the group's. It keeps a component"
              + " from collapsing to a spike on a few values. For rounded values it is raised to"
              + " half of their step.");

  static final Setting<Double> LEAST_WEIGHT =
      search(
          Setting.number(
              "min-weight", "Least weight", ComponentLimits.STANDARD.leastWeight(), 1e-6, 0.1),
          "A component's least share of the values. It is raised where that would be fewer than"
              + " two values.");

  static final List<Setting<?>> ALL =
      FitterSettings.all(
          COLUMN,
          METHOD,
          FAMILY,
          COMPONENTS,
          CUT,
          CEILING,
          BINS,
          AIR_MASSES,
          CLASS,
          MOST,
          STARTS,
          LEAST_SPREAD,
          LEAST_WEIGHT);

  private MixtureSettings() {}

  static LikelihoodMixture likelihood(Settings settings) {
    Family family = settings.get(FAMILY);
    Domain bounded = FitterSettings.bounded(settings);
    return new LikelihoodMixture(
        family,
        family == Family.NORMAL && bounded.ends() == Domain.Ends.EXCLUDE ? Domain.ALL : bounded,
        settings.get(STARTS),
        new ComponentLimits(settings.get(LEAST_SPREAD), settings.get(LEAST_WEIGHT)));
  }

  static void validate(Settings settings) {
    Domain domain = FitterSettings.bounded(settings);
    PeakMethod method = settings.get(METHOD).orElse(null);
    OptionalDouble cut = settings.get(CUT);
    if (method == PeakMethod.TWO_PEAK && cut.isPresent() && !domain.isInterior(cut.getAsDouble())) {
      throw new InputException(CUT + " must lie between the bounds.");
    }
    if (method == PeakMethod.THREE_PART) {
      if (cut.isPresent()
          && !(cut.getAsDouble() >= PeakEstimator.HIDDEN_SUN && cut.getAsDouble() < 1)) {
        throw new InputException(
            CUT + " must be from " + PeakEstimator.HIDDEN_SUN + " to below 1 for three parts.");
      }
    } else if (method != null
        && domain.ends() != Domain.Ends.EXCLUDE
        && !settings.get(AIR_MASSES).isEmpty()) {
      throw new InputException(
          "The quadratics in air mass have no term for a point mass. Set %s to exclude, or empty %s."
              .formatted(FitterSettings.ENDS, AIR_MASSES));
    }
  }

  /** A dialog hides these settings and keeps their values, so they cannot be refused. */
  static void warnOfUnused(Settings settings, Monitor monitor) {
    Optional<PeakMethod> method = settings.get(METHOD);
    List<Setting<?>> unused = new ArrayList<>();
    if (method.isEmpty()) {
      unused.addAll(List.of(CUT, CEILING, AIR_MASSES));
    } else {
      unused.addAll(List.of(FAMILY, MOST, STARTS, LEAST_SPREAD, LEAST_WEIGHT));
      if (settings.get(COMPONENTS).orElse(method.get().size()) != method.get().size()) {
        unused.add(COMPONENTS);
      }
      unused.addAll(
          switch (method.get()) {
            case ONE_PEAK -> List.of(CUT, CEILING);
            case TWO_PEAK -> List.of(CEILING);
            case THREE_PART -> List.of(FitterSettings.LOWER, FitterSettings.UPPER);
          });
    }
    Settings standard = Settings.of(ALL, Map.of());
    for (Setting<?> setting : unused) {
      if (!settings.get(setting).equals(standard.get(setting))) {
        monitor.warn(
            "%s has no effect when %s is %s."
                .formatted(setting, METHOD, method.map(PeakMethod::spelling).orElse(MLE)));
      }
    }
  }

  private static List<Double> airMasses(String text) {
    String expected =
        "up to 1,000 air masses from 0.1 to 40 with commas between, such as 1, 1.25, 2";
    List<Double> masses;
    try {
      masses =
          TextList.split(text).stream().map(item -> new BigDecimal(item).doubleValue()).toList();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(expected, e);
    }
    if (masses.size() > MOST_AIR_MASSES || masses.stream().anyMatch(m -> m < 0.1 || m > 40)) {
      throw new IllegalArgumentException(expected);
    }
    return masses.stream().distinct().sorted().toList();
  }

  private static Option<Optional<PeakMethod>> paper(PeakMethod method, String label) {
    return new Option<>(Optional.of(method), method.spelling(), label);
  }

  private static Option<Family> family(Family family) {
    return new Option<>(family, family.spelling(), family.label());
  }

  private static <T> Setting<T> search(Setting<T> setting, String description) {
    return setting.described(description).inSection(SEARCH).shownWhen(METHOD, MLE).asAdvanced();
  }
}
