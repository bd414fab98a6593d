package org.solarstats.engine.fit.mixture;

import java.util.Optional;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.SingleFamily;

/** Finds the estimator of a mixture's stored recipe. */
public final class MixtureEstimators {
  /** The option that every mixture's recipe has: its size, not counting point masses. */
  public static final String COMPONENTS = "components";

  private MixtureEstimators() {}

  /**
   * Empty for a recipe that is not a mixture's.
   *
   * @throws IllegalArgumentException if an option has an impossible value
   */
  public static Optional<Estimator> of(Recipe recipe) {
    if (recipe.method().equals(SingleFamily.MLE)) {
      return recipe
          .option(COMPONENTS)
          .map(size -> LikelihoodMixture.of(recipe).ofSize(Integer.parseInt(size)));
    }
    return PeakMethod.spelled(recipe.method()).map(method -> PeakEstimator.of(method, recipe));
  }
}
