package org.solarstats.engine.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Parameter;
import org.solarstats.engine.distribution.Parametric;

/** The estimators of one distribution of one family. */
public final class SingleFamily {
  public static final String MLE = "mle";
  public static final String MOMENTS = "moments";
  public static final String BINNED_MOMENTS = "binned-moments";

  /** The option of a {@link Recipe} for {@link #BINNED_MOMENTS}. */
  public static final String BINS = "bins";

  private static final String NEARLY_EQUAL = "the values are too nearly equal";

  private SingleFamily() {}

  /** The estimator of a recipe, for any sample; none if the family has no such method. */
  public static Optional<Estimator> estimator(Recipe recipe) {
    Optional<Estimator> inner =
        switch (recipe.method()) {
          case MLE -> byLikelihood(recipe);
          case MOMENTS -> byMoments(recipe);
          case BINNED_MOMENTS -> byBins(recipe);
          default -> Optional.empty();
        };
    return inner.map(recipe.domain()::around);
  }

  private static Optional<Estimator> byLikelihood(Recipe recipe) {
    Domain domain = recipe.domain();
    String failure = NEARLY_EQUAL;
    return switch (recipe.family()) {
      case BETA -> of(s -> MaximumLikelihood.beta(s, domain.lower(), domain.upper()), failure);
      case NORMAL -> of(MaximumLikelihood::normal, failure);
      case WEIBULL -> of(MaximumLikelihood::weibull, failure);
      case LOGISTIC -> of(MaximumLikelihood::logistic, failure);
      case LOGNORMAL -> of(MaximumLikelihood::lognormal, failure);
      case GAMMA -> of(MaximumLikelihood::gamma, failure);
      default -> Optional.empty();
    };
  }

  private static Optional<Estimator> byMoments(Recipe recipe) {
    Domain domain = recipe.domain();
    String failure = "the family cannot have this mean and variance";
    String meanFailure = "the family cannot have this mean";
    return switch (recipe.family()) {
      case BETA -> of(s -> Moments.beta(s, domain.lower(), domain.upper()), failure);
      case NORMAL -> of(Moments::normal, failure);
      case WEIBULL -> of(Moments::weibull, failure);
      case LOGISTIC -> of(Moments::logistic, failure);
      case LOGNORMAL -> of(Moments::lognormal, failure);
      case GAMMA -> of(Moments::gamma, failure);
      case BENDT -> of(s -> MeanClearness.bendt(s.mean()), meanFailure);
      case HOLLANDS_HUGET -> of(s -> MeanClearness.hollandsHuget(s.mean()), meanFailure);
      default -> Optional.empty();
    };
  }

  private static Optional<Estimator> byBins(Recipe recipe) {
    Domain domain = recipe.domain();
    return recipe
        .option(BINS)
        .filter(unused -> recipe.family() == Family.BETA)
        .map(count -> new Bins(domain.lower(), domain.upper(), Integer.parseInt(count)))
        .flatMap(bins -> of(s -> Moments.binnedBeta(s, bins), "the values fill too few bins"));
  }

  private static Optional<Estimator> of(Function<Sample, Parametric> formula, String failure) {
    return Optional.of(
        sample -> {
          Parametric found;
          try {
            found = formula.apply(sample);
          } catch (IllegalArgumentException e) {
            return Fit.failed(failure);
          }
          int estimated = 0;
          List<Parameter> parameters = found.family().parameters();
          for (int p = 0; p < parameters.size(); p++) {
            if (found.parameters()[p] > found.family().largest(parameters.get(p))) {
              return Fit.failed(NEARLY_EQUAL);
            }
            estimated += parameters.get(p).isBound() ? 0 : 1;
          }
          return Fit.of(Mixture.of(found), estimated);
        });
  }
}
