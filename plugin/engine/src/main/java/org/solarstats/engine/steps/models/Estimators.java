package org.solarstats.engine.steps.models;

import java.util.Optional;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.SingleFamily;

/** Finds the estimator of a stored recipe. */
final class Estimators {
  private Estimators() {}

  static Optional<Estimator> of(Recipe recipe) {
    return recipe.option("components").isPresent()
        ? Optional.empty()
        : SingleFamily.estimator(recipe);
  }
}
