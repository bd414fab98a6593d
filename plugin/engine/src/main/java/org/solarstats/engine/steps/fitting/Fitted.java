package org.solarstats.engine.steps.fitting;

import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;

/**
 * One fit to one group.
 *
 * @param estimator that of the recipe; the confidence intervals refit with it
 */
record Fitted(Recipe recipe, Estimator estimator, Fit fit) {
  static Fitted of(Recipe recipe, Estimator estimator, Observations group) {
    return new Fitted(recipe, estimator, estimator.fit(group.sample()));
  }
}
