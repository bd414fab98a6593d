package org.solarstats.engine.model;

import java.util.Optional;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.SingleFamily;
import org.solarstats.engine.fit.mixture.MixtureEstimators;

/** Finds the estimator of a stored recipe. */
final class Estimators {
  private Estimators() {}

  static Optional<Estimator> of(Recipe recipe) {
    return recipe.option(MixtureEstimators.COMPONENTS).isPresent()
        ? MixtureEstimators.of(recipe)
        : SingleFamily.estimator(recipe);
  }
}
